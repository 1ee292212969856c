// Runs HiGHS on an integer program, in a worker that is fetched from our own site only when asked.

/** @param {URL} script */
function startWorker(script) {
  if (script.origin === self.origin) return new Worker(script);
  // A worker must come from the page's own origin, but may then load its code from another.
  return new Worker(URL.createObjectURL(new Blob([`importScripts(${JSON.stringify(script.href)})`], { type: "text/javascript" })));
}

/** @param {{ status: string, cost: number, milliseconds: number }} finding */
function describe({ status, cost, milliseconds }) {
  const time = `${Math.max(1, Math.round(milliseconds))} ms`;
  if (status === "Optimal") return `HiGHS: cost ${Number(cost.toPrecision(12))}, in floating point, in ${time}.`;
  return `HiGHS ended after ${time} with the status “${status}”.`;
}

/**
 * @param {URL} site
 * @param {string} program An LP file.
 * @param {(finding: string) => void} done
 * @returns {() => void} Stops it.
 */
export function solveProgram(site, program, done) {
  const failure = "HiGHS couldn't be loaded here. Export the integer program as an LP file instead.";
  try {
    const worker = startWorker(new URL("highs-worker.js", site));
    /** @param {string} finding */
    const finish = (finding) => {
      worker.terminate();
      done(finding);
    };
    worker.addEventListener("message", ({ data }) => finish(data ? describe(data) : failure));
    worker.addEventListener("error", (event) => (event.preventDefault(), finish(failure)));
    worker.postMessage({ program, wasm: new URL("highs.wasm", site).href }, []);
    return () => worker.terminate();
  } catch {
    setTimeout(done, 0, failure);
    return () => {};
  }
}
