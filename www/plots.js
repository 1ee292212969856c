// A plot takes its colours from the stylesheet, which a slide doesn't have.

const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin", "opacity", "paint-order", "font-size", "font-weight"];

/**
 * The SVG in `plot`, with the light theme's paint written into its attributes, which every program reads.
 * @param {Element} plot
 * @param {Element} node Somewhere that the stylesheet reaches.
 */
export function paintedSvg(plot, node) {
  const paper = Object.assign(document.createElement("div"), { className: "game-changer on-paper" });
  paper.append(plot.cloneNode(true));
  node.append(paper);
  const painted = [...paper.querySelectorAll("svg *")].map((shape) => {
    const style = getComputedStyle(shape);
    return { shape, values: PAINT.map((name) => style.getPropertyValue(name).replaceAll("px", "")) };
  });
  paper.remove();
  for (const { shape, values } of painted) {
    PAINT.forEach((name, index) => shape.setAttribute(name, values[index]));
    shape.removeAttribute("class");
  }
  return [...paper.querySelectorAll("svg")].map((svg) => new XMLSerializer().serializeToString(svg)).join("");
}
