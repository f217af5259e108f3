// A problem's own picture. As an image it can run no script, and shows no title of its parts by itself.
import { el } from "./dom.js";

/** How near the pointer must come to a circle, in pixels of the screen. */
const REACH = 12;

export function pictureOf(/** @type {string} */ svg, /** @type {string} */ alt) {
  const image = el("img", { id: "picture", src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt });
  // A long list scrolls, and anything else is shown whole.
  image.onload = () => image.classList.toggle("long-list", image.naturalHeight > 1.6 * image.naturalWidth);
  /** @type {ReturnType<typeof spotsOf> | undefined} */
  let spots;
  image.onpointermove = ({ offsetX, offsetY }) => {
    const { width, height, naturalWidth, naturalHeight } = image, scale = Math.min(width / naturalWidth, height / naturalHeight);
    const x = naturalWidth / 2 + (offsetX - width / 2) / scale, y = naturalHeight / 2 + (offsetY - height / 2) / scale;
    const away = (/** @type {{x: number, y: number}} */ spot) => scale * Math.hypot(spot.x - x, spot.y - y);
    const near = (spots ??= spotsOf(svg)).filter((spot) => away(spot) <= REACH).sort((one, other) => away(one) - away(other));
    image.title = near.filter((spot) => away(spot) === away(near[0])).map((spot) => spot.title).join("\n");
  };
  return image;
}

/** The circles that have a title, and lie where their own coordinates say. */
function spotsOf(/** @type {string} */ svg) {
  if (!/<circle[^>]*><title>/.test(svg)) return [];
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml");
  return [...drawing.querySelectorAll("circle:has(> title)")]
    .filter((circle) => !circle.closest("svg svg, [transform]"))
    .map((circle) => ({ x: Number(circle.getAttribute("cx")), y: Number(circle.getAttribute("cy")), title: circle.textContent ?? "" }));
}
