# What every build script needs: the checkout, a cache, a Maven that can run Tycho, generated code.
# Source it from bash.

set -euo pipefail
shopt -s nullglob

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/questwright
maven_version=3.9.16

say() { printf '%s\n' "$*" >&2; }
die() { say "questwright: $*"; exit 1; }

# Prints a checksum of the names and contents of the files under the given paths, without build output.
fingerprint() {
  (cd "$root" && find "$@" \( -name target -o -name src-gen -o -name '.*' \) -prune -o -type f -print0 |
    LC_ALL=C sort -z | xargs -0 cksum | cksum | tr ' ' -)
}

# Succeeds if the stamp file $1 holds $2.
is_current() { [ -f "$1" ] && [ "$(cat "$1")" = "$2" ]; }

stamp() { mkdir -p "$(dirname "$1")" && printf '%s\n' "$2" > "$1"; }

require_java() {
  java -version 2>&1 | grep -E 'version "(1[7-9]|[2-9][0-9])' > /dev/null ||
    die "Java 17 or later is needed. On Debian: sudo apt-get install default-jdk"
}

# Prints the path of a Maven 3.9 or later, which Tycho needs. An older Maven fetches one.
find_maven() {
  local own=$cache/apache-maven-$maven_version scratch
  if [ -x "$own/bin/mvn" ]; then
    echo "$own/bin/mvn"
    return
  fi
  command -v mvn > /dev/null || die "Maven 3.8 or later is needed. On Debian: sudo apt-get install maven"
  # Outside the checkout, because Maven 3.8 fails on the extensions in .mvn/.
  if (cd / && mvn --batch-mode --version 2> /dev/null) | grep -E 'Maven (3\.(9|[1-9][0-9])|[4-9])\.' > /dev/null; then
    command -v mvn
    return
  fi
  say "Fetching Maven $maven_version..."
  scratch=$(mktemp -d)
  (cd "$scratch" &&
    mvn --batch-mode --quiet dependency:copy -DoutputDirectory=. \
      "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" >&2 &&
    tar xzf ./*.tar.gz && mkdir -p "$cache" && mv "apache-maven-$maven_version" "$own") ||
    die "could not fetch Maven $maven_version"
  rm -rf "$scratch"
  echo "$own/bin/mvn"
}

maven() {
  local mvn
  mvn=$(find_maven) || return
  # A test builds the example plug-in with it.
  (cd "$root" && QUESTWRIGHT_MAVEN=$mvn "$mvn" --batch-mode --no-transfer-progress "$@")
}

# Runs Maven with its output in target/$1.log, of which it shows only the errors, if Maven fails.
maven_logged() {
  local log=$root/target/$1.log
  shift
  mkdir -p "$root/target"
  find_maven > /dev/null
  maven "$@" > "$log" 2>&1 && return
  # SWT's published POM is faulty, which Maven reports in every build, to no effect.
  grep -F '[ERROR]' "$log" | grep -vF 'swt.${osgi.platform}' | head -n 30 >&2 || true
  die "the build failed; its whole log is $log"
}

# Regenerates the src-gen/ folders if the metamodel, a grammar or the licence has changed.
generate_model() {
  local inputs mark=$root/releng/generate/target/generated
  inputs=$(cd "$root" && fingerprint LICENSE releng/generate/{pom.xml,*.mwe2} \
    $(find bundles -name target -prune -o -name src-gen -prune -o \
    \( -name '*.ecore' -o -name '*.genmodel' -o -name '*.xtext' \) -print))
  if ! is_current "$mark" "$inputs" || [ ! -d "$root/bundles/org.questwright.model/src-gen" ]; then
    say "Generating the model and the parsers..."
    rm -rf "$mark" "$root"/bundles/*/src-gen "$root/releng/generate/sources/target"
    maven_logged generate --file releng/generate/pom.xml generate-sources
    stamp "$mark" "$inputs"
  fi
}

# Brings all src-gen/ folders up to date, for a Maven build with -Dgenerate.skip.
generate() {
  generate_model
  maven_logged generate --file releng/generate/sources/pom.xml generate-sources
}
