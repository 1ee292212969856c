#!/usr/bin/env bash
# Installs what a build needs and the machine lacks. Usage: setup.sh [browser | engines | bench]
# Tools go to $TOOLS, outside the checkout, so that a second clone finds them built.
set -euo pipefail
cd "$(dirname "$0")/.."

TOOLS=${TOOLS:?run this through make, which sets TOOLS and PATH}
WASM=wasm32-unknown-unknown

say() { echo "setup: $*" >&2; }
has() { command -v "$1" >/dev/null; }

apt_install() {
  has apt-get || { say "please install: $*"; return 1; }
  say "installing Debian packages: $*"
  local sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

has_wasm_target() {
  has rustc && compgen -G "$(rustc --print target-libdir --target $WASM)/libstd-*" >/dev/null
}

# For machines where rustup can't download: compile the standard library for wasm32
# from Debian's Rust sources, and wrap Debian's compiler so that it finds it.
build_private_sysroot() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy lld-22
  say "compiling Rust's standard library for $WASM"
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

# cargo_tool COMMAND CRATE VERSION [FLAG...]
cargo_tool() {
  local command=$1 crate=$2 version=$3
  shift 3
  if has "$command" && [[ "$("$command" --version)" == *" $version"* ]]; then return; fi
  say "compiling $crate $version (a few minutes, once)"
  # These tools run for seconds, so compiling them quickly beats optimising them.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    CARGO_TARGET_DIR="$TOOLS/build" cargo install --quiet --force --root "$TOOLS" "$crate" --version "$version" "$@"
  hash -r
}

if ! has_wasm_target; then
  if has rustup && rustup target add $WASM; then :; else build_private_sysroot; fi
fi

# The command-line tool must be the very version of the library.
bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
cargo_tool wasm-bindgen wasm-bindgen-cli "$bindgen_version" --bin wasm-bindgen
cargo_tool trunk trunk 0.21.14 --locked
cargo_tool wasm-pack wasm-pack 0.15.1 --locked
rm -rf "$TOOLS/build"

# Trunk runs offline, so that it takes the tools above rather than downloading its own.
cargo fetch --quiet --locked

has npm || apt_install nodejs npm
if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
  say "installing npm packages"
  npm ci --silent
  touch node_modules/.package-lock.json
fi

if [ "${1:-}" = browser ] && [ -z "${CHROMIUM:-}" ] && ! has chromium && ! has chromium-browser && ! has google-chrome; then
  apt_install chromium fonts-dejavu-core
fi

# A machine that can't have Firefox or WebKit goes on without it. CI doesn't.
engine() {
  local name=$1
  shift
  if apt_install "$@"; then return; fi
  if [ -n "${CI:-}" ]; then say "$name can't be installed, and CI must test in it"; exit 1; fi
  say "$name can't be installed here, so its tests will be skipped"
}

if [ "${1:-}" = engines ]; then
  [ -n "${FIREFOX:-}" ] || has firefox-esr || has firefox || engine Firefox firefox-esr
  { has WebKitWebDriver && has Xvfb; } || engine WebKit webkit2gtk-driver xvfb
fi

if [ "${1:-}" = bench ] && ! "$TOOLS/peers/bin/python" -c 'import numpy, pygambit' 2>/dev/null; then
  say "installing NumPy and pygambit, the benchmark's peers (pygambit may compile for some minutes)"
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv python3-dev g++
  python3 -m venv "$TOOLS/peers"
  "$TOOLS/peers/bin/pip" install --quiet numpy pygambit
fi
