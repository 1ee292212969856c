// Linear programs for HiGHS, written from the definitions and in floats.
import { at, toFloat } from "./package.js";

export const profiles = ([size, ...rest]) => (size ? Array.from({ length: size }, (_, action) => profiles(rest).map((others) => [action, ...others])).flat() : [[]]);
const actions = (size) => Array.from({ length: size }, (_, action) => action);

/** What `player` gets from `profile`. */
export const utility = ({ kind, payoffs }, player, profile) => (kind === "zero-sum" ? (1 - 2 * player) * toFloat(at(payoffs, profile)) : toFloat(at(payoffs[player], profile)));

const sum = (terms) => terms.map(([weight, name]) => `${weight < 0 ? "-" : "+"} ${Math.abs(weight)} ${name}`).join("\n ");

/** The greatest expectation of `worth` over the correlated, or the coarse correlated, equilibria. */
export function correlatedProgram(problem, axes, worth, { coarse = false } = {}) {
  const expected = (value) => sum(profiles(axes).map((profile) => [value(profile), `p${profile.join("_")}`]));
  const obeys = (player, isTold, instead) =>
    `${expected((profile) => (isTold(profile[player]) ? utility(problem, player, profile) - utility(problem, player, profile.with(player, instead)) : 0))} >= 0`;
  const rows = axes.flatMap((size, player) =>
    actions(size).flatMap((instead) => (coarse ? [obeys(player, () => true, instead)] : actions(size).map((told) => obeys(player, (action) => action === told, instead)))),
  );
  return `Maximize\n ${expected(worth)}\nSubject To\n ${expected(() => 1)} = 1\n ${rows.join("\n ")}\nEnd`;
}

/** The most that `player` can be sure of. */
export function maximinProgram(problem, axes, player) {
  const own = actions(axes[player]);
  const rows = profiles(axes.with(player, 1)).map((others) => `${sum(own.map((action) => [utility(problem, player, others.with(player, action)), `x${action}`]))} - v >= 0`);
  return `Maximize\n v\nSubject To\n ${sum(own.map((action) => [1, `x${action}`]))} = 1\n ${rows.join("\n ")}\nBounds\n v free\nEnd`;
}
