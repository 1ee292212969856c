// Timing, tables, and handing the same games to the native and the Python halves.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";

export const FOLDER = resolve("target/bench");

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @type {(count: number, make: (seed: number) => object) => object[]} */
export const seeded = (count, make) => Array.from({ length: count }, (_, seed) => make(seed));

/** @param {() => unknown} work */
export function once(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * The median milliseconds of as many runs as fit in `budget`, and at least five.
 * @param {() => unknown} work
 */
export function time(work, budget = 600) {
  const [times, end] = [[], performance.now() + budget];
  while (times.length < 5 || performance.now() < end) times.push(once(work));
  return median(times);
}

/** @param {number} value */
export const figure = (value) => Number(value.toPrecision(value < 1000 ? 3 : 4)).toLocaleString("en", { maximumSignificantDigits: 4 });
/** @param {number} value */
export const ms = (value) => `${figure(value)} ms`;
/** @type {(top: number, bottom: number) => string} */
export const times = (top, bottom) => `${figure(top / bottom)}×`;

/** @type {(heading: string, head: string[], rows: unknown[][]) => string} */
export function table(heading, head, rows) {
  return `## ${heading}\n\n${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`;
}

/** @param {Record<string, any>} jobs Float problems, or `{ problems, call }`. */
function writeJobs(jobs) {
  const described = Object.entries(jobs).map(([name, { payoffs, omega, ...rest }]) => {
    if (payoffs) for (const [part, floats] of Object.entries({ payoffs, omega })) writeFileSync(`${FOLDER}/${name}.${part}`, floats);
    return [name, rest];
  });
  writeFileSync(`${FOLDER}/jobs.json`, JSON.stringify(Object.fromEntries(described)));
}

/** @type {(jobs: Record<string, any>, command: string, flags: string[]) => any} */
function delegate(jobs, command, flags) {
  writeJobs(jobs);
  return JSON.parse(execFileSync(command, flags, { encoding: "utf8", env: { ...process.env, BENCH_FOLDER: FOLDER } }));
}

/** The path of the native half. */
function buildNative() {
  const log = execFileSync("cargo", ["bench", "--quiet", "--no-run", "--bench", "native", "--message-format=json"], { encoding: "utf8", maxBuffer: Infinity });
  return log.trim().split("\n").map((line) => JSON.parse(line)).findLast(({ target }) => target?.name === "native").executable;
}

/**
 * It is built once in a run, since Cargo would compile the library again for each section.
 * @type {string | undefined}
 */
let native;
/** @param {Record<string, any>} jobs */
export const natively = (jobs) => delegate(jobs, (native ??= buildNative()), []);
/** @param {Record<string, any>} jobs */
export const inPython = (jobs) => delegate(jobs, `${process.env.TOOLS}/peers/bin/python`, ["benches/peers.py", FOLDER]);
