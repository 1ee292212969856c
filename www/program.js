// Runs HiGHS on an integer program, in a worker that is fetched from our own site only when asked.

/** @param {URL} script */
function startWorker(script) {
  if (script.origin === self.origin) return new Worker(script);
  // A worker must come from the page's own origin, but may then load its code from another.
  return new Worker(URL.createObjectURL(new Blob([`importScripts(${JSON.stringify(script.href)})`], { type: "text/javascript" })));
}

/**
 * @param {URL | undefined} site The single file has none, and so can't load HiGHS.
 * @param {string} program An LP file.
 * @returns {{ finding: Promise<ProgramFinding>, stop: () => void }} `stop` must be called in the end, to free the worker.
 */
export function solveProgram(site, program) {
  /** @type {Worker | undefined} */
  let worker;
  /** @type {Promise<ProgramFinding>} */
  const finding = new Promise((resolve, reject) => {
    worker = startWorker(new URL(FILES.highsWorker, site));
    worker.addEventListener("message", ({ data }) => resolve(data));
    worker.addEventListener("error", (event) => (event.preventDefault(), reject(event)));
    worker.postMessage({ program, wasm: new URL(FILES.highs, site).href }, []);
  });
  return { finding: finding.catch(() => ({ isLoaded: false })), stop: () => worker?.terminate() };
}
