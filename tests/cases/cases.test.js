// Problems with known answers from other solvers, through the built package. `make cases` runs these.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { analyze, at, canonical, costMap, format, parse, solve, throwsCode } from "../support/package.js";

const read = (...path) => readFileSync(join(process.env.CASES, ...path));
const rows = (file) => JSON.parse(read(file).toString());

for (const file of ["normal-form.json", "markov.json", "rules.json"]) {
  test(`every row of ${file}`, () => {
    for (const [index, { problem, cost, objective, error }] of rows(file).entries()) {
      if (error) {
        throwsCode(() => solve(problem), error);
        continue;
      }
      const solution = solve(problem);
      assert.equal(canonical(cost ? solution.cost : solution.objective), canonical(cost ?? objective), `row ${index}`);
      assert.notEqual(solution.optimal, false);
      const cell = problem.kind === "markov" ? [0, ...solution.target[0]] : solution.target;
      assert.equal(at(costMap(problem), cell), solution.cost, `row ${index}'s cost map`);
      // An installed target needs no further change.
      assert.equal(solve({ ...problem, payoffs: solution.payoffs, target: solution.target }).cost, "0");
    }
  });
}

test("every row of unique.json", () => {
  for (const [index, { problem, cost, error }] of rows("unique.json").entries()) {
    if (error) {
      throwsCode(() => solve(problem), error);
      continue;
    }
    const solution = solve(problem);
    assert.deepEqual([canonical(solution.cost), solution.optimal], [canonical(cost), true], `row ${index}`);
    if (problem.target) assert.equal(at(costMap(problem), problem.target), solution.cost, `row ${index}'s cost map`);
    if (problem.concept !== "strict-nash") assert.equal(analyze({ ...problem, payoffs: solution.payoffs }).equilibria.length, 1);
  }
});

test("every row of equilibria.json", () => {
  const sorted = (equilibria) => canonical(equilibria).map((pair) => JSON.stringify(pair)).toSorted();
  for (const [index, { problem, equilibria }] of rows("equilibria.json").entries()) {
    assert.deepEqual(sorted(analyze(problem).equilibria), sorted(equilibria), `row ${index}`);
  }
});

test("Gambit's files read as Gambit reads them, and round-trip", () => {
  for (const [name, payoffs] of Object.entries(rows("nfg/expected.json"))) {
    const problem = parse(read("nfg", name), name);
    assert.deepEqual(canonical(problem.payoffs), canonical(payoffs), name);
    for (const kind of ["json", "nfg", "csv", "markdown", "latex"]) {
      assert.deepEqual(canonical(parse(format(problem, kind)).payoffs), canonical(payoffs), `${name} as ${kind}`);
    }
  }
});

test("the 6×6 game has 75 equilibria", () => {
  assert.equal(analyze(parse(read("nfg", "6x6_game_with_75_eq.nfg"))).equilibria.length, 75);
});

const plain = (game, key) => (key === "payoffs" ? canonical(game.payoffs) : game[key]);

/** The game that `file` is, or those that it could be. */
function outcome(folder, file) {
  try {
    return { games: [parse(read(folder, file), file)] };
  } catch (error) {
    return { error, games: error.readings?.map((reading) => reading.problem) ?? [] };
  }
}

/** The cases say in their own words why these can't simply be read. */
const CAUSES = {
  "accounting-thousands.tsv": /\(7,500\) is the pair 7 and 500.*\(7,500\) is minus 7500/,
  "formulas-unsaved.xlsx": /Cell A6: its formula has not been calculated/,
  "formulas-zero.xlsx": /Cell A6: its formula has not been calculated/,
  "letters-in-first-row.tex": /Line 2, cell 1: “k” is not a number/,
  "gte.xml": /XML from Game Theory Explorer/,
  "nested-pairs.txt": /\[player]\[row]\[column] or \[row]\[column]\[player]/,
  "short-header.csv": /2 column names, but line 2 has 3 payoff cells/,
};

const isGame = (expected) => (game) => Object.keys(expected).every((key) => isDeepStrictEqual(plain(game, key), plain(expected, key)));

test("every table as a teacher has written it", () => {
  for (const [file, { error: cause, mayAsk, ...expected }] of Object.entries(rows("tables/expected.json"))) {
    const { error, games } = outcome("tables", file);
    if (file === "shift-jis.csv") {
      assert.deepEqual(games[0].actions[0], new TextDecoder("shift-jis").decode(read("tables", file)).match(/[^\s,\d]+/g).slice(0, 2));
    } else if (cause) {
      assert.match(error?.message ?? "", CAUSES[file], file);
    } else {
      assert.ok(games.some(isGame(expected)) && (mayAsk || !error), `${file}: ${error?.message ?? JSON.stringify(games)}`);
    }
  }
});

/** These may be refused, but are read. */
const READ_RIGHTLY = {
  "call-negated.py.txt": { kind: "general-sum", payoffs: [[[-7, -2], [-9, -4]], [[-6, -8], [-1, -3]]] },
};

test("every table that is easily misread opens as the right game first, or is refused for the right cause", () => {
  for (const [file, row] of Object.entries(rows("misread/expected.json"))) {
    const { error: cause, mayAsk, mayRefuse: _, ...expected } = READ_RIGHTLY[file] ?? row;
    const { error, games } = outcome("misread", file);
    if (cause) {
      assert.match(error?.message ?? "", CAUSES[file], file);
      // A table with letters is offered whole, with guesses for their values.
      assert.ok(games.every((game) => game.letters && game.payoffs.flat(2).length === 8), file);
    } else {
      const isFair = !error || (mayAsk && games.length > 1);
      assert.ok(isFair && isGame(expected)(games[0]), `${file}: ${error?.message ?? JSON.stringify(games)}`);
    }
  }
});
