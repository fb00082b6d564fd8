import { UserError } from "../../data/user-error.ts";

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 20;
const PNG_SCALE = 2;
const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "opacity",
  "paint-order",
  "display",
];
const TYPE = ["font-family", "font-size", "font-weight", "text-anchor"];

function element(name: string, attributes: Record<string, string | number>): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** A copy that looks the same away from the page, whose style sheets and colour variables it will not have. */
function selfContained(drawing: Element): Element {
  const copy = document.importNode(drawing, true);
  const copies = [copy, ...copy.querySelectorAll("*")];
  [drawing, ...drawing.querySelectorAll("*")].forEach((original, i) => {
    const style = getComputedStyle(original);
    for (const name of original instanceof SVGTextContentElement ? [...PAINT, ...TYPE] : PAINT) {
      copies[i].setAttribute(name, style.getPropertyValue(name));
    }
    for (const name of ["class", "style", "tabindex"]) copies[i].removeAttribute(name);
  });
  return copy;
}

/** The figure in `frame` as one image: its caption, its legend and its drawing, each where it is on the page. */
export function figureAsSvg(frame: HTMLElement | null): Blob {
  const figure = frame?.querySelector("figure");
  const drawings = [...(figure?.querySelectorAll("svg") ?? [])];
  const plot = drawings.find((drawing) => !drawing.closest("li"));
  if (!figure || !plot) throw new UserError("There is no chart to save yet.");
  const origin = figure.getBoundingClientRect();
  const boxOf = (part: Element | Range) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    return { x: x - origin.x + MARGIN, y: y - origin.y + MARGIN, width, height };
  };

  let width = origin.width + 2 * MARGIN;
  const words = [...figure.querySelectorAll("figcaption, .chart-legend li")].map((label) => {
    const { color, fontFamily, fontSize, fontWeight } = getComputedStyle(label);
    const range = document.createRange();
    range.selectNode(label.lastChild ?? label);
    const { x, y } = boxOf(range);
    // Text that wraps on the page is one line here, so the image widens to hold it.
    width = Math.max(
      width,
      [...range.getClientRects()].reduce((sum, line) => sum + line.width, x + MARGIN),
    );
    const text = element("text", {
      x,
      y,
      dy: "0.95em",
      fill: color,
      "font-family": fontFamily,
      "font-size": fontSize,
      "font-weight": fontWeight,
    });
    text.textContent = label.textContent;
    return text;
  });
  const placed = drawings.map((drawing) => {
    const copy = selfContained(drawing);
    for (const [name, value] of Object.entries(boxOf(drawing))) copy.setAttribute(name, String(value));
    return copy;
  });
  const size = { width: Math.ceil(width), height: Math.ceil(boxOf(plot).y + boxOf(plot).height + MARGIN) };
  const image = element("svg", { ...size, viewBox: `0 0 ${size.width} ${size.height}` });
  image.append(
    element("rect", { ...size, fill: getComputedStyle(document.body).backgroundColor }),
    ...words,
    ...placed,
  );
  return new Blob([new XMLSerializer().serializeToString(image)], { type: "image/svg+xml" });
}

export async function svgAsPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
