const SVG = "http://www.w3.org/2000/svg";

/** Strokes on a grid of 20. */
const PATHS = {
  chart: "M4 16v-5m6 5V4m6 12V8",
  gap: "M8 3H5a2 2 0 0 0-2 2v3m9-5h3a2 2 0 0 1 2 2v3M3 12v3a2 2 0 0 0 2 2h3m9-5v3a2 2 0 0 1-2 2h-3m-2-10v6m-3-3h6",
  play: "M6 4l10 6-10 6z",
  headset: "M4 11V9a6 6 0 0 1 12 0v2M4 10h2v5H4a1 1 0 0 1-1-1v-3zm12 0h-2v5h2a1 1 0 0 0 1-1v-3zm-1 5c0 2-2 3-5 3",
  chat: "M5 4h10a2 2 0 0 1 2 2v6a2 2 0 0 1-2 2H8l-4 3v-3a1 1 0 0 1-1-1V6a2 2 0 0 1 2-2z",
  flag: "M5 17V3h10l-2 4 2 4H5",
  page: "M4 3h12v14H4zm3 4h6m-6 3h6m-6 3h3",
  check: "M4 10l4 4 8-8",
  plus: "M10 4v12M4 10h12",
  close: "M5 5l10 10M15 5 5 15",
  send: "M10 16V4M5 9l5-5 5 5",
  arrow: "M4 10h12m-5-5 5 5-5 5",
  back: "M16 10H4m5-5-5 5 5 5",
  search: "M9 3a6 6 0 1 0 0 12A6 6 0 0 0 9 3zm8 14-3.7-3.7",
  trash: "M4 6h12M8 6V4h4v2M5.5 6l.5 11h8l.5-11",
  edit: "M4 16l1-4 8-8 3 3-8 8z",
  folder: "M3 5h5l2 2h7v9H3z",
  lock: "M5 9h10v8H5zm2 0V6a3 3 0 0 1 6 0v3",
  clock: "M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14zm0 3v4l3 2",
  bolt: "M11 2 4 11h5l-1 7 8-10h-5z",
  image: "M3 4h14v12H3zm0 9 4-4 4 4 2-2 4 4",
  alert: "M10 3l8 14H2zm0 5v4m0 2.5v.01",
  moon: "M17 12A7.5 7.5 0 0 1 8 3a7.5 7.5 0 1 0 9 9z",
  leave: "M8 4H4v12h4m0-6h9m-3-3 3 3-3 3",
  restart: "M4 4v4h4M4.5 8A6 6 0 1 1 4 11",
  download: "M10 3v10M6 9l4 4 4-4M4 17h12",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {IconName} name */
export function icon(name) {
  const [svg, path] = [document.createElementNS(SVG, "svg"), document.createElementNS(SVG, "path")];
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("class", "icon");
  svg.ariaHidden = "true";
  path.setAttribute("d", PATHS[name]);
  svg.append(path);
  return svg;
}
