// The built package, loaded as a Node program would load it, and exact arithmetic to judge it by.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { initSync } from "../../pkg/game_changer.js";

export { analyze, correlated, costMap, format, parse, solve } from "../../pkg/game_changer.js";
export const { memory } = initSync({ module: readFileSync(new URL("../../pkg/game_changer_bg.wasm", import.meta.url)) });

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

/** A number's text as [numerator, denominator] in lowest terms. */
export function ratio(number) {
  const [top, bottom = "1"] = String(number).split("/");
  const [digits, exponent = "0"] = top.toLowerCase().split("e");
  const [whole, fraction = ""] = digits.split(".");
  const shift = BigInt(Number(exponent) - fraction.length);
  const numerator = BigInt(whole + fraction) * 10n ** (shift > 0n ? shift : 0n);
  const denominator = BigInt(bottom) * 10n ** (shift < 0n ? -shift : 0n);
  const divisor = gcd(numerator, denominator);
  return [numerator / divisor, denominator / divisor];
}

/** Numbers, however nested and spelt, in one spelling. */
export const canonical = (value) => (Array.isArray(value) ? value.map(canonical) : ratio(value).join("/"));
export function toFloat(number) {
  const [top, bottom] = ratio(number);
  // Both may be past the range of a float.
  const excess = BigInt(Math.max(0, bottom.toString(2).length - 900));
  return Number(top >> excess) / Number(bottom >> excess);
}
export const at = (nested, path) => path.reduce((inner, index) => inner[index], nested);

export function throwsCode(call, code, message = /./) {
  assert.throws(call, (error) => {
    assert.ok(error instanceof Error);
    assert.equal(error.code, code, error.message);
    assert.match(error.message, message);
    return true;
  });
}

export const dilemma = {
  version: 1,
  kind: "general-sum",
  title: "Prisoner's dilemma",
  players: ["Row", "Column"],
  actions: [["Cooperate", "Defect"], ["Cooperate", "Defect"]],
  payoffs: [[[3, 0], [5, 1]], [[3, 5], [0, 1]]],
  omega: [0, 1, 2, 3, 4, 5],
  target: [0, 0],
};
