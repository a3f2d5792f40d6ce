# Compiles bundles onto a flat class path without Tycho, which takes seconds instead of minutes.
# Source it after common.sh.

tools=$cache/tools-$(fingerprint releng/lint/pom.xml)
platform=$cache/platform-$(fingerprint target-platform/questwright.target)
quick_java=(java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms256m)

fetch_tools() {
  local partial
  mkdir -p "$cache"
  if [ ! -d "$tools" ]; then
    say "Fetching the lint tools..."
    partial=$(mktemp -d "$tools.XXXXXX")
    maven_logged tools --file releng/lint/pom.xml validate "-Dtools=$partial"
    mv "$partial" "$tools"
  fi
  if [ ! -d "$platform" ]; then
    say "Resolving the target platform..."
    partial=$(mktemp -d "$platform.XXXXXX")
    rm -rf "$root/target-platform/target"
    maven_logged platform --projects target-platform \
      org.eclipse.tycho:target-platform-configuration:mirror-target-platform
    # The platform holds some bundles in several versions; a flat class path takes the newest.
    printf '%s\n' "$root"/target-platform/target/target-platform-repository/plugins/*.jar | sort -rV |
      awk '{ name = $0; sub(/_[0-9]+\.[0-9][^\/]*$/, "", name) } !seen[name]++' |
      while read -r jar; do cp "$jar" "$partial"; done
    mv "$partial" "$platform"
  fi
}

# Does what generate does, but runs the generator in releng/generate/sources without Maven, and only
# if its inputs have changed.
generate_flat() {
  local dir=$root/releng/generate/sources libraries state
  generate_model
  libraries=$(printf '%s:' "$platform"/org.eclipse.{jdt.annotation,emf.common,emf.ecore}_*.jar)
  state=$(fingerprint releng/lint releng/generate/sources)
  if ! is_current "$dir/target/flat.stamp" "$state"; then
    rm -rf "$dir"/target/flat{,.stamp}
    "${quick_java[@]}" -jar "$tools/ecj.jar" -17 -g -proc:none -encoding UTF-8 -cp "${libraries%:}" \
      -properties "$root/releng/lint/compiler.properties" -failOnWarning -d "$dir/target/flat" "$dir/src" >&2
    stamp "$dir/target/flat.stamp" "$state"
  fi
  state+=$(fingerprint $(bundle_closure org.questwright.engine.bindings | sed 's|^|bundles/|'))
  is_current "$dir/target/generated" "$state" && return
  rm -f "$dir/target/generated"
  "${quick_java[@]}" -cp "$libraries$dir/target/flat" org.questwright.generate.Main "$root/bundles" ||
    die "nothing was generated, because of the faults above"
  stamp "$dir/target/generated" "$state"
}

# Prints the folder of the bundle with this full name.
bundle_dir() {
  if [ -d "$root/bundles/$1" ]; then echo "bundles/$1"; else echo "tests/$1"; fi
}

# Prints the project's bundles that the given ones need, and those themselves, lowest first.
bundle_closure() {
  awk -v wanted="$*" '
    function visit(bundle, count, names, i) {
      if (seen[bundle]++) return
      count = split(needs[bundle], names, " ")
      for (i = 1; i <= count; i++) visit(names[i])
      if (bundle != "") print bundle
    }
    FNR == 1 { depth = split(FILENAME, path, "/"); bundle = path[depth - 2] }
    /^[^ ]/ { listing = /^(Require-Bundle|Fragment-Host):/ }
    listing {
      for (rest = $0; match(rest, /org\.questwright\.[a-z.]+/); rest = substr(rest, RSTART + RLENGTH)) {
        needs[bundle] = needs[bundle] " " substr(rest, RSTART, RLENGTH)
      }
    }
    END { needs[""] = wanted; visit("") }
  ' "$root"/{bundles,tests}/*/META-INF/MANIFEST.MF
}

# Prints a class path for the given bundles. Their resources are found in the source folders.
flat_class_path() {
  local bundle dir
  for bundle in $(bundle_closure "$@"); do
    dir=$root/$(bundle_dir "$bundle")
    for entry in "$dir/target/flat" "$dir/target/flat-gen" "$dir/src" "$dir/src-gen"; do
      if [ -d "$entry" ]; then printf '%s:' "$entry"; fi
    done
  done
  printf '%s:' "$platform"/*.jar | sed 's/:$//'
}

# Compiles source folder $2 of bundle $1 into $3, with any further compiler options and folders.
compile_folder() {
  local bundle=$1 sources=$2 out=$3
  shift 3
  rm -rf "$out"
  mkdir -p "$out"
  "${quick_java[@]}" -jar "$tools/ecj.jar" -17 -g -parameters -proc:none -encoding UTF-8 "$@" \
    -cp "$(flat_class_path "$bundle")" -d "$out" "$sources" >&2
}

# Compiles the given bundles and all that they need, where changed. Product source must pass the
# null analysis without a warning; generated code and tests need only compile.
compile_flat() {
  local bundle dir state generated
  for bundle in $(bundle_closure "$@"); do
    dir=$root/$(bundle_dir "$bundle")
    state=$(cat "$root/releng/generate/target/generated")
    generated=()
    if [ -n "$(find "$dir" -name target -prune -o \( -name '*.genmodel' -o -name '*.xtext' \) -print -quit)" ]; then
      # The code of EMF and Xtext is long and seldom changes, so it is compiled apart. It may name
      # written classes, which the compiler then finds as source.
      if ! is_current "$dir/target/flat-gen.stamp" "$state"; then
        rm -rf "$dir/target/flat" "$dir/target/flat.stamp"
        compile_folder "$bundle" "$dir/src-gen" "$dir/target/flat-gen" -nowarn
        stamp "$dir/target/flat-gen.stamp" "$state"
      fi
    elif [ -n "$(find "$dir" -path "$dir/src-gen/*.java" -print -quit)" ]; then
      generated=("-nowarn:[$dir/src-gen]" "$dir/src-gen")
      state+=$(fingerprint "$(bundle_dir "$bundle")/src-gen/org")
    fi
    state+=$(fingerprint releng/lint $(for needed in $(bundle_closure "$bundle"); do bundle_dir "$needed"; done))
    is_current "$dir/target/flat.stamp" "$state" && continue
    say "Compiling $bundle"
    rm -f "$dir/target/flat.stamp"
    case $dir in
      "$root"/bundles/*)
        compile_folder "$bundle" "$dir/src" "$dir/target/flat" \
          -properties "$root/releng/lint/compiler.properties" -failOnWarning ${generated[@]+"${generated[@]}"} ;;
      *) compile_folder "$bundle" "$dir/src" "$dir/target/flat" -nowarn ;;
    esac
    # Extensions are found beside the classes, as in a bundle's jar.
    if [ -f "$dir/plugin.xml" ]; then cp -R "$dir/plugin.xml" "$dir/META-INF" "$dir/target/flat"; fi
    stamp "$dir/target/flat.stamp" "$state"
  done
}
