import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze, canonical, costMap, dilemma, format, memory, parse, solve, throwsCode, toFloat } from "../support/package.js";
import { floatProblem, randomProblem } from "../support/random.js";

const pennies = { kind: "zero-sum", payoffs: [[1, -1], [-1, 1]], omega: "-1..1" };
const asFloats = (problem, shape) => ({ ...problem, shape, payoffs: Float64Array.from(problem.payoffs.flat(9)), omega: Float64Array.from(problem.omega) });

test("results are plain objects of exact strings", () => {
  assert.deepEqual(solve({ ...pennies, target: [0, 0], value: [["1/3", 0], [0, 0]] }), {
    target: [0, 0],
    cost: "3",
    objective: "-8/3",
    payoffs: [["0", "1"], ["-1", "1"]],
    changes: [{ entry: [0, 0], from: "1", to: "0" }, { entry: [0, 1], from: "-1", to: "1" }],
  });
  assert.deepEqual(costMap(dilemma), [["10", "5"], ["5", "0"]]);
  assert.deepEqual(costMap({ ...pennies, omega: [0, 1] }), [[null, null], [null, null]]);
  const even = ["1/2", "1/2"];
  assert.deepEqual(analyze(pennies), {
    equilibria: [[even, even]],
    payoffs: [["0", "0"]],
    components: [[0]],
    pureOnly: false,
    complete: true,
    value: "0",
    pareto: [[0, 0], [0, 1], [1, 0], [1, 1]],
    maximin: [{ strategy: even, value: "0" }, { strategy: even, value: "0" }],
  });
});

test("a number means exactly what is written", () => {
  assert.equal(solve({ kind: "zero-sum", payoffs: [[0.1, 0.2]], omega: [0.3, 0], target: [0, 0] }).cost, "0.2");
  assert.equal(solve({ kind: "zero-sum", payoffs: [[10n ** 30n + 1n]], omega: Float64Array.of(1e30) }).cost, "1");
});

test("bad input throws a coded error, and the module keeps working", () => {
  const cyclic = { ...pennies, payoffs: [] };
  cyclic.payoffs.push(cyclic.payoffs);
  for (const bad of [undefined, null, 3, "text", [], {}, cyclic, { ...pennies, payoffs: [[1, Infinity]] }, { ...pennies, target: [0.5, 0] }]) {
    for (const call of [solve, costMap, analyze, (problem) => format(problem, "csv")]) throwsCode(() => call(bad), "invalid");
  }
  throwsCode(() => solve({ ...pennies, payoffs: [[1, NaN]] }), "invalid", /payoffs\[0\]\[1\].*NaN/);
  throwsCode(() => solve({ ...pennies, omega: [0, 1] }), "infeasible", /three allowed payoffs/);
  throwsCode(() => solve({ ...pennies, payoffs: Array(1e5).fill(Array(1e5).fill(0)) }), "too-large", /payoffs/);
  throwsCode(() => solve(pennies, { workLimit: "lots" }), "invalid", /workLimit/);
  throwsCode(() => format(pennies, "docx"), "invalid", /json, nfg/);
  throwsCode(() => parse(7), "invalid");
  throwsCode(() => parse("3,5\t1,5", "week3.tsv"), "invalid", /^week3.tsv: .*option comma/);
  assert.equal(solve(dilemma).cost, "10");
});

test("an ambiguous table's error has each game that it could be", () => {
  assert.throws(() => parse("3 0\n5 -1\n\n1 4\n2 6"), ({ code, readings }) => {
    assert.equal(code, "invalid");
    assert.deepEqual(readings.map(({ description, problem }) => [description, problem.payoffs]), [
      ["the two matrices are the two players' payoffs", [[[3, 0], [5, -1]], [[1, 4], [2, 6]]]],
      ["it is all one table", [[3, 0], [5, -1], [1, 4], [2, 6]]],
    ]);
    return true;
  });
  assert.throws(() => parse("1,2\n3,four"), (error) => !("readings" in error));
});

test("a lesson's error has a reading for each of its games", () => {
  assert.throws(() => parse(JSON.stringify({ kind: "lesson", games: [dilemma, pennies] })), ({ readings }) => {
    assert.deepEqual(readings.map(({ problem }) => problem.payoffs), [dilemma.payoffs, pennies.payoffs]);
    return true;
  });
});

test("parse and format carry a document whole", () => {
  assert.deepEqual(parse(format(dilemma, "json")), dilemma);
  assert.deepEqual(parse("3,5\t1,5", undefined, { comma: "decimal" }).payoffs, [[3.5, 1.5]]);
  assert.deepEqual(canonical(parse(format(dilemma, "nfg", { changed: true })).payoffs), canonical(solve(dilemma).payoffs));
});

test("a search that is cut short says so", () => {
  const problem = randomProblem(1, "markov", [8, 3, 3], { levels: 7 });
  const [early, whole] = [solve(problem, { workLimit: 100 }), solve(problem)];
  assert.deepEqual([early.optimal, whole.optimal, whole.lowerBound], [false, true, whole.cost]);
  assert.ok(toFloat(early.lowerBound) <= toFloat(whole.cost) && toFloat(whole.cost) <= toFloat(early.cost));
});

test("floats agree with exact numbers, under the rules too", () => {
  const near = (float, exact) => (exact === null ? Number.isNaN(float) : Math.abs(float - toFloat(exact)) < 1e-9);
  for (let seed = 0; seed < 60; seed++) {
    const [kind, shape] = seed % 2 ? ["zero-sum", [31, 9]] : ["general-sum", [3, 3, 4, 2]];
    const exact = { ...randomProblem(seed, kind, seed % 2 ? shape : shape.slice(1), { levels: 40 }), direction: ["any", "raise", "lower"][seed % 3] };
    exact.omega.push(-11, -10.5, 10.5, 11);
    const [floats, costs] = [asFloats(exact, shape), costMap(exact).flat(9)];
    assert.ok(costMap(floats).every((cost, cell) => near(cost, costs[cell])));
    const best = solve({ ...floats, target: undefined });
    assert.ok(near(best.cost, solve({ ...exact, target: undefined }).cost));
    assert.ok(near(best.payoffs.reduce((sum, payoff, entry) => sum + Math.abs(payoff - floats.payoffs[entry]), 0), best.cost));
    assert.equal(solve({ ...floats, payoffs: best.payoffs, target: best.target }).cost, 0);
  }
});

test("bad floats are refused by name", () => {
  const floats = asFloats(dilemma, [2, 2, 2]);
  throwsCode(() => solve({ ...floats, payoffs: floats.payoffs.with(5, NaN) }), "invalid", /payoffs\[5\] is NaN/);
  throwsCode(() => costMap({ ...floats, payoffs: floats.payoffs.with(2, -Infinity) }), "invalid", /payoffs\[2\]/);
  throwsCode(() => solve({ ...floats, shape: [2, 2, 3] }), "invalid", /8 numbers, but the shape needs 12/);
  throwsCode(() => solve({ ...floats, target: [2, 0] }), "invalid", /target/);
  throwsCode(() => solve({ ...floats, shape: [2, 1e6, 1e6] }), "too-large");
});

test("`into` takes the changed floats, and may be the problem's own", () => {
  const floats = floatProblem(3, "zero-sum", [70, 90], 200);
  const expected = solve(floats);
  const buffer = new Float64Array(floats.payoffs.length + 2).fill(99);
  for (const into of [buffer.subarray(1, -1), floats.payoffs]) {
    const solution = solve(floats, { into });
    assert.equal(solution.payoffs, into);
    assert.deepEqual(solution, expected);
  }
  assert.deepEqual([buffer.at(0), buffer.at(-1)], [99, 99]);
});

test("a call that is refused leaves `into` as it was", () => {
  const floats = asFloats(dilemma, [2, 2, 2]);
  const into = new Float64Array(8).fill(99);
  throwsCode(() => solve({ ...floats, payoffs: floats.payoffs.with(7, NaN) }, { into }), "invalid", /payoffs\[7\]/);
  throwsCode(() => solve({ ...floats, omega: [0] }, { into }), "infeasible");
  throwsCode(() => solve(floats, { into: into.subarray(1) }), "invalid", /into has 7 numbers, but the shape needs 8/);
  throwsCode(() => solve(floats, { into: new Float32Array(8) }), "invalid", /into must be a Float64Array/);
  throwsCode(() => solve(dilemma, { into }), "invalid", /into needs payoffs that are a Float64Array/);
  assert.ok(into.every((number) => number === 99));
  structuredClone(into.buffer, { transfer: [into.buffer] });
  throwsCode(() => solve(floats, { into }), "invalid", /into has 0 numbers/);
});

test("memory doesn't grow over repeated calls", () => {
  const floats = floatProblem(1, "zero-sum", [2000, 100], 1000);
  const round = () => [solve(floats), costMap(floats), solve(dilemma), assert.throws(() => solve({ ...floats, target: [9999, 0] }))];
  round();
  const size = memory.buffer.byteLength;
  for (let count = 0; count < 30; count++) round();
  assert.equal(memory.buffer.byteLength, size);
});

test("five million entries and a million levels are within the limits", () => {
  assert.equal(solve(floatProblem(1, "zero-sum", [50_000, 100], 1_000_000)).payoffs.length, 5_000_000);
  const omega = Array.from({ length: 1_000_000 }, (_, level) => level);
  const { cost, changes } = solve({ kind: "zero-sum", payoffs: Array(2500).fill(Array(2000).fill(7)), omega, target: [0, 0] });
  assert.deepEqual([cost, changes.length], ["3999", 2000]);
});

test("a mix is answered with `mix` in place of `target`, and only it makes a document version 2", () => {
  const pennies = { kind: "zero-sum", payoffs: [[1, -1], [-1, 1]], omega: "integers" };
  const mixed = { ...pennies, mix: [[0.25, "3/4"], [0.5, 0.5]] };
  const solution = solve(mixed);
  assert.deepEqual([solution.mix, "target" in solution, solution.optimal], [[["1/4", "3/4"], ["1/2", "1/2"]], false, true]);
  assert.deepEqual(analyze({ ...pennies, payoffs: solution.payoffs }).equilibria, [solution.mix]);
  assert.deepEqual(costMap(mixed), costMap(pennies));
  assert.deepEqual([pennies, mixed].map((problem) => parse(format(problem, "json")).version), [1, 2]);
  throwsCode(() => solve({ ...mixed, payoffs: Float64Array.of(1, -1, -1, 1), shape: [2, 2], omega: [0, 1] }), "invalid");
});

test("every call works at the letters' values, and a table's letters are only offered", () => {
  const fined = { kind: "general-sum", payoffs: [[[8, 2], ["11 - f", "4 - f"]], [[8, "11 - f"], [2, "4 - f"]]], letters: { f: { value: "5/2" } }, omega: "0..12 step 1/2" };
  const inNumbers = { kind: fined.kind, payoffs: [[[8, 2], [8.5, 1.5]], [[8, 8.5], [2, 1.5]]], omega: fined.omega };
  for (const call of [solve, costMap, analyze, (game) => format(game, "csv"), (game) => format({ ...game, target: [0, 0] }, "lp")]) assert.deepEqual(call(fined), call(inNumbers));
  assert.deepEqual(parse(format(fined, "json")), { version: 3, ...fined });
  assert.throws(() => parse("a\tb\n3\t4"), (error) => error.readings[0].problem.letters.b.value === 2 && /starting guesses/.test(error.message));
});
