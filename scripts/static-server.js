// A static file server on loopback, for `make serve`, the browser tests and the benchmark.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";

/** @type {Record<string, string>} */
export const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** @typedef {{ body: string | Buffer, headers: Record<string, string>, status?: number }} Reply */

/**
 * The file at a URL's `path` under `folder`.
 * @param {string} folder
 * @param {string} path
 * @returns {Promise<Reply>}
 */
export async function fileAt(folder, path) {
  const name = posix.normalize(`/${decodeURIComponent(path).replaceAll("\\", "/")}`).replace(/\/$/, "/index.html");
  const type = TYPES[extname(name)] ?? "application/octet-stream";
  return { body: await readFile(join(folder, name)), headers: { "content-type": type, "access-control-allow-origin": "*" } };
}

/**
 * Serves on `port`, or on any free one if that is taken or 0.
 * @param {(path: string) => Promise<Reply>} answer Rejects if there is nothing at the path.
 * @param {number} port
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function listen(answer, port) {
  const server = createServer((request, response) => {
    answer((request.url ?? "/").split("?")[0]).then(
      ({ body, headers, status = 200 }) => response.writeHead(status, { "cache-control": "no-cache", ...headers }).end(body),
      () => response.writeHead(404).end("Not found"),
    );
  });
  return new Promise((resolve, reject) => {
    server.once("error", () => server.once("error", reject).listen(0, "127.0.0.1"));
    server.listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}/`, close: () => server.close().closeAllConnections() });
    });
  });
}
