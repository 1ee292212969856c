// scripts/setup.sh on machines that lack something, played by stand-ins for apt and Node.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { installed } from "../../scripts/browsers.js";
import { ROOT, scratch } from "../support/scratch.js";

const REAL = ["bash", "cat", "dirname", "env", "head", "rm", "sed", "sort", "tr"];

/** Runs the script for `need` where only `programs`, which are shell scripts, are installed. */
function setUp(t, need, programs) {
  const { cwd, write } = scratch(t);
  for (const name of REAL) symlinkSync(installed(name), join(cwd, name));
  write("calls", "");
  for (const [name, script] of Object.entries({ id: "echo 0", "apt-get": "", ...programs })) {
    write(name, `#!/bin/sh\necho "${name} $*" >>"${cwd}/calls"\n${script}\n`);
    chmodSync(join(cwd, name), 0o755);
  }
  const { status, stderr } = spawnSync(join(ROOT, "scripts/setup.sh"), [need], { env: { PATH: cwd, TOOLS: join(cwd, "tools") }, encoding: "utf8" });
  return { status, stderr, installs: readFileSync(join(cwd, "calls"), "utf8").match(/apt-get install.*/g) ?? [] };
}

test("where apt would have to remove a packaged Rust, it stops and says what to install", (t) => {
  const { status, stderr, installs } = setUp(t, "site", { "apt-get": 'case "$*" in install*--no-remove*) exit 100 ;; esac' });
  assert.deepEqual([status, installs.length], [1, 1]);
  assert.match(stderr, /Nothing was removed[^]*rustup target add/);
});

test("a Node that is too old is named, and neither used nor installed", (t) => {
  for (const programs of [{ node: "echo v20.9.0", npm: "" }, { "apt-cache": "echo '  Candidate: 18.20.4+dfsg-1~deb12u1'" }]) {
    const { status, stderr, installs } = setUp(t, "checks", programs);
    assert.deepEqual([status, installs], [1, []]);
    assert.match(stderr, /please install Node 20\.19 or later/);
  }
  assert.match(setUp(t, "checks", { "apt-cache": "echo '  Candidate: 20.19.2+dfsg-1'" }).installs[0], /nodejs npm$/);
});

test("WebKit's driver is installed by whichever name apt knows", (t) => {
  assert.match(setUp(t, "engines", { node: "", "apt-cache": "" }).installs[0], / webkit2gtk-driver /);
  assert.match(setUp(t, "engines", { node: "", "apt-cache": "echo webkitgtk-webdriver" }).installs[0], / webkitgtk-webdriver /);
});

test("browsers are found in a Mac's Applications", (t) => {
  const { cwd, write } = scratch(t);
  const programs = { chromium: "Google Chrome.app/Contents/MacOS/Google Chrome", firefox: "Firefox.app/Contents/MacOS/firefox" };
  for (const [browser, program] of Object.entries(programs)) {
    mkdirSync(join(cwd, "Applications", program, ".."), { recursive: true });
    write(join("Applications", program), "");
    assert.equal(spawnSync(process.execPath, [join(ROOT, "scripts/browsers.js"), browser], { env: { HOME: cwd } }).status, 0);
  }
  assert.equal(spawnSync(process.execPath, [join(ROOT, "scripts/browsers.js"), "mosaic"]).status, 1);
});
