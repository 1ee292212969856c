// The package and the crate, used as a stranger would: from a folder outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const DILEMMA = readFileSync(join(ROOT, "static/examples/prisoners-dilemma.json"), "utf8");

function scratch(t) {
  const cwd = mkdtempSync(join(tmpdir(), "game-changer-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  return {
    cwd,
    write: (name, text) => writeFileSync(join(cwd, name), text),
    run: (command, ...flags) => execFileSync(command, flags, { cwd, encoding: "utf8", stdio: "pipe" }).trim(),
  };
}

test("the packed package installs, type-checks and solves", (t) => {
  const { write, run } = scratch(t);
  write("package.json", '{ "type": "module" }');
  run("npm", "install", "--offline", `./${run("npm", "pack", "--silent", join(ROOT, "pkg"))}`);
  write("main.js", `import { readFileSync } from "node:fs";
    import { initSync, solve } from "game-changer";
    initSync({ module: readFileSync("node_modules/game-changer/game_changer_bg.wasm") });
    console.log(solve(${DILEMMA}).cost);`);
  assert.equal(run("node", "main.js"), "10");
  write("typed.ts", `import { parse, solve } from "game-changer";
    export const exact: string = solve(parse("1,2")).cost;
    export const float: number = solve({ kind: "zero-sum", shape: [1, 1], payoffs: Float64Array.of(1), omega: [1] }).cost;
    // @ts-expect-error
    solve({ kind: "chess", payoffs: [[1]] });`);
  assert.equal(run(join(ROOT, "node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "typed.ts"), "");
});

test("the crate solves as a git dependency", (t) => {
  const [library, { cwd, write, run }] = [scratch(t), scratch(t)];
  // A repository of the working tree, so that uncommitted changes are what is tested.
  for (const name of ["Cargo.toml", "src", "static", "benches"]) cpSync(join(ROOT, name), join(library.cwd, name), { recursive: true });
  library.run("git", "init");
  library.run("git", "add", ".");
  library.run("git", "-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", "commit", "-m", "Release");
  mkdirSync(join(cwd, "src"));
  write("Cargo.toml", `[package]\nname = "user"\nedition = "2024"\n[dependencies]\ngame-changer = { git = "${pathToFileURL(library.cwd)}" }\n`);
  write("src/main.rs", `fn main() -> Result<(), game_changer::Error> {
    println!("{}", game_changer::solve(&game_changer::Problem::from_json(r#"${DILEMMA}"#)?)?.cost());
    Ok(())
  }`);
  assert.equal(run("cargo", "run", "--quiet", "--target-dir", join(ROOT, "target/dependent")), "10");
});
