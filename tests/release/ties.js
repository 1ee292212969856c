// Seeded problems that have many equally cheap answers, and digests of the ones that a package gives.
import { createHash } from "node:crypto";
import { floatProblem, randomMix, randomProblem } from "../support/random.js";

const markov = (seed, axes) => ({ ...randomProblem(seed, "markov", axes, { places: 0 }), omega: "-10..10 step 2", discount: seed % 2 ? 0.9 : 0.5 });
const manyPlayers = (seed, places) => ({
  ...floatProblem(seed, "general-sum", [4, 3, 4, 2, 3], 1, { payoff: (draw) => Number((draw * 20 - 10).toFixed(places)) }),
  omega: Array.from({ length: 201 }, (_, level) => (level - 100) / 10),
});
/** For each family, the problem that a seed gives. tests/fixtures/ties*.json have a digest for each seed from 0. */
export const FAMILIES = {
  "a policy": (seed) => markov(seed, [5, 2, 2]),
  "the best policy": (seed) => ({ ...markov(seed, [3, 2, 2]), target: undefined }),
  "many players in floats": (seed) => manyPlayers(seed, seed % 4),
  "a zero-sum mix on a long range": (seed) => ({ ...randomMix(seed, "zero-sum", 3, 2 + (seed % 2), 50), omega: seed % 3 ? "0..60" : "integers" }),
  "a general-sum mix on the integers": (seed) => ({ ...randomMix(seed, "general-sum", 3, 2, 20), omega: "integers", concept: seed % 2 ? "strict-nash" : "unique-nash" }),
};

/** Which of the equally cheap games a solution is. */
export const choiceOf = ({ target, payoffs }) => JSON.stringify([target, [...payoffs]]);

export const digestOf = (choice) => createHash("sha256").update(choice).digest("hex").slice(0, 8);
