// WebKitGTK, over plain WebDriver. It has no headless mode, so it gets a virtual screen.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { eventually } from "../eventually.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Otherwise the toolbar keeps the window wider than a phone. */
function allowNarrowWindows(home) {
  const folder = join(home, ".config", "gtk-3.0");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "gtk.css"), "button, entry { min-width: 0; padding: 0 }");
}

/** Not WebDriver's `proxy` capability: WebKitGTK 2.50 at times crashes while copying its `noProxy` list. */
function proxyVariables(port) {
  const proxy = `http://127.0.0.1:${port}`;
  return { http_proxy: proxy, https_proxy: proxy, no_proxy: "127.0.0.1" };
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal: AbortSignal.timeout(60_000) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error}. ${value.message}`);
  return value;
}

async function startSession({ executable, env, proxyPort, onClose }) {
  const run = (command, args, variables) => {
    const child = spawn(command, args, { env: { ...env, ...variables }, stdio: ["ignore", "pipe", "ignore"] });
    const exit = once(child, "exit");
    onClose(() => (child.kill(), exit));
    return child;
  };
  // Xvfb would otherwise reset whenever its last client leaves, and turn away a browser that is just connecting.
  const screen = run("Xvfb", ["-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1600x1200x24"]);
  const [display] = await once(screen.stdout, "data", { signal: AbortSignal.timeout(60_000) });
  const port = await freePort();
  const variables = { DISPLAY: `:${String(display).trim()}`, NO_AT_BRIDGE: "1", ...proxyVariables(proxyPort) };
  run(executable, ["--host=127.0.0.1", `--port=${port}`], variables);

  const driver = `http://127.0.0.1:${port}`;
  await eventually(() => request("GET", `${driver}/status`));
  const { sessionId } = await request("POST", `${driver}/session`, { capabilities: {} });
  const session = `${driver}/session/${sessionId}`;
  onClose(() => request("DELETE", session));
  return session;
}

export async function startWebKit(setting) {
  allowNarrowWindows(setting.env.HOME);
  const session = await startSession(setting);
  const post = (path, body = {}) => request("POST", `${session}/${path}`, body);
  const run = (script, ...args) => post("execute/sync", { script: `return (${script})(...arguments)`, args });
  const viewport = () => run(() => ({ width: innerWidth, height: innerHeight }));
  return {
    run,
    open: (url) => post("url", { url }),
    screenshot: async () => Buffer.from(await request("GET", `${session}/screenshot`), "base64"),

    async click(selector) {
      const [element] = Object.values(await post("element", { using: "css selector", value: selector }));
      await post(`element/${element}/click`);
    },

    async drag(selector, { x, y }) {
      const origin = await post("element", { using: "css selector", value: selector });
      const half = { type: "pointerMove", origin: "pointer", x: x / 2, y: y / 2, duration: 50 };
      const actions = [{ type: "pointerMove", origin, x: 0, y: 0 }, { type: "pointerDown", button: 0 }, half, half, { type: "pointerUp", button: 0 }];
      await post("actions", { actions: [{ id: "mouse", type: "pointer", actions }] });
    },

    type(text) {
      const actions = [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
      return post("actions", { actions: [{ id: "keyboard", type: "key", actions }] });
    },

    /** The window's size includes its toolbar, whose height is found by trying. */
    resize: ({ width, height }) =>
      eventually(async () => {
        const toolbar = (await request("GET", `${session}/window/rect`)).height - (await viewport()).height;
        await post("window/rect", { width, height: height + toolbar });
        const found = await viewport();
        if (found.width !== width || found.height !== height) throw new Error(`The viewport is ${found.width}×${found.height}.`);
      }),
  };
}
