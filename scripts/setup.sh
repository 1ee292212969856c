#!/usr/bin/env bash
# Installs what a make target needs and the machine lacks. Usage: setup.sh NEED...
# It never removes a package. Tools go to $TOOLS, outside the checkout, so that a second clone finds them built.
# The times in the messages are for two cores.
set -euo pipefail
cd "$(dirname "$0")/.."

TOOLS=${TOOLS:?run this through make, which sets TOOLS and PATH}
WASM=wasm32-unknown-unknown
RUST_VERSION=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
NODE_VERSION=$(sed -n 's/.*"node": ">=\(.*\)".*/\1/p' package.json)

say() { echo "setup: $*" >&2; }
has() { command -v "$1" >/dev/null; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
apt_update() { as_root apt-get update -qq; }

# apt_install WHAT TIME PACKAGE...
apt_install() {
  local what=$1 time=$2
  shift 2
  if ! has apt-get; then
    say "please install $what. There is no apt-get here to do it; on Debian the packages are: $*"
    return 1
  fi
  say "installing $what ($time)"
  apt_update
  # Without --no-remove, apt would make way for a package by removing those that conflict with it.
  if ! as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-remove --no-install-recommends "$@" >/dev/null; then
    say "apt couldn't install $what ($*) without removing something, or at all. Nothing was removed."
    return 1
  fi
}

has_wasm_target() {
  has rustc && compgen -G "$(rustc --print target-libdir --target $WASM)/libstd-*" >/dev/null
}

ask_for_rust() {
  say "please install Rust $RUST_VERSION or later with the $WASM target."
  say "With rustup (https://rustup.rs), that is: rustup target add $WASM"
  exit 1
}

# For machines where rustup can't download: compile the standard library for wasm32
# from Debian's Rust sources, and wrap Debian's compiler so that it finds it.
build_private_sysroot() {
  apt_install "Debian's Rust and its sources" "about a minute" rustc-web cargo-web rust-web-src rust-web-clippy lld-22 ||
    ask_for_rust
  say "compiling Rust's standard library for $WASM (about a minute)"
  local sysroot=$TOOLS/sysroot scratch host
  scratch=$(mktemp -d)
  host=$(/usr/bin/rustc --print host-tuple)
  mkdir "$scratch/src"
  touch "$scratch/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n' >"$scratch/Cargo.toml"
  (cd "$scratch" && RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=target \
    RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    /usr/bin/cargo build --quiet --release -Zbuild-std=std,panic_abort --target $WASM)

  rm -rf "$sysroot"
  mkdir -p "$sysroot/bin" "$sysroot/lib/rustlib/$WASM/lib"
  find "$scratch/target/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
    -exec cp {} "$sysroot/lib/rustlib/$WASM/lib" \;
  rm -rf "$scratch"
  ln -s "$(/usr/bin/rustc --print sysroot)/lib/rustlib/$host" "$sysroot/lib/rustlib/$host"
  ln -s /usr/bin/cargo /usr/bin/rustdoc "$sysroot/bin"
  ln -s "$(command -v lld-22)" "$sysroot/bin/rust-lld"
  printf '#!/bin/sh\nSYSROOT="%s" exec /usr/bin/cargo-clippy "$@"\n' "$sysroot" >"$sysroot/bin/cargo-clippy"
  printf '#!/bin/sh\nexec /usr/bin/rustc --sysroot "%s" "$@"\n' "$sysroot" >"$sysroot/bin/rustc"
  chmod +x "$sysroot/bin/cargo-clippy" "$sysroot/bin/rustc"
  hash -r
}

need_rust() {
  if has_wasm_target; then return; fi
  if has rustup; then
    say "adding Rust's $WASM target (some seconds)"
    if rustup target add $WASM; then return; fi
  fi
  has apt-get || ask_for_rust
  build_private_sysroot
}

# cargo_tool COMMAND CRATE VERSION TIME [FLAG...]
cargo_tool() {
  local command=$1 crate=$2 version=$3 time=$4
  shift 4
  if has "$command" && [[ "$("$command" --version)" == *" $version"* ]]; then return; fi
  say "compiling $crate $version ($time, once)"
  # These tools run for seconds, so compiling them quickly beats optimising them.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    CARGO_TARGET_DIR="$TOOLS/build" cargo install --quiet --force --root "$TOOLS" "$crate" --version "$version" "$@" ||
    return
  hash -r
}

need_wasm_bindgen() {
  # The command-line tool must be the very version of the library.
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  local tool=(wasm-bindgen wasm-bindgen-cli "$version" "about a minute" --bin wasm-bindgen)
  if cargo_tool "${tool[@]}" --locked; then return; fi
  # A mirror of the registry may lack a version that the tool's lock file names.
  say "trying again without wasm-bindgen's own lock file"
  cargo_tool "${tool[@]}"
}

# is_at_least VERSION LEAST
is_at_least() { [ "$(printf '%s\n' "$1" "$2" | sort -V | head -n 1)" = "$2" ]; }

has_node() { has node && has npm && is_at_least "$(node --version | tr -d v)" "$NODE_VERSION"; }

need_node() {
  if has_node; then return; fi
  # A Node that is there is the user's to replace, and apt's own may be too old.
  if ! has node && has apt-cache; then
    apt_update
    if is_at_least "$(LC_ALL=C apt-cache policy nodejs | sed -n 's/^ *Candidate: \([0-9]*:\)\{0,1\}\([0-9][0-9.]*\).*/\2/p')" "$NODE_VERSION"; then
      apt_install "Node, with npm" "about a minute" nodejs npm || true
    fi
  fi
  if has_node; then return; fi
  say "please install Node $NODE_VERSION or later, with npm (https://nodejs.org). Found: $(node --version 2>/dev/null || echo none)"
  exit 1
}

# need_npm build | all. The second holds the first, and a stamp of each says that it is there.
need_npm() {
  need_node
  if [ "node_modules/.has-$1" -nt package-lock.json ]; then return; fi
  if [ "$1" = build ]; then
    say "installing the npm packages that a build needs (some seconds)"
    npm ci --silent --omit=dev
  else
    say "installing the npm packages that tests and linters need (some seconds)"
    npm ci --silent --include=dev
    touch node_modules/.has-all
  fi
  touch node_modules/.has-build
}

need_site() {
  need_rust
  need_wasm_bindgen
  # Trunk runs offline, so that it takes the tool above rather than downloading its own.
  # It then needs no TLS, which is much of its build, but it can't fetch crates either.
  cargo_tool trunk trunk 0.21.14 "about 3 minutes" --locked --no-default-features
  cargo fetch --quiet --locked
  need_npm build
}

need_package() {
  need_rust
  need_wasm_bindgen
  cargo_tool wasm-pack wasm-pack 0.15.1 "about a minute" --locked
  need_npm build
}

need_chromium() {
  if node scripts/browsers.js chromium; then return; fi
  apt_install "Chromium or Chrome" "about a minute" chromium fonts-dejavu-core
}

# engine NAME PACKAGE... A machine that can't have Firefox or WebKit goes on without it. CI doesn't.
engine() {
  local name=$1
  shift
  if apt_install "$name" "about a minute" "$@"; then return; fi
  if [ -n "${CI:-}" ]; then
    say "$name can't be installed, and CI must test in it"
    exit 1
  fi
  say "going on without $name, whose tests will be skipped"
}

# Newer Ubuntu has renamed it.
webkit_driver() {
  if has apt-cache && apt_update >&2 && [ -n "$(apt-cache search --names-only '^webkitgtk-webdriver$')" ]; then
    echo webkitgtk-webdriver
  else
    echo webkit2gtk-driver
  fi
}

need_engines() {
  node scripts/browsers.js firefox || engine Firefox firefox-esr
  { has WebKitWebDriver && has Xvfb; } || engine "WebKitGTK's driver and Xvfb" "$(webkit_driver)" xvfb
}

need_peers() {
  if "$TOOLS/peers/bin/python" -c 'import numpy, pygambit' 2>/dev/null; then return; fi
  if ! python3 -c 'import ensurepip' 2>/dev/null; then
    apt_install "Python 3 with venv and its headers, and a C++ compiler" "about a minute" python3-venv python3-dev g++
  fi
  say "installing NumPy and pygambit, the benchmark's peers (pygambit may compile for some minutes)"
  python3 -m venv "$TOOLS/peers"
  "$TOOLS/peers/bin/pip" install --quiet numpy pygambit
}

for need in "$@"; do
  case $need in
    site) need_site ;;
    package) need_package ;;
    checks) need_npm all ;;
    chromium) need_chromium ;;
    engines) need_engines ;;
    peers) need_peers ;;
    *)
      say "“$need” is not one of: site package checks chromium engines peers"
      exit 2
      ;;
  esac
done
rm -rf "$TOOLS/build"
