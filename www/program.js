// Runs HiGHS on an integer program, in a worker that is fetched from our own site only when asked.

/** @param {URL} script */
function startWorker(script) {
  if (script.origin === self.origin) return new Worker(script);
  // A worker must come from the page's own origin, but may then load its code from another.
  return new Worker(URL.createObjectURL(new Blob([`importScripts(${JSON.stringify(script.href)})`], { type: "text/javascript" })));
}

/**
 * @param {URL} site
 * @param {string} program An LP file.
 * @param {(finding: ProgramFinding) => void} done
 * @returns {() => void} Stops it.
 */
export function solveProgram(site, program, done) {
  try {
    const worker = startWorker(new URL(FILES.highsWorker, site));
    /** @param {ProgramFinding} finding */
    const finish = (finding) => {
      worker.terminate();
      done(finding);
    };
    worker.addEventListener("message", ({ data }) => finish(data));
    worker.addEventListener("error", (event) => (event.preventDefault(), finish({ isLoaded: false })));
    worker.postMessage({ program, wasm: new URL(FILES.highs, site).href }, []);
    return () => worker.terminate();
  } catch {
    setTimeout(done, 0, { isLoaded: false });
    return () => {};
  }
}
