import assert from "node:assert/strict";
import { firstDownload } from "../support/download.js";
import { browserTest } from "../support/suite.js";

browserTest("the download before the first answer is at most 500 KB gzipped", async ({ page }) => {
  const bytes = await firstDownload(page);
  assert.ok(bytes > 0 && bytes <= 500_000, `${bytes} bytes`);
});
