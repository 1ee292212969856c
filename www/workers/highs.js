// Solves one integer program. The build puts HiGHS's own loader, `Module`, before this.

/** @type {typeof import("highs").default} */
const loadHighs = Reflect.get(self, "Module");

self.addEventListener("message", async (event) => {
  const { program, wasm } = /** @type {MessageEvent<{ program: string, wasm: string }>} */ (event).data;
  try {
    const highs = await loadHighs({ locateFile: () => wasm });
    const start = performance.now();
    const { Status, ObjectiveValue } = highs.solve(program, { mip_rel_gap: 0, mip_abs_gap: 1e-9 });
    self.postMessage({ status: Status, cost: ObjectiveValue, milliseconds: performance.now() - start }, []);
  } catch {
    self.postMessage(null, []);
  }
});
