// Correlated equilibria, maximin strategies and large games, against HiGHS.
import assert from "node:assert/strict";
import { test } from "node:test";
import loadHighs from "highs";
import { analyze, correlated, throwsCode, toFloat } from "../support/package.js";
import { correlatedProgram, maximinProgram, utility } from "../support/programs.js";
import { generator, randomProblem, tensor } from "../support/random.js";

const highs = await loadHighs();
const chicken = { kind: "general-sum", payoffs: [[[6, 2], [7, 0]], [[6, 7], [2, 0]]] };

function assertOptimum(ours, program) {
  const theirs = highs.solve(program);
  assert.equal(theirs.Status, "Optimal");
  assert.ok(Math.abs(theirs.ObjectiveValue - ours) < 1e-6, `HiGHS ${theirs.ObjectiveValue}, ours ${ours}`);
}

test("chicken's best correlated equilibrium pays 21/4 each, and weights are exact numbers of any spelling", () => {
  assert.deepEqual(correlated(chicken), { distribution: [["1/2", "1/4"], ["1/4", "0"]], payoffs: ["21/4", "21/4"] });
  assert.deepEqual(correlated(chicken, { weights: ["1/3", 0n] }).payoffs, ["7", "2"]);
  assert.deepEqual(correlated(chicken, { weights: Float64Array.of(-0.5, -0.5) }).payoffs, ["18/5", "18/5"]);
});

test("bad weights are named", () => {
  throwsCode(() => correlated(chicken, { weights: [1] }), "invalid", /weights has 1 item, but this game has 2 players/);
  throwsCode(() => correlated(chicken, { weights: [1, "lots"] }), "invalid", /weights\[1\].*lots/);
  throwsCode(() => correlated(chicken, { weights: [1, NaN] }), "invalid", /weights\[1\].*NaN/);
  for (const weights of [3, "1, 1", {}, () => 1, NaN]) throwsCode(() => correlated(chicken, { weights }), "invalid", /weights must be a list/);
  throwsCode(() => correlated(undefined), "invalid");
});

for (const [kind, axes] of [["general-sum", [3, 3]], ["general-sum", [6, 5]], ["zero-sum", [4, 5]], ["general-sum", [3, 2, 3]], ["general-sum", [2, 2, 2, 2]]]) {
  test(`${kind} ${axes.join("×")}: HiGHS's best correlated equilibria and maximin values`, () => {
    for (let seed = 0; seed < 20; seed++) {
      const problem = randomProblem(seed, kind, axes, { places: seed % 3 });
      const random = generator(seed);
      const weights = axes.map(() => Math.floor(random() * 7) - 3);
      const weighted = (payoffOf) => weights.reduce((total, weight, player) => total + weight * payoffOf(player), 0);
      for (const coarse of [false, true]) {
        const { payoffs } = correlated(problem, { weights, coarse });
        const worth = (profile) => weighted((player) => utility(problem, player, profile));
        assertOptimum(weighted((player) => toFloat(payoffs[player])), correlatedProgram(problem, axes, worth, { coarse }));
      }
      const { maximin } = analyze(problem);
      for (const player of axes.keys()) assertOptimum(toFloat(maximin[player].value), maximinProgram(problem, axes, player));
    }
  });
}

test("a zero-sum 100×100 game gets HiGHS's value, but only when a partial list is asked for", () => {
  const random = generator(1);
  const problem = { kind: "zero-sum", payoffs: tensor([100, 100], () => Math.floor(random() * 19) - 9) };
  throwsCode(() => analyze(problem), "too-large");
  const { complete, equilibria, value } = analyze(problem, { partial: true });
  assert.deepEqual([complete, equilibria.length], [false, 1]);
  assertOptimum(toFloat(value), maximinProgram(problem, [100, 100], 0));
});
