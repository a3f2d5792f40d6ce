#!/bin/sh
# Starts the game. See ./play --help.
self=$(readlink -f "$0" 2> /dev/null) || self=$0
case $self in */*) home=${self%/*} ;; *) home=. ;; esac

java=$home/runtime/bin/java
if [ ! -d "$home/runtime" ]; then
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  case $("$java" -version 2>&1) in
    *'version "1'[7-9]* | *'version "'[2-9][0-9]*) ;;
    *)
      echo "This game needs Java 17 or later. Install it, or set JAVA_HOME." >&2
      # Started from the Finder, it has no arguments, and nobody sees that line.
      if [ $# = 0 ] && command -v osascript > /dev/null; then
        osascript -e 'display alert "This game needs Java 17 or later." message "Install it, for example from adoptium.net, and open the game again." as critical' > /dev/null
      fi
      exit 1
      ;;
  esac
fi

# In the C locale, Java cannot open a file that has an accent in its name.
case $(locale charmap 2> /dev/null) in
  ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
esac

# The first start lists the classes that it needs, and later ones share an archive of them.
if [ -d "$HOME/Library/Caches" ]; then cache=$HOME/Library/Caches; else cache=${XDG_CACHE_HOME:-$HOME/.cache}; fi
classes=$cache/questwright/games/@NAME@/@BUILD@
sharing=-Xshare:auto
if [ -f "$classes.jsa" ]; then
  sharing=-XX:SharedArchiveFile=$classes.jsa
elif mkdir -p "${classes%/*}" 2> /dev/null && [ -w "${classes%/*}" ]; then
  sharing=-XX:DumpLoadedClassList=$classes.list
fi

# The heap starts small, and Java's optimising compiler leaves alone what runs only at the start.
tuning='-XX:+IgnoreUnrecognizedVMOptions -Xms24m -XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=8000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=500000'
# The C library would keep spare memory for each thread.
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"

# From Java 24 on, libraries' use of Unsafe would be warned of. Earlier ones ignore the property.
exec "$java" $tuning -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable "$sharing" "-Dquestwright.classes=$classes" \
  -Dsun.misc.unsafe.memory.access=allow -jar "$home/lib/play.jar" "$@"
