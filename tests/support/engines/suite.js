// A suite that runs once in each engine.
import assert from "node:assert/strict";
import { after, beforeEach, describe } from "node:test";
import { serveSite } from "../browser.js";
import { eventually } from "../eventually.js";
import { ENGINES, launchEngine } from "./index.js";

const site = await serveSite();
after(() => site.close());

/** `define` declares the tests. Its `browser` is there by the time that they run. */
export function inEachEngine(define) {
  for (const engine of ENGINES) {
    const skip = !engine.executable && !process.env.CI && `${engine.name} is not installed`;
    describe(engine.name, { skip }, () => {
      const browser = {};
      const start = async () => {
        assert.ok(engine.executable, `CI must test in ${engine.name}`);
        Object.assign(browser, await launchEngine(engine));
      };
      // After a failed `before`, the tests would say only that they were cancelled. This way each gives the cause.
      let started;
      beforeEach(() => (started ??= start()));
      after(() => browser.close?.());

      const read = (selector, property) => browser.run((css, name) => document.querySelector(css)?.[name], selector, property);
      const visit = async (url) => {
        await browser.open("about:blank");
        await browser.open(new URL(url, site.url).href);
        await eventually(async () => assert.ok(await read("[data-headline]", "textContent")));
      };
      define({ browser, read, visit });
    });
  }
}
