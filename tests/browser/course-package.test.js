// A course package, made in Share and played by scorm-again.
import assert from "node:assert/strict";
import { linkTo, user } from "../support/browser.js";
import { courseSite, unpacked } from "../support/course-site.js";
import { eventually } from "../support/eventually.js";
import { WEEK_3, eliminateEntry, mixServes, position, stopTheWar } from "../support/lesson.js";
import { browserTest, downloaded } from "../support/suite.js";

async function packageOf({ page, visit, you }, lesson = WEEK_3, choose = async () => {}) {
  await visit(linkTo(lesson));
  await you.press("Share");
  await choose();
  return (await downloaded(page, () => page.locator('[data-export="scorm"]').click())).bytes;
}

const hosted = async (session, ...how) => session.using(await courseSite(await packageOf(session, ...how)));
const calls = (page) => page.evaluate(() => window.calls);
const hasMark = (site, student, expected) =>
  eventually(() => assert.deepEqual([site.records[student].core.score.raw, site.records[student].core.lesson_status], expected));

browserTest("a first visit reports each exercise as it is solved, and another device resumes it", async (session) => {
  const { page } = session;
  const site = await hosted(session);
  let frame = await site.launch(page, "ada");
  await hasMark(site, "ada", ["0", "incomplete"]);
  await user(frame).press("Next game");
  await stopTheWar(frame);
  await user(frame).sees("1 of 3 solved");
  await hasMark(site, "ada", ["33.33", "incomplete"]);
  await user(frame).press("Next exercise");
  await mixServes(frame, "1/2");
  await user(frame).press("Finish");
  await user(frame).sees("The course site has your mark.");
  const made = await calls(page);
  const set = (name) => made.filter(({ values }) => values[0] === name && values.length === 2).map(({ values }) => values[1]);
  assert.deepEqual(made.filter(({ error }) => error !== "0"), []);
  assert.deepEqual([made[0].name, made.at(-1).name, set("cmi.core.exit")[0], set("cmi.core.score.max")[0]], ["LMSInitialize", "LMSFinish", "suspend", "100"]);
  assert.match(set("cmi.core.session_time").join(), /^\d\d:[0-5]\d:[0-5]\d$/);
  assert.ok(set("cmi.suspend_data").every((state) => /^[ -~]{1,4096}$/.test(state)));
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), []);

  frame = await site.launch(page, "ada");
  assert.deepEqual([await position(frame), await frame.getByLabel("Probability that Server plays Wide").inputValue()], ["3/4", "1/2"]);
  await mixServes(frame);
  await user(frame).sees("Solved, with 1 wrong guess.");
  await user(frame).press("Next exercise");
  await eliminateEntry(frame);
  await hasMark(site, "ada", ["100", "completed"]);
  await page.locator("iframe").evaluate((iframe) => (iframe.src = "about:blank"));
  await eventually(async () => assert.equal((await calls(page)).filter(({ name }) => name === "LMSFinish").length, 1));
});

browserTest("a package has no way to the answer, and hints only if the teacher allows them", async (session) => {
  const { page } = session;
  const site = await hosted(session);
  let frame = await site.launch(page, "ada");
  const ways = () => frame.locator("[data-cost], [data-view], [data-profile]").or(frame.getByRole("button", { name: /Hint|Give up|Leave|Reset|Share|Present|File|key/ })).count();
  assert.equal(await ways(), 0);
  await user(frame).press("Next game");
  await user(frame).press("Week 3");
  assert.equal(await ways(), 0);
  await page.goto(new URL("package/index.html#example=chicken", site.url).href);
  await user(page).sees("Price war");

  const lenient = await hosted(session, WEEK_3, () => page.getByLabel("Allow hints").check());
  frame = await lenient.launch(page, "ada");
  await user(frame).go("Next game", "Hint", "Hint");
  await user(frame).sees("It can be done for 6");
  assert.equal(await user(frame).button("Hint").getAttribute("aria-disabled"), "true");
});

browserTest("review mode shows the work and records nothing", async (session) => {
  const { page } = session;
  const site = await hosted(session);
  let frame = await site.launch(page, "ada");
  await user(frame).press("Next game");
  await stopTheWar(frame);
  await hasMark(site, "ada", ["33.33", "incomplete"]);
  frame = await site.launch(page, "ada", "review");
  await user(frame).sees("opened this for review");
  await user(frame).press("Next exercise");
  await mixServes(frame);
  await user(frame).sees("Solved, with no wrong guess!");
  assert.deepEqual([...new Set((await calls(page)).map(({ name }) => name))], ["LMSInitialize", "LMSGetValue"]);
});

browserTest("a failing commit is told, and its work waits for that student and for no other", async (session) => {
  const { page } = session;
  const site = await hosted(session);
  await page.clock.install();
  let frame = await site.launch(page, "ada");
  site.isDown = true;
  await user(frame).press("Next game");
  await stopTheWar(frame);
  await user(frame).sees("The course site didn't save your latest work. Your work is kept in this browser.");
  // Past the pause after which the page tries by itself.
  await page.clock.runFor(5000);
  site.isDown = false;
  await user(frame).press("Try again");
  await hasMark(site, "ada", ["33.33", "incomplete"]);
  assert.equal(await frame.getByText("didn't save").count(), 0);

  site.isDown = true;
  await user(frame).press("Next exercise");
  await mixServes(frame);
  await user(frame).sees("2 of 3 solved");
  await page.goto("about:blank");
  site.isDown = false;
  frame = await site.launch(page, "ben");
  await user(frame).sees("0 of 3 solved");
  await user(frame).press("Next game");
  assert.equal(await frame.locator('[data-attempt="0,1,0"]').inputValue(), "8");
  await hasMark(site, "ben", ["0", "incomplete"]);
  frame = await site.launch(page, "ada");
  await user(frame).sees("2 of 3 solved");
  await hasMark(site, "ada", ["66.67", "incomplete"]);
});

browserTest("without its course site a package says so, keeps the work, and hands it in as a file", async (session) => {
  const { page, visit, you } = session;
  const site = await hosted(session);
  await visit("", new URL("package/index.html", site.url).href);
  await you.sees("No course site answers");
  await you.press("Next game");
  await stopTheWar(page);
  await page.reload();
  await you.sees("1 of 3 solved");
  await you.press("Hand in");
  await page.getByLabel("Your name").fill("Ada");
  const { name, bytes } = await downloaded(page, () => you.press("Download my work"));
  await visit();
  await you.fromMenu("Open");
  await page.getByLabel("Choose a file").setInputFiles({ name, mimeType: "application/json", buffer: bytes });
  await you.sees("Ada: 1 of 3 solved");
});

browserTest("each student has their own variant, and a game with a note is left as it is", async (session) => {
  const { page, you } = session;
  const site = await hosted(session, WEEK_3, () => you.choose("Exercises", "Variants of those without a note"));
  const seenBy = async (student) => {
    delete site.records[student];
    const frame = await site.launch(page, student);
    await user(frame).press("Next game");
    const varied = await user(frame).payoffs();
    await user(frame).press("Next game");
    const noted = await frame.locator("table").innerText();
    await page.goto("about:blank");
    return { varied, noted };
  };
  const [ada, ben, again] = [await seenBy("ada"), await seenBy("ben"), await seenBy("ada")];
  assert.deepEqual([again, ben.noted, ben.varied === ada.varied], [ada, ada.noted, false]);
});

browserTest("hostile text stays text in the manifest and in the page", async (session) => {
  const { page } = session;
  const hostile = `</title></script><img src=x onerror="throw 1"> ]]> &amp; $& $' 囚徒`;
  const zip = await packageOf(session, { ...WEEK_3, title: `${hostile}\u0001`, games: WEEK_3.games.map((game) => ({ ...game, title: hostile, note: hostile })) });
  const files = unpacked(zip);
  const manifest = await page.evaluate((xml) => {
    const root = new DOMParser().parseFromString(xml, "application/xml");
    const all = (name) => [...root.getElementsByTagName(name)];
    return {
      errors: all("parsererror").length + all("adlcp:masteryscore").length,
      version: all("schemaversion")[0].textContent,
      titles: all("title").map((title) => title.textContent.trim()),
      sco: all("resource").map((resource) => [resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"), resource.getAttribute("href")]),
    };
  }, files["imsmanifest.xml"]);
  assert.deepEqual([Object.keys(files), manifest], [["imsmanifest.xml", "index.html"], { errors: 0, version: "1.2", titles: [hostile, hostile], sco: [["sco", "index.html"]] }]);
  const frame = await session.using(await courseSite(zip)).launch(page, "ada");
  assert.equal(await frame.locator(".lesson .note").textContent(), hostile);
});
