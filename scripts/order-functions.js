// Orders a wasm module's functions so that like code lies together, where gzip's short window can see it.

const CODE_SECTION = 10;
const CUSTOM_SECTION = 0;
const FUNCTION_NAMES = 1;
const HEADER_BYTES = 8;
/** Functions are compared by the runs of this many bytes that they share. */
const RUN = 6;
/** A run that is in more functions than this will be in the window anyway. */
const MOST_SHARERS = 200;
/** The bytes of code just placed with which the next function should have most in common. */
const WINDOW = 16_000;
/** Added to each function's length, so that a tiny one doesn't always seem the most alike. */
const TINY = 20;

/** @param {Buffer} wasm */
function functionBodies(wasm) {
  let at = HEADER_BYTES;
  const readNumber = () => {
    let number = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) number |= ((byte = wasm[at++]) & 0x7f) << shift;
    return number;
  };
  const readSized = () => {
    const size = readNumber();
    return wasm.subarray(at, (at += size));
  };
  while (wasm[at++] !== CODE_SECTION) readSized();
  readNumber();
  return Array.from({ length: readNumber() }, readSized);
}

/**
 * Indices into `bodies`. Each is the one with the greatest share of its runs in the window.
 * @param {Buffer[]} bodies
 */
function likeWithLike(bodies) {
  const runs = bodies.map((body) => [...new Set(Array.from({ length: Math.max(0, body.length - RUN + 1) }, (_, at) => body.readUIntLE(at, RUN)))]);
  /** @type {Map<number, { sharers: number[], inWindow: number }>} */
  const byRun = new Map();
  for (const [index, own] of runs.entries()) {
    for (const run of own) {
      if (!byRun.has(run)) byRun.set(run, { sharers: [], inWindow: 0 });
      byRun.get(run)?.sharers.push(index);
    }
  }
  const overlap = new Float64Array(bodies.length);
  /** @type {(index: number, change: 1 | -1) => void} */
  const moveThroughWindow = (index, change) => {
    for (const run of runs[index]) {
      const entry = byRun.get(run);
      if (!entry || entry.sharers.length > MOST_SHARERS) continue;
      const wasInWindow = entry.inWindow > 0;
      entry.inWindow += change;
      // A rare run counts for more, since it has few other chances.
      if (wasInWindow !== entry.inWindow > 0) for (const sharer of entry.sharers) overlap[sharer] += change / Math.sqrt(entry.sharers.length);
    }
  };
  const waiting = new Set(bodies.keys());
  const order = [];
  for (let oldest = 0, bytes = 0; waiting.size > 0; ) {
    const likeness = (/** @type {number} */ index) => overlap[index] / (runs[index].length + TINY);
    const next = [...waiting].reduce((best, index) => (likeness(index) > likeness(best) ? index : best));
    waiting.delete(next);
    order.push(next);
    moveThroughWindow(next, 1);
    for (bytes += bodies[next].length; bytes > WINDOW && oldest < order.length - 1; oldest++) {
      moveThroughWindow(order[oldest], -1);
      bytes -= bodies[order[oldest]].length;
    }
  }
  return order;
}

/**
 * A number in LEB128.
 * @param {number} number
 * @returns {number[]}
 */
const encoded = (number) => (number < 0x80 ? [number] : [(number & 0x7f) | 0x80, ...encoded(number >> 7)]);
/** @param {ArrayLike<number>} bytes */
const sized = (bytes) => encoded(bytes.length).concat(Array.from(bytes));

/**
 * `wasm`, which must have no names, with names that put its functions in order. wasm-opt can then sort by them.
 * @param {Buffer} wasm
 */
export function namedInOrder(wasm) {
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm))).filter(({ kind }) => kind === "function").length;
  const order = likeWithLike(functionBodies(wasm));
  const names = order.map(() => "");
  for (const [place, index] of order.entries()) names[index] = String(place).padStart(String(order.length).length, "0");
  const entries = names.flatMap((name, index) => [...encoded(imported + index), ...sized(Buffer.from(name))]);
  const section = [...sized(Buffer.from("name")), FUNCTION_NAMES].concat(sized(encoded(names.length).concat(entries)));
  return Buffer.concat([wasm, Buffer.from([CUSTOM_SECTION]), Buffer.from(sized(section))]);
}
