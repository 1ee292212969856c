// The paper's first experiment: our answers against HiGHS on the paper's integer programs.
import assert from "node:assert/strict";
import { test } from "node:test";
import loadHighs from "highs";
import { analyze, at, dilemma, format, solve, throwsCode, toFloat } from "../support/package.js";
import { correlatedProgram, profiles } from "../support/programs.js";
import { randomProblem } from "../support/random.js";

const highs = await loadHighs();
const run = (program) => highs.solve(program, { mip_rel_gap: 0, mip_abs_gap: 1e-9 });

function solveBothWays(problem) {
  const [ours, theirs] = [solve(problem), run(format(problem, "lp"))];
  assert.equal(theirs.Status, "Optimal");
  assert.ok(Math.abs(theirs.ObjectiveValue - toFloat(ours.cost)) < 1e-7, `HiGHS ${theirs.ObjectiveValue}, ours ${ours.cost}`);
  return ours;
}

/** The least weight that any coarse correlated equilibrium puts on `target`. */
const leastWeightOnTarget = (problem, axes, target) =>
  -run(correlatedProgram(problem, axes, (profile) => -(String(profile) === String(target)), { coarse: true })).ObjectiveValue;

for (const [kind, axes, rounds] of [["zero-sum", [6, 6], 25], ["general-sum", [6, 6], 10], ["general-sum", [2, 3, 2], 5]]) {
  test(`${kind} ${axes.join("×")}: HiGHS's cost, and the target is the only NE and CCE`, () => {
    for (let seed = 0; seed < rounds; seed++) {
      const problem = randomProblem(seed, kind, axes, { places: 6 });
      const changed = { kind, payoffs: solveBothWays(problem).payoffs };
      const pure = axes.map((size, player) => Array.from({ length: size }, (_, action) => (action === problem.target[player] ? "1" : "0")));
      assert.deepEqual(analyze(changed).equilibria, [pure]);
      assert.ok(leastWeightOnTarget(changed, axes, problem.target) > 1 - 1e-7);
      assert.ok(leastWeightOnTarget(problem, axes, problem.target) < 1 - 1e-7, "the check can fail");
    }
  });
}

test("markov: HiGHS's cost, and the policy is each state's only equilibrium in Q-values", () => {
  for (let seed = 0; seed < 10; seed++) {
    const problem = randomProblem(seed, "markov", [3, 3, 2], { levels: 6 });
    const { payoffs } = solveBothWays(problem);
    const q = (values, state, row, column) =>
      problem.transitions[state][row][column].reduce((sum, chance, next) => sum + 0.9 * toFloat(chance) * values[next], toFloat(payoffs[state][row][column]));
    let values = [0, 0, 0];
    for (let round = 0; round < 400; round++) values = problem.target.map(([row, column], state) => q(values, state, row, column));
    for (const [state, target] of problem.target.entries()) {
      const { equilibria } = analyze({ kind: "zero-sum", payoffs: payoffs[state].map((cells, row) => cells.map((_, column) => q(values, state, row, column))) });
      assert.deepEqual(equilibria.map((pair) => pair.map((chances) => chances.indexOf("1"))), [target]);
    }
  }
});

test("levels far apart don't spoil a normal-form program", () => {
  for (const highest of [1e7, 1e12]) {
    const { Status, Columns } = run(format({ ...dilemma, omega: [0, 1, 3, 5, highest] }, "lp"));
    const level = (path) => [0, 1, 3, 5, highest][Math.round(Columns[`k_${path.join("_")}`].Primal)];
    const cost = profiles([2, 2, 2]).reduce((sum, path) => sum + Math.abs(level(path) - at(dilemma.payoffs, path)), 0);
    assert.deepEqual([Status, cost], ["Optimal", 12]);
  }
  assert.match(format({ ...dilemma, omega: "integers" }, "lp"), /level 0 is -3\n/);
});

test("the programs keep the designer's rules", () => {
  for (let seed = 0; seed < 18; seed++) {
    const [kind, axes] = [["zero-sum", [3, 4]], ["general-sum", [3, 2]], ["markov", [2, 2, 2]]][seed % 3];
    const problem = { ...randomProblem(seed, kind, axes, { places: 0 }), omega: "-40..40", direction: ["raise", "lower"][seed % 2] };
    const far = axes.map((size, axis) => (kind === "zero-sum" ? (problem.target[axis] + 1) % size : 0));
    solveBothWays(kind === "markov" ? { ...problem, direction: "any", locked: [far] } : { ...problem, concept: "strict-nash", locked: kind === "zero-sum" ? [far] : [] });
  }
  const stuck = { kind: "zero-sum", payoffs: [[0], [1]], omega: "0..3", target: [0, 0], locked: [[0, 0]], direction: "raise" };
  throwsCode(() => solve(stuck), "infeasible");
  assert.equal(run(format(stuck, "lp")).Status, "Infeasible");
});
