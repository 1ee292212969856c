// The main job, in Chromium, Firefox and WebKit.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, PROJECTOR, linkTo } from "../support/browser.js";
import { inEachEngine } from "../support/engines/suite.js";
import { eventually } from "../support/eventually.js";
import { WEEK_3 } from "../support/lesson.js";

inEachEngine(({ browser, read, visit }) => {
  const shows = (selector, property, wanted) => eventually(async () => assert.equal(await read(selector, property), wanted));
  const costs = (cost) => shows("[data-cost]", "textContent", cost);
  const retype = async (selector, text) => {
    await browser.click(selector);
    await browser.type(text);
    await shows(selector, "value", text);
  };

  test("the engine under test sends other hosts' requests to the refusing proxy", async () => {
    await browser.open("about:blank");
    // No such host can exist, so only the proxy can answer.
    const answer = await browser.run(() => fetch("http://course.invalid/", { mode: "no-cors" }).then(({ type }) => type, String));
    assert.equal(answer, "opaque");
  });

  for (const size of [PROJECTOR, PHONE]) {
    test(`click a payoff, type, click a cell and read the cost, at ${size.width} wide`, async () => {
      await browser.resize(size);
      await visit("#example=prisoners-dilemma");
      await costs("10");
      if (size === PHONE) await browser.click('[data-key="The game"]');
      await retype('[data-entry="0,1,0"]', "4");
      await costs("9");
      if (size === PHONE) await browser.click('[data-key="Changed game"]');
      await browser.click('[data-profile="0,1"]');
      await costs("4");
    });
  }

  test("a large grid shows each payoff once, whether or not it is being typed in", async () => {
    const payoffs = Array.from({ length: 6 }, (_, row) => Array.from({ length: 6 }, (_, column) => 6 * row + column));
    await browser.resize(PROJECTOR);
    await visit(linkTo({ kind: "zero-sum", payoffs, omega: "integers", target: [0, 0] }));
    await retype('[data-entry="0,1"]', "77");
    const seen = await browser.run(() => [...document.querySelectorAll("[data-entry]")].map((input) => {
      const copy = input.nextElementSibling;
      const typed = getComputedStyle(input).webkitTextFillColor === "rgba(0, 0, 0, 0)" ? "" : input.value;
      return typed + (getComputedStyle(copy, "::before").visibility === "visible" ? copy.dataset.shown : "");
    }));
    assert.deepEqual(seen, payoffs.flat().with(1, 77).map(String));
  });

  test("a slider is dragged, and a threshold pressed", async () => {
    await browser.resize(PROJECTOR);
    await visit("#example=pollution-fine");
    await costs("10");
    await browser.drag('[aria-label="Slider for f"]', { x: 580, y: 0 });
    await costs("0");
    await browser.click('[data-threshold="2"]');
    await shows("[data-letter]", "value", "2");
    await costs("6");
  });

  test("typing replaces a level or a name that was clicked, and a link carries the result", async () => {
    await browser.resize(PROJECTOR);
    await visit("#example=prisoners-dilemma");
    await retype('[aria-label="Allowed payoff 6"]', "7");
    await retype("thead input.name", "Trust");
    await retype('[aria-label="Name of player 1"]', "Ana");
    await browser.click('[data-key="Share"]');
    const link = await eventually(async () => new URL(await read('[aria-label="Link"]', "value")).href);
    await visit("#example=chicken");
    await visit(link);
    await shows("thead input.name", "value", "Trust");
    await costs("10");
  });

  test("a point of the plane is clicked, a probability is dragged and a round is played", async () => {
    const press = (selector) => eventually(() => browser.click(selector));
    const says = (selector, words) => eventually(async () => assert.match(await read(selector, "textContent"), words));
    await browser.resize(PROJECTOR);
    await visit("#example=correlated-chicken&tab=equilibria");
    await press('[data-key="More"]');
    await press('[data-key="Correlated"]');
    await says(".chooser", /21\/4, 21\/4/);
    // Its middle is nearest to the worst correlated equilibrium.
    await press(".plane");
    await says(".chooser", /18\/5, 18\/5/);
    await press('[data-key="Mixing"]');
    await says(".expected", /Swerve pays 4: best/);
    await browser.drag(".chance-slider input", { x: 180, y: 0 });
    await says(".expected", /Straight pays [\d.]+: best/);
    await press('[data-view="practise"]');
    await press('[data-key="Play"]');
    await press('[data-key="0 plays 1"]');
    await says(".last-round", /^You played Straight/);
  });

  test("in Present, Space presses no button, so what is hidden stays so", async () => {
    await browser.resize(PROJECTOR);
    await visit("#example=stag-hunt");
    await browser.run(() => void (Element.prototype.requestFullscreen = undefined));
    await browser.click(".present");
    await browser.click(".stage");
    await browser.type(" 2");
    await shows("[data-headline]", "textContent", "What will the players do?");
    assert.equal(await read(".stage", "textContent"), "Show the marks");
  });

  test("a lesson is gone through, and a mix is typed and checked", async () => {
    await browser.resize(PHONE);
    await visit(`${linkTo(WEEK_3)}&game=2`);
    await browser.click('[data-key="Next game"]');
    await retype('[data-chance="0,0"]', "70%");
    await retype('[data-chance="1,1"]', "2/5");
    await browser.click('[data-key="Check"]');
    await shows(".progress > :last-child", "textContent", "1 of 3 solved");
  });

  test("a payoff is dragged through Ω", async () => {
    await browser.resize(PROJECTOR);
    await visit("#example=prisoners-dilemma");
    await browser.drag('[data-entry="0,1,0"]', { x: 0, y: 40 });
    await shows('[data-entry="0,1,0"]', "value", "3");
    await costs("8");
  });
});
