# Every target installs what it needs. Tools live outside the checkout, in TOOLS.
export TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/game-changer
export PATH := $(TOOLS)/sysroot/bin:$(TOOLS)/bin:$(CURDIR)/node_modules/.bin:$(PATH)
SHELL := /usr/bin/env bash
PORT ?= 8080
WASM := wasm32-unknown-unknown
# SIMD's wide moves and a stack under 1 MB both shorten the module; the remapping keeps the builder's home out of it.
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS := -Ctarget-feature=+simd128 -Clink-arg=-zstack-size=524288 \
	--remap-path-prefix=$(or $(CARGO_HOME),$(HOME)/.cargo)/registry/src/=
RUST_SOURCES := Cargo.toml Cargo.lock Makefile $(shell find src -type f)

.PHONY: serve dist test cases lint bench setup browser

serve: dist/index.html
	node scripts/serve.js dist $(PORT)

dist: dist/index.html pkg/package.json

test: dist browser
	@scripts/setup.sh engines
	cargo test --all-features
	node --test --test-concurrency=2 tests/package/*.test.js tests/release/*.test.js tests/browser/*.test.js

# Problems with known answers that are kept outside the project: make cases CASES=folder
cases: pkg/package.json
	CASES=$(CASES) node --test tests/cases/*.test.js

lint: dist
	cargo fmt --check
	cargo clippy --all-targets --all-features -- -D warnings
	cargo clippy --all-targets --all-features --target $(WASM) -- -D warnings
	oxlint --deny-warnings www scripts tests benches
	tsc
	tsc --project www/workers

bench: dist browser
	scripts/setup.sh bench
	node benches/run.js $(ONLY)

setup:
	@scripts/setup.sh

browser:
	@scripts/setup.sh browser

dist/index.html: $(RUST_SOURCES) index.html Trunk.toml package-lock.json scripts/assemble.js scripts/oldest-browsers.js $(shell find www static -type f) | setup
	trunk build --offline

pkg/package.json: $(RUST_SOURCES) | setup
	wasm-pack --quiet build --mode no-install --target web --no-opt --release . -- --features bindings
	wasm-opt -O3 --strip-debug --strip-producers pkg/game_changer_bg.wasm -o pkg/game_changer_bg.wasm
