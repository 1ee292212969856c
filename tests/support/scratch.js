// A folder outside the checkout, in which to use the package and the crate as a stranger would.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** It lasts as long as the test `t`. */
export function scratch(t) {
  const cwd = mkdtempSync(join(tmpdir(), "game-changer-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  return {
    cwd,
    url: pathToFileURL(cwd),
    write: (name, text) => writeFileSync(join(cwd, name), text),
    copy: (...names) => names.forEach((name) => cpSync(join(ROOT, name), join(cwd, name), { recursive: true })),
    run: (command, ...flags) => execFileSync(command, flags, { cwd, encoding: "utf8", stdio: "pipe" }).trim(),
  };
}

/** Packs the built package, and installs it in `folder`. */
export function withPackage(folder) {
  const { write, run } = folder;
  write("package.json", '{ "type": "module" }');
  run("npm", "install", "--offline", `./${run("npm", "pack", "--silent", join(ROOT, "pkg"))}`);
  return folder;
}
