import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { BUILT, wasmOf } from "../../scripts/site-files.js";

test("the reader's libraries stay out of the app", () => {
  const holds = (module, library) => readFileSync(join(BUILT, wasmOf(module))).includes(library);
  for (const library of ["quick-xml", "html5gum", "encoding_rs"]) {
    assert.deepEqual([holds("reader", library), holds("playground", library)], [true, false], library);
  }
});
