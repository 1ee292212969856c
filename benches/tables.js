// Reading a 300×300 table, and one of ten times as many rows, in each syntax.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { workbook } from "../tests/support/workbook.js";
import { FOLDER, figure, ms, table, times } from "./measure.js";

const COLUMNS = 300;

/** @typedef {(string | number)[][]} Rows */
/** @type {(rows: Rows, between: string, start?: string, end?: string) => string} */
const lines = (rows, between, start = "", end = "") => rows.map((row) => start + row.join(between) + end).join("\n");
/** @param {Rows} rows */
const unnamed = (rows) => rows.slice(1).map((row) => row.slice(1));

/** @type {Record<string, (rows: Rows) => string | Buffer>} */
const SYNTAXES = {
  CSV: (rows) => lines(rows, ","),
  Spaces: (rows) => lines(rows, "  "),
  Markdown: (rows) => lines(rows, " | ", "| ", " |"),
  LaTeX: (rows) => `\\begin{tabular}{*{${COLUMNS + 1}}{c}}\n${lines(rows, " & ", "", " \\\\")}\n\\end{tabular}`,
  HTML: (rows) => `<table>${lines(rows, "</td><td>", "<tr><td>", "</td></tr>")}</table>`,
  NumPy: (rows) => `A = np.array([${lines(unnamed(rows), ", ", "[", "],")}])`,
  ".xlsx": (rows) => workbook({ Game: rows }),
};

/** @param {number} height */
function rowsOf(height) {
  const columns = [...Array(COLUMNS).keys()];
  const row = (/** @type {number} */ index) => [`Up${index}`, ...columns.map((column) => ((index * 31 + column * 17) % 199) - 99)];
  return [["", ...columns.map((column) => `Left${column}`)], ...[...Array(height).keys()].map(row)];
}

export function tables() {
  /** In a process of its own, since wasm's memory never shrinks. @type {(syntax: string, height: number) => number[]} */
  const measure = (syntax, height) => {
    writeFileSync(`${FOLDER}/table`, SYNTAXES[syntax](rowsOf(height)));
    return JSON.parse(execFileSync("node", ["benches/reading.js", `${FOLDER}/table`], { encoding: "utf8" }));
  };
  const rows = Object.keys(SYNTAXES).map((syntax) => {
    const [small, smallPeak] = measure(syntax, 300);
    const [large, largePeak] = measure(syntax, 3000);
    return [syntax, ms(small), times(large, small), `${figure(smallPeak / 1e6)} MB`, times(largePeak, smallPeak)];
  });
  return table("Reading a table, in wasm", ["Syntax", "300×300", "3000×300", "Memory, 300×300", "3000×300"], rows);
}
