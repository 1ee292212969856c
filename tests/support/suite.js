// What every browser test file shares: one browser, one site, and a fresh visitor for each test.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import jsQR from "jsqr";
import { PROJECTOR, launch, serveSite, user } from "./browser.js";

export const site = await serveSite();
const browser = await launch();
after(async () => {
  await browser.close();
  site.close();
});

/** A test that fails if the page throws, panics or asks anything of a server that isn't on loopback. */
export function browserTest(name, options, body = options) {
  test(name, async (t) => {
    const context = await browser.newContext({ viewport: PROJECTOR, serviceWorkers: "block", ...(body === options ? {} : options) });
    const [page, faults] = [await context.newPage(), []];
    context.setDefaultTimeout(30_000);
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => message.text().includes("panicked") && faults.push(message.text()));
    context.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && faults.push(request.url()));
    const visit = async (hash = "", url = site.url) => {
      await page.goto("about:blank");
      await page.goto(url + hash);
      await page.locator("[data-headline]").first().waitFor();
    };
    /** Ends a server with the test. */
    const using = (server) => (t.after(() => server.close()), server);
    try {
      await body({ page, context, visit, using, you: user(page) });
    } finally {
      await context.close();
      assert.deepEqual(faults, []);
    }
  });
}

export async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return { name: download.suggestedFilename(), bytes: Buffer.concat(await (await download.createReadStream()).toArray()) };
}

/** The text of the QR code that `locator`'s SVG draws. */
export async function scanned(locator) {
  const { side, pixels } = await locator.evaluate(async (svg) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg.outerHTML)}` });
    await image.decode();
    const size = image.width * 3;
    const context = new OffscreenCanvas(size, size).getContext("2d");
    context.drawImage(image, 0, 0, size, size);
    return { side: size, pixels: [...context.getImageData(0, 0, size, size).data] };
  });
  return jsQR(Uint8ClampedArray.from(pixels), side, side).data;
}
