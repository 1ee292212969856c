// How the Float64Array path grows with the game: time, memory, and the paper's two plots.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { solve } from "../tests/support/package.js";
import { floatProblem } from "../tests/support/random.js";
import { FOLDER, figure, table, time, times } from "./measure.js";
import { plot } from "./plot.js";

export function growth() {
  // Each in a process of its own, since wasm's memory never shrinks.
  /** @type {(rows: number, call: string) => number[]} */
  const measure = (rows, call) => JSON.parse(execFileSync("node", ["benches/growth.js", String(rows), call], { encoding: "utf8" }));
  const rows = ["one", "best", "map"].map((call) => {
    const [[small, smallPeak], [large, largePeak, later]] = [measure(5000, call), measure(50_000, call)];
    return [call, times(large, small), `${figure(smallPeak / 1e6)} MB`, `${figure(largePeak / 1e6)} MB`, times(largePeak, smallPeak), `${later - largePeak} bytes`];
  });
  const floor = ["plain copy", times(measure(50_000, "copy")[0], measure(5000, "copy")[0]), "", "", "", ""];
  return table("From 5000×100 to 50,000×100", ["Call", "Time", "Memory before", "after", "Memory", "Growth over 10 more calls"], [...rows, floor]);
}

export function scaling() {
  /** @type {(rows: number, levels: number) => number} */
  const measure = (rows, levels) => {
    const game = floatProblem(2, "zero-sum", [rows, 100], levels);
    return time(() => solve(game), 150);
  };
  const [rows, levels] = [[10, 500, 1000, 2000, 3000, 4000, 5000], [100, 1000, 10_000, 20_000, 40_000, 60_000, 80_000, 100_000]];
  const byRows = [10, 100, 1000].map((count) => ({ name: `${count} levels`, points: rows.map((size) => [size, measure(size, count)]) }));
  const byLevels = [{ name: "100×100", points: levels.map((count) => [count, measure(100, count)]) }];
  writeFileSync(`${FOLDER}/scaling-rows.svg`, plot("Rows, with 100 columns", byRows));
  writeFileSync(`${FOLDER}/scaling-levels.svg`, plot("Levels of Ω", byLevels));
  return "## Scaling\n\n![Time against rows](scaling-rows.svg) ![Time against levels](scaling-levels.svg)";
}
