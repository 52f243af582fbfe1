// A table of cases, such as damages, worst first.

import { el, table } from "../dom.js";
import { badge, folding } from "./parts.js";

const WORST_SHOWN = 6;

export function caseTable(view, { id, label, headings, rows, key }) {
  // A case's name is long, so its figures go on a row of their own.
  const pair = ({ status, name, figures, check, utilisation }) => [
    el(
      "tr",
      el(
        "td",
        { colspan: headings.length },
        [badge(status), " ", el("strong", name), el("br")],
        el("small", check, utilisation && `: ${utilisation}`),
      ),
    ),
    el(
      "tr",
      figures.map((figure) => el("td", figure)),
    ),
  ];
  const grid = (name, chosen) => table(name, headings, chosen.map(pair));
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
