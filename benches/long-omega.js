// Mixes on a long Ω, beside HiGHS. Each row runs in a process of its own, so that its memory is its own.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import loadHighs from "highs";
import { memory, solve, toFloat } from "../tests/support/package.js";
import { randomMix, randomProblem } from "../tests/support/random.js";
import { figure, median, ms, once, seeded, sum, table, times } from "./measure.js";
import { mixProgram } from "./mix-program.js";

/** About what the page allows a search before it paints. */
const FIRST_PAINT = 2000;
const HIGHS_SECONDS = 10;

/** @param {number[][]} weights */
const mixing = (weights) => ({ weights, mix: weights.map((own) => own.map((weight) => `${weight}/${sum(own)}`)) });
/** @type {(payoffs: number[][], omega: string, weights: number[]) => object[]} */
const alike = (payoffs, omega, weights) => [{ kind: "zero-sum", payoffs, omega, ...mixing([weights, weights]) }];
/** @type {(kind: string, places: number) => object[]} */
const uneven = (kind, places) => seeded(5, (seed) => ({ ...randomMix(seed, kind, 2, 2, 2), ...randomProblem(seed, kind, [2, 2], { levels: 1000, places }), target: undefined }));

/** @type {Record<string, () => object[]>} */
const ROWS = {
  "Zero-sum 3×3, 2001 even levels": () => seeded(11, (seed) => randomMix(seed, "zero-sum", 3, 3, 2001)),
  "The same on `integers`": () => seeded(11, (seed) => ({ ...randomMix(seed, "zero-sum", 3, 3, 2001), omega: "integers" })),
  "A zero-sum 3×3 in thirds, on `0..100 step 0.01`": () => alike([[0, 59, 20], [24, 77, 32], [60, 78, 84]], "0..100 step 0.01", [1, 1, 1]),
  "Rock-paper-scissors at ±100 in quarters, on `integers`": () => alike([[0, -100, 100], [100, 0, -100], [-100, 100, 0]], "integers", [1, 2, 1]),
  "General-sum 3×3, payoffs to 100,000": () => seeded(5, (seed) => ({ ...randomMix(seed, "general-sum", 3, 3, 100_000), omega: "integers" })),
  "General-sum 3×3, three-digit probabilities": () => seeded(5, (seed) => ({ ...randomMix(seed, "general-sum", 3, 3, 100), omega: "integers", ...mixing([[123, 456, 421], [317, 254, 429]]) })),
  "Zero-sum 2×2, 1000 uneven levels": () => uneven("zero-sum", 2),
  "General-sum 2×2, 1000 uneven levels": () => uneven("general-sum", 2),
};

/** @param {object} problem */
function atFirstPaint(problem) {
  try {
    return solve(problem, { workLimit: FIRST_PAINT });
  } catch (error) {
    assert.equal(error.code, "too-large");
    return undefined;
  }
}

/** @param {string} name */
async function row(name) {
  const highs = await loadHighs();
  // The first solves pay for compiling.
  for (const problem of seeded(20, (seed) => randomMix(seed, "zero-sum", 3, 3, 30))) {
    solve(problem);
    highs.solve(mixProgram(problem));
  }
  const [ours, theirs, early] = [[], [], []];
  let proven = 0;
  for (const problem of ROWS[name]()) {
    let [solution, answer] = [];
    const text = mixProgram(problem);
    ours.push(once(() => (solution = solve(problem))));
    theirs.push(once(() => (answer = highs.solve(text, { mip_rel_gap: 0, time_limit: HIGHS_SECONDS }))));
    if (answer.Status === "Optimal") assert.ok(answer.ObjectiveValue < toFloat(solution.cost) + 1e-4, JSON.stringify(problem));
    proven += Number(solution.optimal);
    early.push(atFirstPaint(problem));
  }
  const atOnce = `${early.filter(Boolean).length}, ${early.filter((solution) => solution?.optimal).length}`;
  return [name, `${proven} of ${ours.length}`, atOnce, ms(median(ours)), times(median(ours), median(theirs)), ms(Math.max(...ours)), `${figure(memory.buffer.byteLength / 1e6)} MB`];
}

const SELF = fileURLToPath(import.meta.url);

export function longOmega() {
  const rows = Object.keys(ROWS).map((name) => JSON.parse(execFileSync(process.execPath, [SELF, name], { encoding: "utf8" })));
  return table("Mixes on a long Ω, in wasm", ["Games", "Proven", "Found, and proven, at first paint", "Median", "Against HiGHS's", "Slowest", "Memory"], rows);
}

if (process.argv[1] === SELF) console.log(JSON.stringify(await row(process.argv[2])));
