// The three engines behind one small interface: open, run, click, drag, type, resize and screenshot.
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BROWSERS, installed } from "../../../scripts/browsers.js";
import { startChromium, startFirefox } from "./puppeteer.js";
import { startWebKit } from "./webkit.js";

export const ENGINES = [
  { name: "Chromium", executable: BROWSERS.chromium, start: startChromium },
  { name: "Firefox", executable: BROWSERS.firefox, start: startFirefox },
  { name: "WebKit", executable: installed("Xvfb") && installed("WebKitWebDriver"), start: startWebKit },
];

/** Another test can take a driver's port just before it listens, so a start is tried again. A test never is. */
export const launchEngine = (engine) => launchOnce(engine).catch(() => launchOnce(engine));

/** Starts an engine with a home of its own and a proxy that refuses everything, so that it reaches only loopback. */
async function launchOnce({ executable, start }) {
  const home = await mkdtemp(join(tmpdir(), "game-changer-"));
  const proxy = createServer((_, response) => response.writeHead(403).end()).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  const cleanups = [() => rm(home, { recursive: true, force: true, maxRetries: 5 }), () => proxy.close().closeAllConnections()];
  const close = async () => {
    for (const cleanup of cleanups.toReversed()) await Promise.resolve(cleanup()).catch(() => {});
  };
  try {
    const env = { PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8" };
    const driver = await start({ executable, env, proxyPort: proxy.address().port, onClose: (cleanup) => cleanups.push(cleanup) });
    return { ...driver, close };
  } catch (error) {
    await close();
    throw error;
  }
}
