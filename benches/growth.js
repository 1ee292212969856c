// Usage: node benches/growth.js ROWS copy|one|best|map
// Prints the time, the wasm memory that the calls took, and that memory after ten more calls.
import { costMap, memory, solve } from "../tests/support/package.js";
import { floatProblem } from "../tests/support/random.js";
import { time } from "./measure.js";

const game = floatProblem(1, "zero-sum", [Number(process.argv[2]), 100], 1000);
const call = { copy: () => game.payoffs.slice(), one: () => solve(game), best: () => solve({ ...game, target: undefined }), map: () => costMap(game) }[process.argv[3]];
const idle = memory.buffer.byteLength;
const [milliseconds, peak] = [time(call), memory.buffer.byteLength - idle];
for (let round = 0; round < 10; round++) call();
console.log(JSON.stringify([milliseconds, peak, memory.buffer.byteLength - idle]));
