// The Float64Array path beside NumPy's rounding: one target, cold and warm, the best and the map.
import { execFileSync } from "node:child_process";
import { costMap, solve } from "../tests/support/package.js";
import { floatProblem } from "../tests/support/random.js";
import { inPython, median, ms, natively, table, time, times } from "./measure.js";

/** @param {object} [shaping] */
const paperSized = (shaping) => floatProblem(1, "zero-sum", [5000, 100], 1000, shaping);
/** @param {number} levels */
const eightPlayers = (levels) => floatProblem(1, "general-sum", Array(8).fill(4), levels);
/** @param {number} draw */
const uniform = (draw) => draw * 20 - 10;
/** @param {string} name */
const cold = (name) => median(Array.from({ length: 5 }, () => Number(execFileSync("node", ["benches/cold.js", name], { encoding: "utf8" }))));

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
  const [native, python] = [natively(games), inPython(games)];
  const rows = Object.entries(games).flatMap(([name, game]) => {
    const into = new Float64Array(game.payoffs.length);
    /** @type {Record<string, number>} */
    const wasm = {
      cold: cold(name),
      one: time(() => solve(game)),
      into: time(() => solve(game, { into })),
      best: time(() => solve({ ...game, target: undefined }, { into })),
      map: time(() => costMap(game)),
    };
    /** @param {Record<string, number>} timings */
    const leads = (timings) => Object.keys(wasm).map((call) => (call in timings ? times(python[name].one, timings[call]) : ""));
    return [
      [name, ms(python[name].one), "wasm", ...leads(wasm)],
      ["", "", "native", ...leads(native[name])],
    ];
  });
  const head = ["Game, 1000 levels", "NumPy", "", "One target, cold", "Warm", "Warm, with `into`", "The best target", "The cost map"];
  return `${table("Floats: how many times as fast as NumPy's rounding alone", head, rows)}\n\n${python.versions}`;
}
