// Records a release's answers for its shipped games, one game to a line.
// Usage: node tests/release/record.js BUILT_CHECKOUT > tests/fixtures/release-COMMIT/answers.jsonl
import { readFileSync, readdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { answers } from "./questions.js";

const inCheckout = (...path) => resolve(process.argv[2], ...path);
const api = await import(pathToFileURL(inCheckout("pkg/game_changer.js")));
api.initSync({ module: readFileSync(inCheckout("pkg/game_changer_bg.wasm")) });

for (const folder of ["examples", "exercises"]) {
  for (const file of readdirSync(inCheckout("dist", folder)).toSorted()) {
    const problem = JSON.parse(readFileSync(inCheckout("dist", folder, file), "utf8"));
    console.log(JSON.stringify({ folder, name: basename(file, ".json"), problem, answers: answers(api, problem) }));
  }
}
