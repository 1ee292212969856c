// Uniqueness and mixes: how soon they are proven, and zero-sum mixes beside HiGHS.
import assert from "node:assert/strict";
import loadHighs from "highs";
import { analyze, solve } from "../tests/support/package.js";
import { randomMix, tensor } from "../tests/support/random.js";
import { figure, median, ms, once, sum, table, times } from "./measure.js";
import { mixProgram } from "./mix-program.js";

async function besideHighs() {
  const [highs, LEVELS, GAMES] = [await loadHighs(), 11, 30];
  /** @type {(size: number, played: number) => unknown[]} */
  const row = (size, played) => {
    let [theirs, ours, notUnique] = [0, 0, 0];
    for (let seed = 0; seed < GAMES; seed++) {
      const problem = randomMix(seed, "zero-sum", size, played, LEVELS);
      const text = mixProgram(problem);
      let [answer, solution] = [];
      theirs += once(() => (answer = highs.solve(text, { mip_rel_gap: 0 })));
      ours += once(() => (solution = solve(problem)));
      const payoffs = problem.payoffs.map((own, i) => own.map((_, j) => Math.round(answer.Columns[`x0_${i}_${j}`].Primal)));
      const isUnique = analyze({ kind: "zero-sum", payoffs }).equilibria.length === 1;
      const gap = Number(solution.cost) - Math.round(answer.ObjectiveValue);
      assert.ok(solution.optimal && (isUnique ? gap === 0 : gap >= 0), JSON.stringify(problem));
      notUnique += Number(!isUnique);
    }
    return [`${size}×${size}, ${played} played`, ms(theirs / GAMES), ms(ours / GAMES), times(theirs, ours), `${notUnique} of ${GAMES}`];
  };
  // The first solves pay for compiling.
  row(3, 3);
  const head = ["Games", "HiGHS, wasm", "Ours, wasm", "Faster", "HiGHS's game has other equilibria"];
  return table("Zero-sum mixes on 11 levels, beside HiGHS", head, [row(3, 3), row(4, 4), row(6, 3)]);
}

function proofs() {
  /** @type {(name: string, count: number, make: (seed: number) => object) => unknown[]} */
  const row = (name, count, make) => {
    const runs = Array.from({ length: count }, (_, seed) => {
      let isProven = true;
      const spent = once(() => {
        try {
          isProven = solve(make(seed)).optimal;
        } catch (error) {
          isProven = error.code === "infeasible";
        }
      });
      return { spent, isProven };
    });
    const [proven, spent] = [runs.filter((run) => run.isProven), runs.map((run) => run.spent)];
    return [name, `${proven.length} of ${count}`, proven.filter((run) => run.spent < 1000).length, ms(median(spent)), ms(Math.max(...spent))];
  };
  /** @type {(size: number, played: number) => (seed: number) => object} */
  const general = (size, played) => (seed) => randomMix(seed, "general-sum", size, played, 10);
  /** @param {number} seed */
  const extreme = (seed) => ({ ...randomMix(seed, "general-sum", 3, 3, 10), payoffs: randomMix(seed, "general-sum", 3, 3, 2).payoffs.map((own) => own.map((line) => line.map((payoff) => 9 * payoff))) });
  const matching = [0, 1, 2].map((own) => [0, 1, 2].map((other) => (own === other ? 9 : 0)));
  // The first solves pay for compiling.
  row("", 50, general(3, 3));
  row("", 50, (seed) => randomMix(seed, "general-sum", 2, 2, 1000));
  const rows = [
    row("2×2, mixed", 200, general(2, 2)),
    row("2×2, mixed, a million levels", 200, (seed) => randomMix(seed, "general-sum", 2, 2, 1_000_000)),
    row("3×3, pure", 200, general(3, 1)),
    row("3×3, two played", 200, general(3, 2)),
    row("3×3, all played", 200, general(3, 3)),
    row("3×3, all played, payoffs only 0 and 9", 100, extreme),
    row("3×3, all played evenly, 9 each for matching and else 0", 1, () => ({ ...general(3, 3)(0), payoffs: [matching, matching], mix: tensor([2, 3], () => "1/3") })),
    row("4×4, pure", 100, general(4, 1)),
    row("4×4, two played", 50, general(4, 2)),
    row("4×4, all played", 50, general(4, 4)),
    row("6×6, pure", 20, general(6, 1)),
  ];
  /** @param {string} concept */
  const total = (concept) => sum(Array.from({ length: 100 }, (_, seed) => Number(solve({ ...general(3, 1)(seed), mix: null, target: [0, 0], concept }).cost)));
  const shares = ["strict-nash", "iterated-dominance", "dominant"].map((concept) => figure(total(concept) / total("unique-nash")));
  const prices = `On 100 of the 3×3 games, a strict equilibrium cost ${shares[0]} of what the only one did, iterated dominance ${shares[1]} and dominance ${shares[2]}.`;
  return `${table("The only equilibrium of a general-sum game on ten levels, in wasm", ["Games", "Proven", "Within a second", "Median", "Slowest"], rows)}\n\n${prices}`;
}

export const mixes = async () => `${proofs()}\n\n${await besideHighs()}`;
