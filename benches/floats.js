// The Float64Array path beside NumPy's rounding: one target, cold and warm, the best and the map.
import { execFileSync } from "node:child_process";
import { costMap, solve } from "../tests/support/package.js";
import { floatProblem } from "../tests/support/random.js";
import { figure, inPython, median, ms, natively, table, time } from "./measure.js";

/** @param {object} [shaping] */
const paperSized = (shaping) => floatProblem(1, "zero-sum", [5000, 100], 1000, shaping);
/** @param {number} levels */
const eightPlayers = (levels) => floatProblem(1, "general-sum", Array(8).fill(4), levels);
/** @param {number} draw */
const uniform = (draw) => draw * 20 - 10;

/** A shared machine's speed drifts, so each round times NumPy again, just before the calls that it is set beside. */
const ROUNDS = 7;
const CALLS = { cold: "One target, cold", one: "Warm", into: "Warm, with `into`", best: "The best target", map: "The cost map" };

/**
 * @param {ReturnType<typeof floatProblem>} game
 * @returns {{ numpy: number, wasm: Record<string, number>, native: Record<string, number> }}
 */
function round(game) {
  const into = new Float64Array(game.payoffs.length);
  return {
    native: natively({ game }).game,
    numpy: inPython({ game }).game.one,
    wasm: {
      cold: Number(execFileSync("node", ["benches/cold.js", "game"], { encoding: "utf8" })),
      one: time(() => solve(game)),
      into: time(() => solve(game, { into })),
      best: time(() => solve({ ...game, target: undefined }, { into })),
      map: time(() => costMap(game)),
    },
  };
}

export function floats() {
  const games = {
    "5000×100": paperSized(),
    "5000×100, clustered Ω": paperSized({ level: (draw) => Math.floor(draw * 5) * 4 - 8 + ((draw * 5) % 1) / 100, payoff: uniform }),
    "5000×100, uneven Ω": paperSized({ level: (draw) => 10 * (2 * draw - 1) ** 5, payoff: uniform }),
    "5000×100, five payoffs": paperSized({ payoff: (draw) => Math.floor(draw * 5) - 2 }),
    "700×700": floatProblem(1, "zero-sum", [700, 700], 1000),
    "general-sum 500×500": floatProblem(1, "general-sum", [500, 500], 1000),
    "8 players, 4 actions": eightPlayers(1000),
    "8 players, even Ω": { ...eightPlayers(1000), omega: Float64Array.from({ length: 1000 }, (_, level) => uniform(level / 999)) },
    "8 players, 10 levels": eightPlayers(10),
  };
  const rows = Object.entries(games).flatMap(([name, game]) => {
    const rounds = Array.from({ length: ROUNDS }, () => round(game));
    /** @param {"wasm" | "native"} build */
    const leads = (build) => Object.keys(CALLS).map((call) => (call in rounds[0][build] ? `${figure(median(rounds.map((each) => each.numpy / each[build][call])))}×` : ""));
    return [
      [name, ms(median(rounds.map(({ numpy }) => numpy))), "wasm", ...leads("wasm")],
      ["", "", "native", ...leads("native")],
    ];
  });
  const head = ["Game, 1000 levels", "NumPy", "", ...Object.values(CALLS)];
  return `${table("Floats: how many times as fast as NumPy's rounding alone", head, rows)}\n\n${inPython({}).versions}`;
}
