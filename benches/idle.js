// The page in Chromium: how soon it leaves the processor alone, and how long it holds up a click.
import { PROJECTOR, launch, linkTo, servePage, serveSite } from "../tests/support/browser.js";
import { randomProblem } from "../tests/support/random.js";
import { figure, median, ms, table } from "./measure.js";

/** With no slice of work for this long, a page is idle. */
const QUIET_MS = 1500;
const SEEDS = [0, 1, 2, 3, 4];

/** Runs in the page. Each slice of work opens a channel. */
function watch() {
  const seen = Object.assign(window, { lastSlice: 0, longestTask: 0, memories: [] });
  seen.MessageChannel = new Proxy(MessageChannel, { construct: (Channel) => ((seen.lastSlice = performance.now()), new Channel()) });
  new PerformanceObserver((tasks) => (seen.longestTask = Math.max(seen.longestTask, ...tasks.getEntries().map((task) => task.duration)))).observe({ type: "longtask" });
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...module) => {
    const made = await instantiate(...module);
    seen.memories.push((made.instance ?? made).exports.memory);
    return made;
  };
}

/** @type {(seed: number, size: number) => object} */
const game = (seed, size) => ({ ...randomProblem(seed, "general-sum", [size, size], { places: 0 }), omega: "-10..10" });

export async function idle() {
  const [browser, site] = [await launch(), await serveSite()];
  /** Opens `url`, does `then` once it is idle, and waits again. @type {(url: string, then?: () => void) => Promise<Record<string, number>>} */
  const visit = async (url, then) => {
    const page = await browser.newPage({ viewport: PROJECTOR, serviceWorkers: "block" });
    const settled = () => page.waitForFunction((quiet) => performance.now() - lastSlice > quiet, QUIET_MS, { polling: 100, timeout: 120_000 });
    await page.addInitScript(watch);
    await page.goto(url);
    await page.locator("[data-cost]").first().waitFor();
    await page.waitForTimeout(QUIET_MS).then(settled);
    if (then) await page.evaluate(then).then(() => page.waitForTimeout(2 * QUIET_MS));
    const figures = () => ({ lastSlice, longestTask, bytes: memories.reduce((total, { buffer }) => total + buffer.byteLength, 0) });
    return page.evaluate(figures).finally(() => page.close());
  };
  /** @type {(open: (seed: number) => Promise<Record<string, number>>) => Promise<(name: string) => number>} */
  const medians = async (open) => {
    const visits = [];
    for (const seed of SEEDS) visits.push(await open(seed));
    return (name) => median(visits.map((figures) => figures[name]));
  };
  /** @param {number} seed */
  const twentyEmbeds = async (seed) => {
    const embeds = Array.from({ length: 20 }, (_, index) => `<game-changer><script type="application/json">${JSON.stringify(game(20 * seed + index, 10))}</script></game-changer>`);
    const course = await servePage(`<script src="${site.url}embed.js"></script>${embeds.join("")}`);
    return visit(course.url).finally(() => course.close());
  };
  const openAnalyse = () => {
    window.longestTask = 0;
    setTimeout(() => document.querySelector("[data-view=analyse]").click());
  };
  /** @param {(name: string) => number} of */
  const atRest = (of) => `Idle after ${ms(of("lastSlice"))}, at ${figure(of("bytes") / 1e6)} MB`;
  try {
    const analyse = await medians((seed) => visit(site.url + linkTo(game(seed, 30)), openAnalyse));
    return table("The page at rest", ["Work", "Measured"], [
      ["Opening a 14×14 game", atRest(await medians((seed) => visit(site.url + linkTo(game(seed, 14)))))],
      ["Opening a page of twenty 10×10 embeds", atRest(await medians(twentyEmbeds))],
      ["The longest task in opening Analyse at 30×30", analyse("longestTask") ? ms(analyse("longestTask")) : "Under 50 ms"],
    ]);
  } finally {
    await browser.close();
    site.close();
  }
}
