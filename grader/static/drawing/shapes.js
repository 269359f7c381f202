// Shapes as SVG, from points in pixels.
import { svg } from "./elements.js";

const FAR = 3000; // longer than any board's diagonal

/** `arrowAt` is how far along each segment of a path its arrowhead sits. */
export function outline(shape, points, arrowAt = 0.62) {
  if (points.length < 2) return [];
  const [[x0, y0], [x1, y1]] = points;
  if (shape === "circle") return [svg("circle", { class: "stroke", cx: (x0 + x1) / 2, cy: y0, r: Math.abs(x1 - x0) / 2 })];
  if (shape === "path") return [stroke(points), ...points.slice(1).flatMap((end, at) => arrowhead(points[at], end, arrowAt))];
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (!length) return [];
  const reach = (FAR + Math.hypot(x0, y0)) / length;
  return [stroke([-reach, reach].map((share) => [x0 + share * (x1 - x0), y0 + share * (y1 - y0)]))];
}

export const stroke = (points) => svg("polyline", { class: "stroke", points: points.join(" ") });

function arrowhead([x0, y0], [x1, y1], share) {
  if (Math.hypot(x1 - x0, y1 - y0) < 8) return [];
  const angle = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
  const transform = `translate(${x0 + share * (x1 - x0)} ${y0 + share * (y1 - y0)}) rotate(${angle})`;
  return [svg("path", { class: "arrow", d: "M7 0L-6 5.5L-3 0L-6 -5.5Z", transform })];
}

/** Each role has a marker of its own, so that colour is not all that tells them apart. */
export function marker(role, [x, y]) {
  if (role === "key") return svg("rect", { class: "marker", x: x - 6, y: y - 6, width: 12, height: 12 });
  if (role === "guide") return svg("path", { class: "marker", d: `M${x} ${y - 5}l5 5l-5 5l-5 -5Z` });
  return svg("circle", { class: "marker", cx: x, cy: y, r: 4 });
}

export function swatch(role, shape) {
  const sample = svg("g", { class: role });
  if (shape !== "point") sample.append(stroke([[0, 8], [44, 8]]));
  if (shape !== "line") sample.append(marker(role, [22, 8]));
  return svg("svg", { width: 44, height: 16, "aria-hidden": true }, sample);
}
