// The best value over time.
import { el } from "./dom.js";
import { number, seconds } from "./words.js";

const WIDTH = 300, HEIGHT = 50;

function shape(/** @type {string} */ tag, /** @type {Record<string, string>} */ attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

/**
 * @param {[number, ?number][]} trace milliseconds, and the best value then
 * @param {number} now
 * @param {number} end of the axis
 * @param {boolean} isPenalised whether the values hold a price for broken rules, and so mean nothing to a reader
 */
export function traceFigure(trace, now, end, isPenalised) {
  const known = /** @type {[number, number][]} */ (trace.filter(([, value]) => value !== null));
  if (known.length === 0) return null;
  // The first moments' values are often so poor that they would flatten all later gains.
  const points = known.slice(Math.max(0, Math.min(known.length - 2, known.findLastIndex(([millis]) => millis <= now / 50))));
  const first = points[0][1], [foundAt, last] = points[points.length - 1];
  const low = Math.min(first, last), range = Math.abs(first - last);
  const x = (/** @type {number} */ millis) => ((WIDTH * millis) / Math.max(end, now, 1)).toFixed(1);
  const y = (/** @type {number} */ value) => (range ? 3 + (HEIGHT - 8) * (1 - (value - low) / range) : HEIGHT / 2).toFixed(1);
  const line = `M${x(points[0][0])} ${y(first)}${points.map(([millis, value]) => `H${x(millis)}V${y(value)}`).join("")}H${x(now)}`;
  const values = isPenalised ? "not feasible" : `${range ? `${number(first)} → ` : ""}${number(last)}`;
  const text = `Best over time: ${values}, found after ${seconds(foundAt)} of ${seconds(now)}`;
  const picture = shape("svg", { "viewBox": `0 0 ${WIDTH} ${HEIGHT}`, "preserveAspectRatio": "none", "role": "img", "aria-label": "The best value over time" });
  picture.append(shape("path", { class: "area", d: `${line}V${HEIGHT}H${x(points[0][0])}Z` }), shape("path", { class: "line", d: line }));
  return el("figure", "tile trace", picture, el("figcaption", "quiet", text));
}
