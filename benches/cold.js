// Usage: node benches/cold.js NAME
// Prints the median time of this process's first nine calls, on a float game that benches/floats.js wrote.
import { readFileSync } from "node:fs";
import { solve } from "../tests/support/package.js";
import { FOLDER, median, once } from "./measure.js";

const name = process.argv[2];
/** @param {string} part */
const floats = (part) => new Float64Array(new Uint8Array(readFileSync(`${FOLDER}/${name}.${part}`)).buffer);
const game = { ...JSON.parse(readFileSync(`${FOLDER}/jobs.json`, "utf8"))[name], payoffs: floats("payoffs"), omega: floats("omega") };
console.log(median(Array.from({ length: 9 }, () => once(() => solve(game)))));
