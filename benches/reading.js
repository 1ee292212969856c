// Usage: node benches/reading.js FILE
// Prints the time that parsing it takes, and the wasm memory that the first time took.
import { readFileSync } from "node:fs";
import { memory, parse } from "../tests/support/package.js";
import { time } from "./measure.js";

const data = readFileSync(process.argv[2]);
const idle = memory.buffer.byteLength;
parse(data);
const peak = memory.buffer.byteLength - idle;
console.log(JSON.stringify([time(() => parse(data)), peak]));
