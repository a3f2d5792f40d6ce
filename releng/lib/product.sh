# Keeps a built product in target/product, in step with the sources. Source it after common.sh.

product=$root/target/product
product_build=$root/releng/org.questwright.product

product_sources() {
  fingerprint pom.xml bundles docs features target-platform releng/generate releng/org.questwright.product
}

# Copies the product that Tycho has just built to where no later build will pull it from under a
# running workbench. $1 is the fingerprint that its sources had when the build began.
install_product() {
  local launcher
  launcher=$(find "$product_build/target/products" -name 'org.eclipse.equinox.launcher_*.jar' -print -quit)
  rm -rf "$product" "$product.stamp"
  mkdir -p "$root/target"
  cp -Rp "$(dirname "$(dirname "$launcher")")" "$product"
  stamp "$product.stamp" "$1"
}

# Tycho does not compile a file again when only what it calls has changed.
forget_last_build() { rm -rf "$product_build/target" "$root"/{bundles,tests}/*/target/classes; }

product_is_current() { [ -x "$product/questwright" ] && is_current "$product.stamp" "$1"; }

build_product() {
  local sources
  sources=$(product_sources)
  product_is_current "$sources" && return
  mkdir -p "$root/target"
  (
    # Of two commands that start together, the second waits and then finds the work done.
    if command -v flock > /dev/null; then flock 9; fi
    product_is_current "$sources" && exit
    if [ -d "$product" ]; then
      say "The sources have changed, so Questwright is built again."
    else
      say "Building Questwright. The first build downloads Eclipse, and takes a few minutes."
    fi
    generate
    say "Compiling and assembling..."
    forget_last_build
    maven_logged build -Dgenerate.skip -Dproduct.only package
    install_product "$sources"
  ) 9> "$root/target/build.lock" < /dev/null
}
