// The fixture's lesson, and a student's way through its exercises.
import { readFileSync } from "node:fs";
import { user } from "./browser.js";

/** A game to look at, and then an exercise in changing it, in mixing and in elimination. */
export const WEEK_3 = JSON.parse(readFileSync(new URL("../fixtures/lesson-v3.json", import.meta.url), "utf8"));

export const position = (scope) => scope.locator(".turner [aria-hidden]").innerText();

export async function stopTheWar(scope) {
  for (const path of ["0,1,0", "1,0,1"]) await scope.locator(`[data-attempt="${path}"]`).fill("5");
}

export async function mixServes(scope, server = "70%") {
  await scope.getByLabel("Probability that Server plays Wide").fill(server);
  await scope.getByLabel("Probability that Receiver plays Wide").fill("3/5");
  await user(scope).press("Check");
}

export async function eliminateEntry(scope) {
  for (const path of ["1,2", "0,1", "1,0"]) await scope.locator(`[data-guess="${path}"]`).click();
}
