// A table of cases, such as damages, worst first.

import { el, table } from "../dom.js";
import { badge, folding } from "./parts.js";

const WORST_SHOWN = 8;

export function caseTable(view, { id, label, headings, rows, key }) {
  const row = ({ status, name, figures, check, utilisation }) =>
    el(
      "tr",
      el("td", badge(status)),
      el("th", { scope: "row" }, name, el("br"), el("small", check, utilisation && `: ${utilisation}`)),
      figures.map((figure) => el("td", figure)),
    );
  const grid = (name, chosen) => table(name, ["Status", "Case", ...headings], chosen.map(row));
  const rest = rows.slice(WORST_SHOWN);
  return [
    el("h4", label),
    grid(label, rows.slice(0, WORST_SHOWN)),
    rest.length > 0 &&
      folding(view.opened, `${view.assessment.pack}:${id}`, ".fold", `${rest.length} more`, () =>
        grid("Further cases", rest),
      ),
    el("p.help", key),
  ];
}
