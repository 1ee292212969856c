// A mix as an integer program, for HiGHS.
import { sum } from "./measure.js";

/**
 * How a payoff `x` is made a level of Ω: as a whole number of steps, or by a binary for each listed level.
 * @type {(x: string, omega: string | number[]) => { constraints: string[], bounds: string[], wholes: string[] }}
 */
function onALevel(x, omega) {
  if (Array.isArray(omega)) {
    const picks = omega.map((_, index) => `${x}_${index}`);
    const level = picks.map((pick, index) => `${omega[index] < 0 ? "-" : "+"} ${Math.abs(omega[index])} ${pick}`);
    return { constraints: [`${picks.join(" + ")} = 1`, `${level.join(" ")} - ${x} = 0`], bounds: [`${x} free`], wholes: picks };
  }
  const [, low = "-inf", high = "+inf", step] = /^(\d+)\.\.(\d+)(?: step (.+))?$/.exec(omega) ?? [];
  const bounds = [`${low} <= ${x} <= ${high}`];
  return step ? { constraints: [`${step} k${x} - ${x} = 0`], bounds, wholes: [`k${x}`] } : { constraints: [], bounds, wholes: [x] };
}

/**
 * It asks only for an equilibrium, with unplayed actions worse by 1, since being the only one is no linear constraint.
 * The payoff of `table` at `row` and `column` is `x{table}_{row}_{column}`.
 * @param {any} problem Of two players, with whole `weights` in proportion to its mix.
 */
export function mixProgram({ kind, payoffs, omega, weights }) {
  const isZeroSum = kind === "zero-sum";
  const tables = isZeroSum ? [payoffs] : payoffs;
  const entries = tables.flatMap((rows, table) => rows.flatMap((row, i) => row.map((payoff, j) => ({ x: `x${table}_${i}_${j}`, payoff }))));
  const distances = entries.flatMap(({ x, payoff }) => [`d${x} - ${x} >= ${-payoff}`, `d${x} + ${x} >= ${payoff}`]);
  const values = [0, 1].flatMap((player) =>
    weights[player].map((own, action) => {
      const table = isZeroSum ? 0 : player;
      const terms = weights[1 - player].map((weight, other) => `${weight} x${table}_${player ? `${other}_${action}` : `${action}_${other}`}`);
      const worse = player === table ? "<= -1" : ">= 1";
      return `${terms.join(" + ")} - v${player} ${own ? "= 0" : worse}`;
    }),
  );
  if (isZeroSum) values.push(`${sum(weights[0])} v0 - ${sum(weights[1])} v1 = 0`);
  const levels = entries.map(({ x }) => onALevel(x, omega));
  const wholeValues = Array.isArray(omega) || omega.includes("step") ? [] : ["v0 v1"];
  return [
    ["Minimize", entries.map(({ x }) => `d${x}`).join(" + ")],
    ["Subject To", ...distances, ...values, ...levels.flatMap(({ constraints }) => constraints)],
    ["Bounds", "v0 free", "v1 free", ...levels.flatMap(({ bounds }) => bounds)],
    ["General", ...wholeValues, ...levels.flatMap(({ wholes }) => wholes), "End"],
  ].flat().join("\n");
}
