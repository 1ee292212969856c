// No old browser can be had to test in, so the built stylesheet is held against MDN's record of them.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { OLDEST_BROWSERS } from "../../scripts/oldest-browsers.js";
import { DIST } from "../support/browser.js";

const { css } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** The page is whole without these. */
const EXTRAS = new Set(["field-sizing", "content-visibility", "contain-intrinsic-height", "accent-color", "forced-color-adjust", "font-size-adjust"]);

function isSupported({ __compat: { support } }, styles, name) {
  return Object.entries(OLDEST_BROWSERS).every(([browser, oldest]) =>
    [support[browser]].flat().some(({ version_added: added, version_removed: removed, flags, prefix }) => {
      const isInRange = Number.parseFloat(String(added).replace("≤", "")) <= oldest && !(Number.parseFloat(removed) <= oldest);
      return isInRange && !flags && (!prefix || styles.includes(prefix + name));
    }),
  );
}

function tooNew(styles) {
  const found = (pattern) => new Set([...styles.matchAll(pattern)].map(([, name]) => name));
  const uses = [
    [css.properties, found(/[{;]([a-z-]+):[^{}]*?(?=[;}])/g)],
    [css.selectors, found(/:([a-z-]+)(?=[^;{}]*\{)/g)],
    [css["at-rules"], found(/@([a-z-]+)/g)],
    [{ ...css.types, ...css.types.color }, found(/[ :,(]([a-z-]+)\(/g)],
  ];
  const names = uses.flatMap(([known, used]) => [...used].filter((name) => known[name] && !isSupported(known[name], styles, name)));
  // Safari long took only the line in this shorthand.
  if (/text-decoration:[^;}]* /.test(styles)) names.push("text-decoration");
  return names.filter((name) => !EXTRAS.has(name));
}

test("the stylesheet needs nothing newer than the oldest browsers", () => {
  assert.deepEqual(tooNew(readFileSync(join(DIST, readdirSync(DIST).find((name) => name.endsWith(".css"))), "utf8")), []);
  const newer = "a:has(b){text-wrap:balance;color:light-dark(red,blue);text-decoration:underline red}";
  assert.deepEqual(tooNew(newer), ["text-wrap", "has", "light-dark", "text-decoration"]);
});
