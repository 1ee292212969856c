// A line plot as SVG, with both axes from zero.
import { figure } from "./measure.js";

const COLOURS = ["#0b5cad", "#a33d08", "#14744a"];

/**
 * @param {string} across
 * @param {{ name: string, points: number[][] }[]} series Milliseconds against `across`.
 */
export function plot(across, series) {
  const [width, height] = [0, 1].map((axis) => Math.max(...series.flatMap(({ points }) => points.map((point) => point[axis]))));
  /** @param {number[]} point */
  const place = ([x, y]) => [60 + (x / width) * 320, 230 - (y / height) * 200].map(Math.round);
  /** @type {(x: number, y: number, anchor: string, words: string, fill?: string) => string} */
  const text = (x, y, anchor, words, fill = "#333") => `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${fill}">${words}</text>`;
  const ticks = [0, 0.5, 1].map((part) => text(60 + part * 320, 248, "middle", figure(part * width)) + text(52, 234 - part * 200, "end", figure(part * height)));
  const lines = series.map(({ name, points }, index) => {
    const dots = points.map(place).map(([x, y]) => `<circle cx="${x}" cy="${y}" r="3" fill="${COLOURS[index]}"/>`);
    return `<polyline points="${points.map(place).join(" ")}" fill="none" stroke="${COLOURS[index]}" stroke-width="2"/>${dots.join("")}${text(72, 42 + 16 * index, "start", name, COLOURS[index])}`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="420" height="280" font-family="sans-serif" font-size="12">
<rect width="420" height="280" fill="white"/><path d="M60 30V230H380" fill="none" stroke="#888"/>
${text(220, 270, "middle", across)}${text(20, 16, "start", "Milliseconds for one target, in wasm")}
${[...ticks, ...lines].join("\n")}
</svg>\n`;
}
