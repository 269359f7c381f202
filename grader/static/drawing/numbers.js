// Coordinates as people type and read them.
import { isInReach } from "./drawing.js";

export const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
export const roundTo = (value, step) => Number((Math.round(value / step) * step).toPrecision(12));
export const numberText = (value, figures = 5) => String(Number(value.toPrecision(figures))).replace("-", "−");

const plain = (text) => text.normalize("NFKC").replace(/[−‐‒–—]/g, "-").replace(/\s/g, "");

/** Whether a comma, as in 1,200, could as well mark thousands as decimals on these axes. */
function isAmbiguous(digits, axes) {
  return /^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits) && isInReach(Number(digits.replace(",", "")), axes);
}

/** The number, or else the text itself. */
export function readCoordinate(text, axes) {
  const digits = plain(text);
  const isNumber = /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(digits) && !isAmbiguous(digits, axes);
  return isNumber ? Number(digits.replace(",", ".")) : text.trim();
}

/** What is wrong with a coordinate, if anything. */
export function faultIn(value, axes) {
  if (isInReach(value, axes)) return "";
  if (typeof value === "number") return `${numberText(value)} is far outside the axes.`;
  if (value === "") return "A point needs both coordinates.";
  if (isAmbiguous(plain(value), axes)) return `Write ${value.replace(",", "")} or ${value.replace(",", ".")}.`;
  return "Type a plain number, with no unit.";
}
