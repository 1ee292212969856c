// A program that was written against a release keeps working, and keeps getting the same answers.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as api from "../support/package.js";
import { ROOT, scratch, withPackage } from "../support/scratch.js";
import { answers } from "./questions.js";
import { FAMILIES, choiceOf, digestOf } from "./ties.js";

const FIXTURES = join(ROOT, "tests/fixtures");
const RELEASES = readdirSync(FIXTURES).filter((name) => name.startsWith("release-"));
assert.ok(RELEASES.length > 0);

/** A later release may add fields to an answer, but not drop or change one. */
function assertKeeps(now, then, place) {
  if (then === null || typeof then !== "object") return assert.equal(now, then, place);
  if (Array.isArray(then)) assert.equal(now?.length, then.length, place);
  for (const [key, value] of Object.entries(then)) assertKeeps(now?.[key], value, `${place}.${key}`);
}

/** What `program` prints, with the crate as a git dependency that has these further `options`. */
function runRust(t, program, options = "") {
  const library = scratch(t);
  // A repository of the working tree, so that uncommitted changes are what is tested.
  library.copy("Cargo.toml", "src", "static", "benches");
  library.run("git", "init");
  library.run("git", "add", ".");
  library.run("git", "-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", "commit", "-m", "Release");
  const { cwd, write, run } = scratch(t);
  mkdirSync(join(cwd, "src"));
  write("Cargo.toml", `[package]\nname = "user"\nedition = "2024"\n[dependencies]\ngame-changer = { git = "${library.url}"${options} }\n[profile.dev]\ndebug = false\n`);
  write("src/main.rs", program);
  return run("cargo", "run", "--quiet", "--target-dir", join(ROOT, "target/dependent"));
}

test("without its default feature the crate needs no reader's library, and says which files it can't read", (t) => {
  const tree = (...flags) => execFileSync("cargo", ["tree", "--edges=normal", ...flags], { cwd: ROOT, encoding: "utf8" });
  const libraries = /zip|quick-xml|ssfmt|html5gum|chardetng|encoding_rs/;
  assert.match(tree(), libraries);
  assert.doesNotMatch(tree("--no-default-features"), libraries);
  const program = `fn main() {
    for file in [&b"1,2\\n3,4"[..], b"<tr><td>1", b"PK\\x03\\x04", b"\\xC9t\\xE9 1 2"] {
      println!("{}", game_changer::parse(file).map_or_else(|error| error.to_string(), |game| format!("{:?}", game.dimensions())));
    }
  }`;
  const refusals = ["HTML", "a workbook", "text that isn't Unicode"].map((what) => `Reading ${what} needs the crate's feature “all-formats”, which is turned off.`);
  assert.deepEqual(runRust(t, program, ", default-features = false").split("\n"), ["[2, 2]", ...refusals]);
});

test("among equally cheap games, the released one is returned", () => {
  const recorded = ["ties.json", "ties-of-mixes.json"].flatMap((name) => JSON.parse(readFileSync(join(FIXTURES, name), "utf8")));
  assert.deepEqual(recorded.map(([family]) => family), Object.keys(FAMILIES));
  for (const [family, digests] of recorded) {
    for (const [seed, digest] of digests.split(" ").entries()) {
      const problem = FAMILIES[family](seed);
      const choice = choiceOf(api.solve(problem));
      const shown = JSON.stringify(problem, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value));
      assert.equal(digestOf(choice), digest, `For ${family}, seed ${seed}, the release chose otherwise.\nThe problem: ${shown}\nIts target and payoffs now: ${choice}`);
    }
  }
});

for (const release of RELEASES) {
  const recorded = (name) => readFileSync(join(FIXTURES, release, name), "utf8");

  test(`${release}: its games are still shipped, and get the answers that it gave`, () => {
    for (const line of recorded("answers.jsonl").trim().split("\n")) {
      const { folder, name, problem, answers: then } = JSON.parse(line);
      assert.ok(existsSync(join(ROOT, "dist", folder, `${name}.json`)), name);
      assertKeeps(answers(api, problem), then, name);
    }
  });

  test(`${release}: its TypeScript program type-checks and runs`, (t) => {
    const { write, run } = withPackage(scratch(t));
    write("usage.ts", recorded("usage.ts"));
    run(join(ROOT, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "usage.ts");
    write("main.js", `import { readFileSync } from "node:fs";
      import { report } from "./usage.js";
      console.log(await report(readFileSync("node_modules/game-changer/game_changer_bg.wasm")));`);
    assert.equal(run("node", "main.js"), recorded("usage.ts.txt").trim());
  });

  test(`${release}: its Rust program compiles and runs, with the crate as a git dependency`, (t) => {
    assert.equal(runRust(t, recorded("usage.rs")), recorded("usage.rs.txt").trim());
  });

  test(`${release}: its make targets are still there`, () => {
    const rules = execFileSync("make", ["--print-data-base", "--dry-run", "setup"], { cwd: ROOT, encoding: "utf8" });
    for (const target of recorded("make-targets.txt").trim().split("\n")) assert.match(rules, new RegExp(`^${target}:`, "m"));
  });
}
