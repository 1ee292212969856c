// Chromium and Firefox, as the machine has them. Playwright drives only its own build of Firefox.
import { launch } from "puppeteer-core";

async function drive(options, { executable, onClose }) {
  const browser = await launch({ ...options, executablePath: executable, timeout: 90_000 });
  onClose(() => browser.close());
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    run: (script, ...values) => page.evaluate(script, ...values),
    click: (selector) => page.click(selector),
    async drag(selector, { x, y }) {
      const box = await (await page.$(selector)).boundingBox();
      const from = { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(from.x + x, from.y + y, { steps: 4 });
      await page.mouse.up();
    },
    type: (text) => page.keyboard.type(text),
    resize: (size) => page.setViewport(size),
    screenshot: () => page.screenshot(),
  };
}

export function startChromium(setting) {
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  return drive({ env: setting.env, args: [`--proxy-server=127.0.0.1:${setting.proxyPort}`, ...asRoot] }, setting);
}

export function startFirefox(setting) {
  const proxies = ["http", "ssl"].flatMap((scheme) => [[`network.proxy.${scheme}`, "127.0.0.1"], [`network.proxy.${scheme}_port`, setting.proxyPort]]);
  const extraPrefsFirefox = {
    ...Object.fromEntries(proxies),
    "network.proxy.type": 1,
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
    "network.dns.disabled": true,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
  };
  // Without this variable, Firefox ignores the dummy server and calls its own.
  return drive({ browser: "firefox", env: { ...setting.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" }, extraPrefsFirefox }, setting);
}
