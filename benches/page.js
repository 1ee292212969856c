// The page in Chromium: a keystroke or a drag to the painted result, long work, and the first visit.
import { gzipSync } from "node:zlib";
import { PROJECTOR, launch, linkTo, serveSite } from "../tests/support/browser.js";
import { firstDownload } from "../tests/support/download.js";
import { randomProblem } from "../tests/support/random.js";
import { figure, median, ms, table } from "./measure.js";

const FRAME = 1000 / 60;

/**
 * Runs in the page. Each edit starts a frame, and a message posted from there arrives once it is painted.
 * A drag needs the mouse to be down on the first payoff, and moves it by one level at a time.
 */
async function timeEdits(how) {
  const input = document.querySelector(how === "slide" ? ".letter [type=range]" : "[data-entry]");
  const { x, y, width, height } = input.getBoundingClientRect();
  const edit = {
    type(turn) {
      input.focus();
      document.execCommand("selectAll");
      document.execCommand("insertText", false, String((turn * 7) % 10));
    },
    drag(turn) {
      const up = 20 * (1 + (turn % 3));
      input.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, clientX: x + width / 2, clientY: y + height / 2 - up }));
    },
    slide(turn) {
      input.value = (turn * 7) % 100;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    },
  }[how];
  const spent = [];
  for (let turn = 0; turn < 31; turn++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    await new Promise(requestAnimationFrame);
    const before = input.value;
    const start = performance.now();
    const { port1, port2 } = new MessageChannel();
    edit(turn);
    await new Promise((resolve) => (port1.addEventListener("message", resolve), port1.start(), port2.postMessage(0, [])));
    spent.push(performance.now() - start);
    if (turn > 0 && input.value === before) throw new Error(`To ${how} changed nothing.`);
  }
  return spent;
}

async function timeDrag(page) {
  const input = page.locator("[data-entry]").first();
  await input.fill("0");
  await input.hover();
  await page.mouse.down();
  return median(await page.evaluate(timeEdits, "drag"));
}

/** Each player pays f for each of their last `count` actions. */
function withFine(problem, count) {
  const fined = (table, player) => table.map((row, i) => row.map((payoff, j) => ([i, j][player] >= table.length - count ? `${payoff} - f` : payoff)));
  return { ...problem, payoffs: problem.payoffs.map(fined), letters: { f: { value: 1 } }, omega: "-20..10" };
}

/** Megabits a second, and the latency in milliseconds. */
const LINKS = { "a slow link": [1.6, 150], "4G": [9, 60] };

/**
 * From asking for the page to its first cost, with an empty cache and gzip: the median of five visits.
 * @param {() => Promise<import("playwright-core").Page>} newPage
 * @param {number[]} link One of `LINKS`.
 */
async function firstAnswer(newPage, [megabits, latency]) {
  const zipped = {};
  const site = await serveSite(({ body, headers }, path) => ({ body: (zipped[path] ??= gzipSync(body, { level: 9 })), headers: { ...headers, "content-encoding": "gzip" } }));
  const bytesPerSecond = (megabits * 1e6) / 8;
  const visit = async (page) => {
    const network = await page.context().newCDPSession(page);
    await network.send("Network.enable");
    await network.send("Network.emulateNetworkConditions", { offline: false, latency, downloadThroughput: bytesPerSecond, uploadThroughput: bytesPerSecond });
    await page.goto(site.url, { waitUntil: "commit" });
    return (await page.waitForFunction(() => document.querySelector("[data-cost]") && performance.now())).jsonValue();
  };
  const times = [];
  try {
    while (times.length < 6) {
      const page = await newPage();
      times.push(await visit(page).finally(() => page.close()));
    }
  } finally {
    site.close();
  }
  // The first visit also waits for the server to compress the files.
  return median(times.slice(1));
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
      const spent = await withGame(problem, async (page) => median(await page.evaluate(timeEdits, "type")));
      rows.push([`Keystroke to painted result, ${kind} ${size}×${size}`, `${ms(spent)}, ${figure(spent / FRAME)} frames`]);
      if (size > 10) continue;
      const dragged = await withGame(problem, timeDrag);
      rows.push([`A step of a drag to painted result, ${kind} ${size}×${size}`, `${ms(dragged)}, ${figure(dragged / FRAME)} frames`]);
    }
    for (const [view, fined] of [["analyse", 1], ["change", 1], ["change", 3]]) {
      const spent = await withGame(withFine(randomProblem(1, "general-sum", [4, 4], { places: 0 }), fined), async (page) => {
        await page.locator(`[data-view=${view}]`).click();
        return median(await page.evaluate(timeEdits, "slide"));
      });
      rows.push([`A step of a slider to painted result, 4×4 with a letter in ${8 * fined} payoffs, view=${view}`, `${ms(spent)}, ${figure(spent / FRAME)} frames`]);
    }
    const listing = await withGame(randomProblem(1, "general-sum", [10, 10]), async (page) => {
      await page.locator("[data-view=analyse]").click();
      return until(page, () => document.querySelector(".listing") !== null);
    });
    rows.push(["All equilibria of a 10×10 game", ms(listing)]);
    const proofs = [];
    for (let seed = 0; seed < 3; seed++) {
      const problem = randomProblem(seed, "markov", [12, 3, 3], { levels: 7 });
      proofs.push(await withGame(problem, (page) => until(page, () => document.querySelector(".status").ariaBusy === "false")));
    }
    rows.push(["Proving three 12-state Markov games optimal", proofs.map(ms).join(", ")]);
    rows.push(["Download before the first answer, gzipped", `${figure((await firstDownload(await newPage())) / 1000)} KB`]);
    for (const [name, link] of Object.entries(LINKS)) {
      rows.push([`First answer on ${name}: ${link[0]} Mbit/s, with ${link[1]} ms of latency`, ms(await firstAnswer(newPage, link))]);
    }
    return table(`The page, in Chromium ${browser.version().split(".")[0]}`, ["Work", "Measured"], rows);
  } finally {
    await browser.close();
    site.close();
  }
}
