# Every target installs what it needs. Tools live outside the checkout, in TOOLS.
export TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/game-changer
export PATH := $(TOOLS)/sysroot/bin:$(TOOLS)/bin:$(CURDIR)/node_modules/.bin:$(PATH)
SHELL := /usr/bin/env bash
PORT ?= 8080
WASM := wasm32-unknown-unknown
# The remapping keeps the builder's home out of the module.
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS := -Ctarget-feature=+simd128 \
	--remap-path-prefix=$(or $(CARGO_HOME),$(HOME)/.cargo)/registry/src/=
RUST_SOURCES := Cargo.toml Cargo.lock Makefile $(shell find src -type f)
SITE_SOURCES := index.html Trunk.toml package-lock.json scripts/assemble.js scripts/oldest-browsers.js \
	scripts/site-files.js $(shell find www static -type f)

.PHONY: serve watch dist test cases lint bench setup browser site-tools package-tools check-tools
# Two installs at once would write over each other.
.NOTPARALLEL:

serve: dist/index.html
	node scripts/serve.js dist $(PORT)

# An unoptimised build, made again and reloaded whenever a source is saved. It leaves dist/ alone.
watch: site-tools
	trunk serve --offline --release=false --dist target/watch --port $(PORT)

# Each of the two builds ends in a long step on one core, so they run side by side.
dist: site-tools package-tools
	@$(MAKE) -s pkg/package.json & $(MAKE) -s dist/index.html; site=$$?; wait $$! && exit $$site

test: check-tools dist browser
	@scripts/setup.sh engines
	cargo test
	node --test --test-concurrency=2 tests/package/*.test.js tests/release/*.test.js tests/setup/*.test.js \
		tests/browser/*.test.js

# Problems with known answers that are kept outside the project: make cases CASES=folder
cases: pkg/package.json
	CASES=$(CASES) node --test tests/cases/*.test.js

# Each set of features is linted alone, since only then does its unused code show.
lint: check-tools dist/index.html
	cargo fmt --check
	cargo clippy --all-targets --all-features -- -D warnings
	cargo clippy -- -D warnings
	cargo clippy --no-default-features -- -D warnings
	cargo clippy --features ui --target $(WASM) -- -D warnings
	cargo clippy --features bindings --target $(WASM) -- -D warnings
	oxlint --deny-warnings www scripts tests benches
	tsc
	tsc --project www/workers

bench: check-tools dist browser
	@scripts/setup.sh peers
	node benches/run.js $(ONLY)

setup: check-tools site-tools package-tools

browser: check-tools
	@scripts/setup.sh chromium

site-tools:
	@scripts/setup.sh site

package-tools:
	@scripts/setup.sh package

check-tools:
	@scripts/setup.sh checks

dist/index.html: $(RUST_SOURCES) $(SITE_SOURCES) | site-tools
	@echo "Building the site (a minute or two the first time)"
	trunk build --offline

# An engine optimises a function only between calls, and a small one sooner and better. So the hot loops that Rust
# kept apart must stay apart.
pkg/package.json: $(RUST_SOURCES) | package-tools
	@echo "Building the package (about a minute)"
	wasm-pack --quiet build --mode no-install --target web --no-opt --release . -- --features bindings
	wasm-opt -O3 --one-caller-inline-max-function-size=0 --strip-debug --strip-producers \
		pkg/game_changer_bg.wasm -o pkg/game_changer_bg.wasm
