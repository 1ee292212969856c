// The page in Chromium: a keystroke to the painted result, long work, and the first download.
import { PROJECTOR, launch, linkTo, serveSite } from "../tests/support/browser.js";
import { firstDownload } from "../tests/support/download.js";
import { randomProblem } from "../tests/support/random.js";
import { figure, median, ms, table } from "./measure.js";

const FRAME = 1000 / 60;

/** Runs in the page. Each edit starts a frame, and a message posted from there arrives once it is painted. */
async function timeKeystrokes() {
  const [input, spent] = [document.querySelector("[data-entry]"), []];
  input.focus();
  for (let digit = 0; digit < 31; digit++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    await new Promise(requestAnimationFrame);
    const [start, { port1, port2 }] = [performance.now(), new MessageChannel()];
    document.execCommand("selectAll");
    document.execCommand("insertText", false, String((digit * 7) % 10));
    await new Promise((resolve) => (port1.addEventListener("message", resolve), port1.start(), port2.postMessage(0, [])));
    spent.push(performance.now() - start);
  }
  return spent;
}

export async function keystrokes() {
  const [browser, site] = [await launch(), await serveSite()];
  const newPage = () => browser.newPage({ viewport: PROJECTOR, serviceWorkers: "block" });
  /** @type {(problem: object, measure: (page: import("playwright-core").Page) => Promise<number>) => Promise<number>} */
  const withGame = async (problem, measure) => {
    const page = await newPage();
    await page.goto(site.url + linkTo(problem));
    await page.locator("[data-cost]").waitFor();
    return measure(page).finally(() => page.close());
  };
  /** @type {(page: import("playwright-core").Page, condition: () => unknown) => Promise<number>} */
  const until = async (page, condition) => {
    const start = performance.now();
    await page.waitForFunction(condition, null, { polling: 20, timeout: 120_000 });
    return performance.now() - start;
  };
  try {
    const rows = [];
    for (const [kind, size] of [["zero-sum", 10], ["general-sum", 10], ["zero-sum", 30], ["general-sum", 30]]) {
      const problem = { ...randomProblem(1, kind, [size, size], { places: 0 }), omega: "-10..10" };
      const spent = await withGame(problem, async (page) => median(await page.evaluate(timeKeystrokes)));
      rows.push([`Keystroke to painted result, ${kind} ${size}×${size}`, `${ms(spent)}, ${figure(spent / FRAME)} frames`]);
    }
    const listing = await withGame(randomProblem(1, "general-sum", [10, 10]), async (page) => {
      await page.getByRole("tab", { name: "Equilibria" }).click();
      return until(page, () => document.querySelectorAll(".listing").length === 2);
    });
    rows.push(["All equilibria of a 10×10 game, before and after", ms(listing)]);
    const proofs = [];
    for (let seed = 0; seed < 3; seed++) {
      const problem = randomProblem(seed, "markov", [12, 3, 3], { levels: 7 });
      proofs.push(await withGame(problem, (page) => until(page, () => document.querySelector(".status").ariaBusy === "false")));
    }
    rows.push(["Proving three 12-state Markov games optimal", proofs.map(ms).join(", ")]);
    rows.push(["Download before the first answer, gzipped", `${figure((await firstDownload(await newPage())) / 1000)} KB`]);
    return table(`The page, in Chromium ${browser.version().split(".")[0]}`, ["Work", "Measured"], rows);
  } finally {
    await browser.close();
    site.close();
  }
}
