// Where a number came from: its formula, what was put in, its clause and its evidence.

import { el } from "../dom.js";
import { formula } from "./formula.js";
import { bullets, folding, keyOf } from "./parts.js";

/** `view` holds `opened`, `values` by key, `evidence` meanings and `linkTo(pointer)`. */
export function trace(view, row, key) {
  const fact = (name, ...content) => el("div", el("dt", name), el("dd", content));
  const evidence = row.evidence && [
    el(`span.evidence.${row.evidence}`, row.evidence),
    " ",
    el("span.help", view.evidence[row.evidence]),
  ];
  const [symbols, figures] = row.working ?? [view.assessment.formulas[row.formula], []];
  const missing = row.missing?.filter((each) => !view.isSpared(each));
  const facts = [
    row.formula && fact("Formula", formula(symbols)),
    figures.length > 0 && fact("With figures", formula(figures)),
    row.governed_by && fact("Judged", row.governed_by),
    row.method && fact("Method", row.method),
    row.words.outcome && row.comparator && fact("Outcome", row.words.outcome),
    row.clause &&
      fact("Clause", `${view.assessment.pack}:${view.assessment.edition}, ${row.clause}`),
    row.confirmed_by && fact("Confirmed by", row.confirmed_by),
    row.origin && fact("Origin", row.origin),
    evidence && fact("Evidence", evidence),
    missing?.length &&
      fact(
        row.status === "missing" ? "Supply" : "Not given",
        bullets(missing.map((each) => view.linkTo(each))),
      ),
    row.notes && fact("Notes", bullets(row.notes)),
    Array.isArray(row.value) && fact("Points", row.words.points),
  ];
  return [
    el("dl.facts", facts.filter(Boolean)),
    row.inputs.length > 0 &&
      el(
        "div.operands",
        row.inputs.map((each) => operand(view, each, key)),
      ),
  ];
}

function symbolOf({ assessment: { symbols } }, name) {
  return el(
    "span.symbol",
    { "data-symbol": name },
    formula(Object.hasOwn(symbols, name) ? symbols[name] : [name]),
  );
}

function operand(view, given, within) {
  const value = given.id && view.values.get(keyOf(given));
  if (value) return valueRow(view, value, within, given.name);
  const source = given.pointer ? view.linkTo(given.pointer) : "";
  return el(
    "div.value.leaf",
    symbolOf(view, given.name),
    el("span.title", source),
    el("span.figure", given.words),
  );
}

export function valueRow(view, value, within, name = value.id) {
  const key = `${within}>${keyOf(value)}`;
  const summary = [
    symbolOf(view, name),
    el(
      "span.title",
      value.title,
      value.subject !== null && el("span.subject", value.words.subject),
    ),
    el("span.figure", value.words.value),
  ];
  return folding(view.opened, key, ".value", summary, () => trace(view, value, key));
}
