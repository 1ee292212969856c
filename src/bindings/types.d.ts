/** Means exactly what is written: `0.1` is one tenth. Text may be `"1/3"`, `"-2.5"` or `"1e-3"`. */
export type Numeric = number | string | bigint;
/** An exact integer, decimal or fraction. */
export type Exact = string;
export type Nested<T> = (T | Nested<T>)[];

export interface Rules {
  /** Entries that may not change, each an index path into `payoffs`. */
  locked?: number[][];
  /** The way each payoff may move. Default: `any`. */
  direction?: "any" | "raise" | "lower";
  /** What a general-sum target must become. Default: `dominant`, or `unique-nash` for a `mix`. */
  concept?: "dominant" | "iterated-dominance" | "unique-nash" | "strict-nash";
}

/** The problem document. Indices start at 0. */
export interface Problem extends Rules {
  /** Written as 2 only with `mix` or `unique-nash`, and as 3 only with letters or arithmetic in a payoff. */
  version?: 1 | 2 | 3;
  kind: "zero-sum" | "general-sum" | "markov";
  /** Zero-sum: `[row][column]`. General-sum: `[player][a1]…[an]`. Markov: `[state][row][column]`. */
  payoffs: Nested<Numeric>;
  /** What lets a payoff be text such as `"11 - f"`. `from` and `to` bound only the page's slider. */
  letters?: Record<string, { value: Numeric; from?: Numeric; to?: Numeric }>;
  /** A list, or text such as `"0..10"`, `"0..1 step 1/4"`, `"F=0, A=4"` or `"integers"`. Needed only to solve. */
  omega?: Numeric[] | string;
  /** An action for each player; Markov: a `[row, column]` for each state. Absent: find the best. */
  target?: number[] | number[][];
  /** In place of `target`: each player's probabilities, which sum to exactly 1. */
  mix?: Numeric[][];
  /** The designer's value V of each profile, or `"sum"` for the sum of the original payoffs. Absent: 0. */
  value?: Nested<Numeric> | "sum";
  /** Markov: `[state][row][column][next state]`. */
  transitions?: Numeric[][][][];
  /** Markov: γ, at least 0 and below 1. */
  discount?: Numeric;
  title?: string;
  players?: string[];
  actions?: string[][];
  states?: string[];
}

export interface Solution {
  target: number[] | number[][];
  cost: Exact;
  /** V(target) − cost. */
  objective: Exact;
  /** Shaped like the problem's. */
  payoffs: Nested<Exact>;
  changes: { entry: number[]; from: Exact; to: Exact }[];
  /** From a search: whether it proved that nothing is better. */
  optimal?: boolean;
  /** From a search: no game that installs the target costs less. */
  lowerBound?: Exact;
}

/** The answer to a problem that has a `mix`. Its V is the expected one. */
export interface MixedSolution extends Omit<Solution, "target"> {
  mix: Exact[][];
}

/** A large generated game. The target is still exactly strict; only costs are rounded. */
export interface FloatProblem extends Rules {
  version?: 1;
  kind: "zero-sum" | "general-sum";
  /** Flat and row-major. */
  payoffs: Float64Array;
  /** The dimensions that `payoffs` would have if it were nested. */
  shape: number[];
  omega: Float64Array | number[];
  target?: number[];
  value?: Float64Array | number[];
}

export interface FloatOptions {
  /** Takes the changed payoffs, and is returned as `payoffs`. It may be the problem's own. A call that throws leaves it as it was. */
  into?: Float64Array;
}

export interface FloatSolution {
  target: number[];
  cost: number;
  objective: number;
  payoffs: Float64Array;
}

export interface Analysis {
  /** Each player's probabilities, for every extreme equilibrium if `complete`. Otherwise for every pure one, and for at least one if there are two players. */
  equilibria: Exact[][][];
  /** Each player's expected payoff, for each equilibrium. */
  payoffs: Exact[][];
  /** Indices into `equilibria`, by connected set. A set of several holds infinitely many equilibria. Empty unless `complete`. */
  components: number[][];
  /** True unless there are two players. */
  pureOnly: boolean;
  /** The value of a zero-sum game. */
  value?: Exact;
}

export interface FullAnalysis extends Analysis {
  /** Whether `equilibria` is known to hold every extreme equilibrium. */
  complete: boolean;
  /** The Pareto-efficient pure profiles. Absent only in a very large game of three or more players. */
  pareto?: number[][];
  /** What each player can make sure of, and how. Absent if a player's linear program is past the limit. */
  maximin?: { strategy: Exact[]; value: Exact }[];
}

export interface CorrelatedOptions {
  /** One for each player, of any sign. Default: 1 each. */
  weights?: Numeric[];
  /** Whether players commit to the advice before they hear it. */
  coarse?: boolean;
}

export interface Correlated {
  /** The probability of each profile: `[a1]…[an]`. */
  distribution: Nested<Exact>;
  /** Each player's expected payoff. */
  payoffs: Exact[];
}

export interface SearchOptions {
  /** Where a search stops, in units of very roughly a microsecond. Default: 10,000,000. */
  workLimit?: number;
}

/** Settles a table that can be read in more than one way. */
export interface TableOptions {
  delimiter?: "tab" | "semicolon" | "comma" | "space";
  /** What a comma inside a cell means. */
  comma?: "pair" | "decimal" | "thousands";
  /** Where the actions' names are. */
  names?: "none" | "top" | "side" | "both";
}

/** What every call throws. The module keeps working afterwards. */
export interface GameChangerError extends Error {
  /** `internal`: the checker rejected the solver's own answer, and the input is not at fault. */
  code: "invalid" | "infeasible" | "too-large" | "internal";
  /** From `parse`, if the text could be more than one game: each of them, the likeliest first. */
  readings?: { description: string; problem: Problem }[];
}

/** The cheapest game, in L1, with payoffs in Ω in which the target is installed. */
export function solve(problem: Problem & { mix: Numeric[][] }, options?: SearchOptions): MixedSolution;
export function solve(problem: Problem, options?: SearchOptions): Solution;
export function solve(problem: FloatProblem, options: FloatOptions | undefined): FloatSolution;
export function solve(problem: FloatProblem): FloatSolution;

/** The cost of installing each profile; `null`, or NaN among floats, where it can't be done. */
export function costMap(problem: Problem, options?: SearchOptions): Nested<Exact | null>;
export function costMap(problem: FloatProblem): Float64Array;

/** A zero-sum or general-sum game's equilibria. With `partial`, one that is too large to list them all gets some. */
export function analyze(problem: Problem, options: { partial?: boolean }): FullAnalysis;
export function analyze(problem: Problem): FullAnalysis;

/** A correlated equilibrium with the greatest weighted sum of the players' expected payoffs. */
export function correlated(problem: Problem, options?: CorrelatedOptions): Correlated;

/** Reads JSON, a Gambit `.nfg` file, a workbook or a table. The content decides the format; `fileName` is for messages. */
export function parse(data: Uint8Array | string, fileName?: string, options?: TableOptions): Problem;

/** Writes the problem or, with `changed`, the game that `solve` turns it into. */
export function format(
  problem: Problem,
  name: "json" | "nfg" | "csv" | "markdown" | "latex" | "latex-letters" | "lp",
  options?: SearchOptions & { changed?: boolean },
): string;
