// The linear programs, beside HiGHS in floats, and Lemke–Howson.
import assert from "node:assert/strict";
import loadHighs from "highs";
import { analyze, correlated, toFloat } from "../tests/support/package.js";
import { correlatedProgram, maximinProgram, utility } from "../tests/support/programs.js";
import { generator, tensor } from "../tests/support/random.js";
import { median, ms, once, table, times } from "./measure.js";

const SEEDS = [0, 1, 2, 3, 4];

/**
 * Whole payoffs from −9 to 9. In an `opposed` game the second player gets minus the first's, give or take 1.
 * @type {(seed: number, kind: string, size: number) => any}
 */
function game(seed, kind, size) {
  const random = generator(seed);
  const within = (/** @type {number} */ most) => Math.floor(random() * (2 * most + 1)) - most;
  const first = tensor([size, size], () => within(9));
  if (kind === "zero-sum") return { kind, payoffs: first };
  const second = first.map((row) => row.map((payoff) => (kind === "opposed" ? within(1) - payoff : within(9))));
  return { kind: "general-sum", payoffs: [first, second] };
}

export async function analysis() {
  const highs = await loadHighs();
  const calls = {
    "Value and equilibrium": {
      ours: (problem) => toFloat(analyze(problem, { partial: true }).value),
      program: (problem, axes) => maximinProgram(problem, axes, 0),
    },
    "Partial list, with maximin": { ours: (problem) => analyze(problem, { partial: true }) },
    "Best correlated equilibrium": {
      ours: (problem) => correlated(problem).payoffs.reduce((total, payoff) => total + toFloat(payoff), 0),
      program: (problem, axes) => correlatedProgram(problem, axes, (profile) => utility(problem, 0, profile) + utility(problem, 1, profile)),
    },
  };
  const row = ([name, kind, size]) => {
    const { ours, program } = calls[name];
    const [ourTimes, theirTimes] = [[], []];
    for (const problem of SEEDS.map((seed) => game(seed, kind, size))) {
      let answer;
      ourTimes.push(once(() => (answer = ours(problem))));
      const text = program?.(problem, [size, size]);
      if (text) theirTimes.push(once(() => assert.ok(Math.abs(highs.solve(text).ObjectiveValue - answer) < 1e-6)));
    }
    return [name, `${kind} ${size}×${size}`, ms(median(ourTimes)), ms(Math.max(...ourTimes)), program ? times(median(ourTimes), median(theirTimes)) : ""];
  };
  const rows = [
    ["Value and equilibrium", "zero-sum", 30],
    ["Value and equilibrium", "zero-sum", 100],
    ["Value and equilibrium", "zero-sum", 150],
    ["Partial list, with maximin", "general-sum", 30],
    ["Partial list, with maximin", "opposed", 30],
    ["Best correlated equilibrium", "general-sum", 6],
    ["Best correlated equilibrium", "general-sum", 20],
    ["Best correlated equilibrium", "opposed", 6],
    ["Best correlated equilibrium", "opposed", 10],
  ];
  return table("Linear programs and large games, in wasm", ["Call", "Game", "Median", "Slowest of 5", "Time against HiGHS's"], rows.map(row));
}
