// Files in and out of the browser.
import { strToU8, zipSync } from "fflate";

/** Sharp on a projector. */
const PNG_SCALE = 2;
const LONGEST_CANVAS_SIDE = 8000;

/**
 * @param {string} name
 * @param {Blob} blob
 */
function save(name, blob) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {string} name
 * @param {string} svg
 */
async function savePng(name, svg) {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const scale = Math.min(PNG_SCALE, LONGEST_CANVAS_SIDE / Math.max(image.width, image.height));
  const canvas = Object.assign(document.createElement("canvas"), { width: image.width * scale, height: image.height * scale });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => blob && save(name, blob));
}

/**
 * @param {string} name
 * @param {string} text For a `.png`, the SVG to draw.
 */
export function download(name, text) {
  if (name.endsWith(".png")) return void savePng(name, text);
  // Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
  save(name, new Blob([name.endsWith(".csv") ? "\ufeff" : "", text], { type: "application/octet-stream" }));
}

/**
 * A SCORM package. src/editor/share/package.rs writes its manifest.
 * @param {string} name
 * @param {string} page
 * @param {string} manifest
 */
export function downloadPackage(name, page, manifest) {
  const zip = zipSync({ "imsmanifest.xml": strToU8(manifest), "index.html": strToU8(page) });
  save(name, new Blob([zip.slice()], { type: "application/zip" }));
}

/**
 * The file that `event` chose or dropped, if any.
 * @param {Event} event
 */
export function chosenFile(event) {
  const source = event instanceof DragEvent ? event.dataTransfer : /** @type {HTMLInputElement} */ (event.target);
  const file = source?.files?.[0];
  // Choosing the same file again, once it is mended, must count as a change.
  if (source instanceof HTMLInputElement) source.value = "";
  return file;
}

/** @param {string} html A whole page. */
export function print(html) {
  const frame = Object.assign(document.createElement("iframe"), { srcdoc: html, hidden: true });
  frame.addEventListener("load", () => {
    frame.contentWindow?.addEventListener("afterprint", () => frame.remove());
    frame.contentWindow?.print();
  });
  document.body.append(frame);
}
