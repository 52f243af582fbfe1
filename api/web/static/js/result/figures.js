// Plots and drawings, which the server draws as it does for the reports.

import { el, fill } from "../dom.js";

/** As an image, an SVG can run and load nothing. */
export const image = ({ svg, title }) =>
  el(
    "div.figure-frame",
    el("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: title }),
  );

/** One plot at a time. `remembered` keeps the choice, under `key`, from one result to the next. */
export function plotChooser(plots, remembered, key) {
  const frame = el("div");
  const select = el(
    "select",
    { "aria-label": "Plot to show" },
    plots.map((plot) => el("option", plot.title)),
  );
  const show = () => fill(frame, image(plots[select.selectedIndex]));
  select.selectedIndex = Math.max(
    0,
    plots.findIndex((plot) => plot.title === remembered.get(key)),
  );
  select.addEventListener("change", () => {
    remembered.set(key, plots[select.selectedIndex].title);
    show();
  });
  show();
  return [el("div.figure-head", el("h4", "Plots"), select), frame];
}
