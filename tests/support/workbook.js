// An .xlsx file, for the browser tests and the benchmarks.
import { gzipSync } from "node:zlib";

const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const ZIP_VERSION = 20;
const DEFLATE = 8;

const shorts = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);

function zip(parts) {
  const files = [];
  const directory = [];
  for (const [name, text] of Object.entries(parts)) {
    // gzip holds the same deflated bytes, and then the checksum and the size.
    const gzip = gzipSync(text);
    const packed = gzip.subarray(10, -8);
    const about = [shorts(ZIP_VERSION, 0, DEFLATE, 0, 0), gzip.subarray(-8, -4), longs(packed.length), gzip.subarray(-4), shorts(name.length, 0)];
    const offset = Buffer.concat(files).length;
    files.push(Buffer.from("PK\x03\x04"), ...about, Buffer.from(name), packed);
    directory.push(Buffer.from("PK\x01\x02"), shorts(ZIP_VERSION), ...about, shorts(0, 0, 0), longs(0, offset), Buffer.from(name));
  }
  const count = Object.keys(parts).length;
  const body = Buffer.concat(files);
  const listed = Buffer.concat(directory);
  return Buffer.concat([body, listed, Buffer.from("PK\x05\x06"), shorts(0, 0, count, count), longs(listed.length, body.length), shorts(0)]);
}

const cell = (value) => (typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`);
const row = (cells) => `<row${cells.hidden ? ' hidden="1"' : ""}>${cells.map(cell).join("")}</row>`;
const worksheet = (rows) => `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`;
const link = (id, kind, target) => `<Relationship Id="r${id}" Type="${RELATIONSHIPS}/${kind}" Target="${target}"/>`;

/** `sheets` has each sheet's rows under its name. A row may have the property `hidden`. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const listed = names.map((name, id) => `<sheet name="${name}" r:id="r${id}"/>`);
  return zip({
    "[Content_Types].xml": "<Types/>",
    "_rels/.rels": `<Relationships>${link(0, "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONSHIPS}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, id) => link(id, "worksheet", `worksheets/${id}.xml`)).join("")}</Relationships>`,
    ...Object.fromEntries(names.map((name, id) => [`xl/worksheets/${id}.xml`, worksheet(sheets[name])])),
  });
}
