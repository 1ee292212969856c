// `make bench`: the figures of docs/performance.md and more, side by side in one run.
// `make bench ONLY=floats,page` runs some of the sections. The report and its plots go to target/bench/.
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { analysis } from "./analysis.js";
import { floats } from "./floats.js";
import { idle } from "./idle.js";
import { longOmega } from "./long-omega.js";
import { FOLDER } from "./measure.js";
import { mixes } from "./mixes.js";
import { keystrokes } from "./page.js";
import { equilibria, exactNumbers, integerPrograms, searches } from "./peers.js";
import { growth, scaling } from "./sweeps.js";
import { tables } from "./tables.js";

const sections = { floats, growth, scaling, exact: exactNumbers, programs: integerPrograms, equilibria, analysis, searches, mixes, "long-omega": longOmega, tables, page: keystrokes, idle };
const chosen = process.argv[2]?.split(",") ?? Object.keys(sections);

mkdirSync(FOLDER, { recursive: true });
const report = [`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`];
console.log(report[0]);
for (const name of chosen) {
  report.push(await sections[name]());
  console.log(`\n${report.at(-1)}`);
}
writeFileSync(`${FOLDER}/report.md`, `${report.join("\n\n")}\n`);
