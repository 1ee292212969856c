// A course site on loopback, which plays a package in a frame. scorm-again is its side of SCORM 1.2.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { listen } from "../../scripts/static-server.js";

const RUN_TIME = readFileSync(new URL("../../node_modules/scorm-again/dist/scorm12.js", import.meta.url));

/** Runs in the player's page. Commits go to the server, so that only what is committed outlasts the page. */
function play(cmi) {
  const api = new Scorm12API({ lmsCommitUrl: `/commit/${cmi.core.student_id}`, logLevel: 5 });
  api.loadFromJSON({ cmi });
  window.calls = [];
  const logged = (name) => (...values) => {
    const answer = api[name](...values);
    window.calls.push({ name, values, error: api.LMSGetLastError() });
    return answer;
  };
  window.API = Object.fromEntries(["Initialize", "GetValue", "SetValue", "Commit", "Finish", "GetLastError"].map((name) => [`LMS${name}`, logged(`LMS${name}`)]));
}

export const unpacked = (zip) => Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]));

/** `/play/<student>/<mode>` is the player. `records` has each student's last commit, and `isDown` fails the next ones. */
export async function courseSite(zip) {
  const files = unpacked(zip);
  const site = { records: {}, isDown: false };
  const html = (body) => ({ body, headers: { "content-type": "text/html" } });
  const server = await listen(async (path) => {
    const [, kind, name, mode = "normal"] = path.split("/");
    if (kind === "run-time.js") return { body: RUN_TIME, headers: { "content-type": "text/javascript" } };
    if (kind === "package") return html(files[name]);
    assert.equal(kind, "play");
    const { suspend_data = "", core: { lesson_status, score } = {} } = site.records[name] ?? {};
    const cmi = { suspend_data, core: { student_id: name, lesson_mode: mode, entry: suspend_data ? "resume" : "ab-initio", lesson_status, score } };
    return html(`<!doctype html><meta charset="utf-8"><script src="/run-time.js"></script><script>(${play})(${JSON.stringify(cmi)})</script>
      <body style="margin:0"><iframe title="Package" src="/package/index.html" style="width:100%;height:98vh;border:0"></iframe>`);
  }, 0);

  /** Opens the player in `page`, and returns the package's frame. */
  const launch = async (page, student, mode = "normal") => {
    await page.unroute("**/commit/*");
    await page.route("**/commit/*", (route) => {
      if (site.isDown) return route.fulfill({ status: 500, json: { result: "false", errorCode: 101 } });
      site.records[route.request().url().split("/").at(-1)] = route.request().postDataJSON().cmi;
      return route.fulfill({ json: { result: "true", errorCode: 0 } });
    });
    await page.goto(new URL(`play/${student}/${mode}`, server.url).href);
    const frame = page.frameLocator("iframe");
    await frame.locator("[data-headline]").waitFor();
    return frame;
  };
  return Object.assign(site, server, { launch });
}
