// The exact solver beside floats, HiGHS and pygambit.
import assert from "node:assert/strict";
import loadHighs from "highs";
import { analyze, format, solve, toFloat } from "../tests/support/package.js";
import { randomProblem } from "../tests/support/random.js";
import { figure, inPython, median, ms, natively, once, seeded, table, time, times } from "./measure.js";

/** @param {number[]} values */
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

export function exactNumbers() {
  const exact = randomProblem(1, "zero-sum", [5000, 100], { levels: 1000 });
  const floats = { ...exact, shape: [5000, 100], payoffs: Float64Array.from(exact.payoffs.flat()), omega: Float64Array.from(exact.omega) };
  const native = natively({ exact: { problems: [exact] }, floats });
  const row = [ms(native.floats.one), ms(native.exact.one), times(native.exact.one, native.floats.one), ms(native.exact.read)];
  return table("Two-decimal payoffs, 5000×100, natively", ["Floats", "Exact, with the checker", "Exact ÷ floats", "Reading the JSON first"], [row]);
}

export async function integerPrograms() {
  const [highs, LIMIT] = [await loadHighs(), 60];
  /** @type {(name: string, problems: object[]) => string[]} */
  const compare = (name, problems) => {
    let unfinished = 0;
    const theirs = problems.map((problem) => {
      const [program, cost] = [format(problem, "lp"), toFloat(solve(problem).cost)];
      return once(() => {
        const { Status, ObjectiveValue } = highs.solve(program, { mip_rel_gap: 0, time_limit: LIMIT });
        if (Status === "Optimal") assert.ok(Math.abs(ObjectiveValue - cost) < 1e-5, `HiGHS ${ObjectiveValue}, ours ${cost}`);
        else unfinished += 1;
      });
    });
    const [ours, native] = [time(() => problems.map((problem) => solve(problem))) / problems.length, natively({ job: { problems } }).job];
    const cut = unfinished ? ` (${unfinished} stopped at ${LIMIT} s)` : "";
    return [name, ms(mean(theirs)) + cut, ms(ours), times(mean(theirs), ours), ms(native.read + native.one)];
  };
  // HiGHS's first solve pays for compiling it.
  highs.solve(format(randomProblem(99, "zero-sum", [6, 6]), "lp"));
  return table("Beside HiGHS on the integer program", ["Games", "HiGHS, wasm", "Ours, wasm", "Faster", "Ours, native"], [
    compare("20 zero-sum 6×6, 10 levels", seeded(20, (seed) => randomProblem(seed, "zero-sum", [6, 6]))),
    compare("3 Markov, 8 states, 3×3, 7 levels", seeded(3, (seed) => randomProblem(seed, "markov", [8, 3, 3], { levels: 7 }))),
  ]);
}

export function equilibria() {
  /** @param {number} size */
  const job = (size) => ({ call: "analyze", problems: seeded(5, (seed) => randomProblem(seed, "general-sum", [size, size], { places: 2 })) });
  const jobs = Object.fromEntries([6, 8, 10].map((size) => [`${size}×${size}`, job(size)]));
  const [native, python] = [natively(jobs), inPython(jobs)];
  const rows = Object.entries(jobs).map(([name, { problems }]) => {
    const count = () => problems.flatMap((problem) => analyze(problem).equilibria).length;
    assert.equal(count(), python[name].count);
    const ours = time(count) / problems.length;
    return [name, ms(python[name].one), ms(ours), times(python[name].one, ours), ms(native[name].one)];
  });
  return table("All equilibria, mean of 5 random games", ["Size", "pygambit", "Ours, wasm", "Faster", "Ours, native"], rows);
}

export function searches() {
  const options = { workLimit: 2_000_000 };
  /** @type {(name: string, problems: object[]) => unknown[]} */
  const row = (name, problems) => {
    let proven = 0;
    const spent = problems.map((problem) => once(() => (proven += Number(solve(problem, options).optimal))));
    return [name, `${proven} of ${problems.length}`, ms(median(spent)), ms(Math.max(...spent))];
  };
  /** @type {(states: number, changes?: object) => object[]} */
  const markov = (states, changes) => seeded(12, (seed) => ({ ...randomProblem(seed, "markov", [states, 3, 3], { levels: 7 }), ...changes }));
  /** @param {number[]} axes */
  const iterated = (axes) => seeded(20, (seed) => ({ ...randomProblem(seed, "general-sum", axes, { places: seed % 3 }), concept: "iterated-dominance" }));
  const small = iterated([3, 3]).map((problem) => [problem, { ...problem, concept: "dominant" }].map((each) => toFloat(solve(each).cost)));
  const share = figure(mean(small.map(([cost]) => cost)) / mean(small.map(([, cost]) => cost)));
  const rows = [
    row("Markov, 12 states", markov(12)),
    row("Markov, 16 states", markov(16)),
    row("Markov, 20 states", markov(20)),
    ...[12, 14, 16].map((states) => row(`Markov, ${states} states, even levels`, markov(states, { omega: "-9..9 step 3" }))),
    row("Markov, 16 states, nearly even levels", markov(16, { omega: [-9.07, -5.91, -3.04, 0.11, 2.93, 6.05, 8.98] })),
    row("Markov, 16 states, levels in close pairs", markov(16, { omega: [-9, -8.5, -3, -2.5, 3, 3.5, 9] })),
    row("Markov, 8 states, on the integers", markov(8, { omega: "integers" })),
    row("Markov, 6 states, the best policy", markov(6, { target: undefined })),
    row("Iterated dominance, 5×5, 10 levels", iterated([5, 5])),
    row("Iterated dominance, 2×2×2", iterated([2, 2, 2])),
  ];
  return `${table("Searches, in wasm, within 2,000,000 units of work", ["Games", "Proven optimal", "Median", "Slowest"], rows)}\n\nOn 20 random 3×3 games, iterated dominance cost ${share} of what dominance did.`;
}
