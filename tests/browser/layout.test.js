// Every example, exercise, view and panel, on a projector, in Present and on a phone, in all three engines.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { DIST, PHONE, PROJECTOR, linkTo } from "../support/browser.js";
import { inEachEngine } from "../support/engines/suite.js";
import { WEEK_3 } from "../support/lesson.js";
import { layoutFaults, outOfView, smallTargets, smallType, startTour } from "../support/layout.js";

const shipped = (folder) => readdirSync(join(DIST, folder)).map((file) => `#example=${basename(file, ".json")}`);
const table = (rows, columns, payoff) => Array.from({ length: rows }, (_row, i) => Array.from({ length: columns }, (_column, j) => payoff(i, j)));

const wordy = {
  kind: "general-sum",
  title: "A duopoly with a long title that no phone can show whole",
  players: ["Wholesaler", "Newcomer"],
  actions: [["Maximum", "Low"], ["Wait", "Commit", "Exit"]],
  payoffs: [[[30, 0, 12], [50, 10, -25]], [[30, 50, 7], [0, 10, 100]]],
  omega: [-25, 0, 10, 30, 50, 1000],
  target: [0, 0],
};

/** No payoff is in Ω, so every one of them changes. */
const threeDigits = {
  kind: "general-sum",
  actions: [["Maximum", "High", "Medium", "Low"], ["Wait", "Commit", "Exit", "Merge"]],
  payoffs: [table(4, 4, (i, j) => 101 + 10 * ((i * 27 + j * 16) % 80)), table(4, 4, (i, j) => 103 + 10 * ((i * 11 + j * 37) % 80))],
  omega: "100..900 step 10",
  target: [1, 1],
};

/** With V as a third grid. */
const valued = { ...threeDigits, value: table(4, 4, (i, j) => 100 + 50 * i * j) };

/** A teacher's notes stand above the views, and take some of their room. */
const LESSON = WEEK_3.games.map((_, index) => `${linkTo(WEEK_3)}&game=${index + 1}`);
const EXERCISES = [...shipped("exercises"), ...LESSON.slice(1)];

const LANDSCAPE = { width: PHONE.height, height: PHONE.width };
const ANSWER = ["[data-cost]", "[data-headline]", "[data-profile]"];
/** A mix that can be dragged takes the original game's place. */
const ORIGINAL = "[data-entry], .surface";
const EXERCISE = ["[data-task]", ".games .cell", "[data-verdict]"];

inEachEngine(({ browser, visit }) => {
  const inTour = (method) => (...values) => browser.run((name, given) => window.tour[name](...given), method, values);
  const [open, press, look, eachPart] = ["open", "press", "look", "eachPart"].map(inTour);

  /** Collects the faults of all states, so that one run lists them all. */
  const inspect = async (size, goRound, leastLooks = 10 * shipped("examples").length) => {
    await browser.resize(size);
    await visit("");
    const start = `(${startTour})({ layoutFaults: ${layoutFaults}, outOfView: ${outOfView}, smallTargets: ${smallTargets}, smallType: ${smallType} }, ${size === PHONE})`;
    await browser.run((text) => void document.head.append(Object.assign(document.createElement("script"), { text })), start);
    await goRound();
    const { faults, looks } = await browser.run(() => ({ faults: window.tour.faults, looks: window.tour.looks }));
    assert.deepEqual(faults, []);
    assert.ok(looks >= leastLooks, `only ${looks} states were looked at`);
  };

  test("on a projector both grids and the answer are in view, and nothing is clipped", () =>
    inspect(PROJECTOR, async () => {
      const games = [...shipped("examples"), linkTo(wordy), linkTo(threeDigits), LESSON[0]];
      for (const link of games) {
        await open(link);
        await look(link, [...ANSWER, ORIGINAL, ".outcome"]);
      }
      for (const link of EXERCISES) {
        await open(link);
        await look(link, EXERCISE);
      }
      for (const link of games) {
        await open(link);
        await eachPart(link, [], ["[data-headline]", ".games .cell"]);
      }
      await open(linkTo(valued));
      await look("V", [...ANSWER, ORIGINAL, "[data-value]"]);
    }));

  test("Present never scrolls", () =>
    inspect(PROJECTOR, async () => {
      for (const link of [...shipped("examples"), linkTo(wordy), linkTo(threeDigits), LESSON[0]]) {
        await open(link);
        await press(".present");
        await look(link, [...ANSWER, ORIGINAL]);
        await eachPart(link, ["[data-cost]", "[data-headline]", ".games .cell"], ["[data-headline]", ".games .cell"]);
        for (const stage of ["bare", "marked", "revealed"]) {
          await press(".stage");
          await look(`${link} ${stage}`, ["[data-headline]", ORIGINAL]);
        }
        await press(".present");
      }
      await press(".present");
      await open(linkTo(valued));
      await look("V", [...ANSWER, ORIGINAL, "[data-value]"]);
      for (const link of EXERCISES) {
        await open(link);
        await press('[data-key="Hint"]');
        await look(link, EXERCISE);
      }
    }));

  test("on a phone the task, the grid and the result are on screen together, and all is large enough to touch", () =>
    inspect(PHONE, async () => {
      const games = [...shipped("examples"), linkTo(wordy), LESSON[0]];
      for (const link of games) {
        await open(link);
        await look(link, [...ANSWER, ".brand", "[data-view]"]);
        await press('[data-key="The game"]');
        await look(`${link} edited`, ["[data-cost]", "[data-headline]"]);
        if (await press('[data-key="Drag"]')) await look(`${link} dragged`, ["[data-cost]", "[data-headline]", ".surface"]);
        await press('[data-key="Changed game"]');
      }
      for (const link of EXERCISES) {
        await open(link);
        await look(link, EXERCISE);
        await press("[data-guess]");
        await look(`${link} guessed`, EXERCISE);
      }
      for (const link of games) {
        await open(link);
        await eachPart(link, ["[data-cost]", "[data-headline]"], ["[data-headline]"]);
      }
    }));

  test("a phone on its side shows the grid and the cost", () => {
    const games = ["prisoners-dilemma", "rock-paper-scissors", "inspection-game", "dominated-by-a-mix"].map((name) => `#example=${name}`);
    const goRound = async () => {
      for (const link of games) {
        await open(link);
        await look(link, ANSWER);
        await press('[data-key="The game"]');
        await look(`${link} edited`, ["[data-cost]", "[data-entry]"]);
        await press("[data-view=analyse]");
        await look(`${link} analysed`, ["[data-headline]", "[data-entry]"]);
      }
    };
    return inspect(LANDSCAPE, goRound, 3 * games.length);
  });
});
