// What stands between the vessel and a verdict, with the real obstacle first.

import { button, counted, el } from "../dom.js";
import { card, paged } from "./parts.js";

const NEEDS_SHOWN = 8;

/** Without an `editor`, as in the register, the doubts are only told. */
export function doubtCard(result, editor, linkTo) {
  const doubts = editor?.doubts() ?? result.doubts;
  const told = (doubt) => el("p.caution", doubt.message || doubt.title);
  const item = (doubt) =>
    editor?.doubt(
      doubt,
      el(
        "p",
        doubt.pointers.slice(0, 4).map((each, index) => [index > 0 && ", ", linkTo(each)]),
      ),
    ) ?? told(doubt);
  const confirmed = editor?.confirmed() ?? [];
  const title = doubts.length
    ? `${counted(doubts.length, "figure")} in doubt`
    : "Confirmed figures";
  return doubts.length + confirmed.length > 0 && card(title, paged(doubts, item, 5), confirmed);
}

export function repeatCard({ tests = [] }, linkTo) {
  const readings = tests.flatMap((sheet) => sheet.parts).flatMap((part) => part.readings);
  const items = readings
    .filter((reading) => reading.repeat)
    .map(({ pointer, repeat }) => el("li", linkTo(pointer), el("span.cause", repeat)));
  return items.length > 0 && card("Tests to repeat with more weight", el("ul.lines", items));
}

/** Each need is a `pointer` with any `causes`, a `question` with its `ways`, or a step to `go` to. */
export function needCard(result, editor, linkTo) {
  const needs = editor?.needs() ?? result.needed.map((pointer) => ({ pointer, causes: [] }));
  const item = ({ pointer, causes, question, why, ways, title, go }) =>
    question
      ? el("div.wide.either", el("strong", question), el("span.cause", why), el("p", ways))
      : el(
          causes.length ? "div.wide" : "div",
          pointer && linkTo(pointer),
          go && button(".link", title, go),
          causes.map((cause) => el("span.cause", cause)),
        );
  const list = el("div.needs", paged(needs, item, NEEDS_SHOWN));
  return (
    needs.length > 0 &&
    card(editor?.isGuided() ? "Still to do" : `${counted(needs.length, "thing")} to supply`, list)
  );
}
