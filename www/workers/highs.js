// Solves one integer program. The build puts HiGHS's own loader, `Module`, before this.

/** @type {typeof import("highs").default} */
const loadHighs = Reflect.get(self, "Module");

/**
 * @param {string} program An LP file.
 * @param {string} wasm The address of HiGHS's module.
 * @returns {Promise<ProgramFinding>}
 */
async function solve(program, wasm) {
  const highs = await loadHighs({ locateFile: () => wasm }).catch(() => undefined);
  if (!highs) return { isLoaded: false };
  try {
    const start = performance.now();
    const { Status, Columns } = highs.solve(program, { mip_rel_gap: 0, mip_abs_gap: 1e-9 });
    const milliseconds = performance.now() - start;
    const ones = Object.entries(Columns).filter(([name, column]) => name.startsWith("x_") && column.Primal > 0.5);
    return { isLoaded: true, status: Status, ones: ones.map(([name]) => name), milliseconds };
  } catch {
    return { isLoaded: true };
  }
}

self.addEventListener("message", async (event) => {
  const { program, wasm } = /** @type {MessageEvent<{ program: string, wasm: string }>} */ (event).data;
  self.postMessage(await solve(program, wasm), []);
});
