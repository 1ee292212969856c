import { gzipSync } from "node:zlib";
import { neverIdle } from "./background.js";
import { serveSite } from "./browser.js";

/** The gzipped bytes of everything that the page fetches before it shows a cost. */
export async function firstDownload(page) {
  let bytes = 0;
  const site = await serveSite((reply) => ((bytes += gzipSync(reply.body, { level: 9 }).length), reply));
  try {
    await neverIdle(page);
    await page.goto(site.url);
    await page.locator("[data-cost]").waitFor();
    return bytes;
  } finally {
    site.close();
  }
}
