// An assessment's checks, worst first, and its table of members.

import { el } from "../dom.js";
import { badge, folding, keyOf, marginBar, paged } from "./parts.js";
import { trace } from "./trace.js";

const TIGHTEST_SHOWN = 4;

function line(row, title, detail) {
  const { actual, required } = row.words;
  const figures = el("span.figure", actual, required && el("small", required));
  return [badge(row.status), el("span.title", title, el("small", detail)), figures, marginBar(row)];
}

function checkRow(view, check) {
  const key = `${view.assessment.pack}:${keyOf(check)}`;
  const unconfirmed =
    view.unconfirmed.has(keyOf(check)) && el("span.evidence.unconfirmed", "unconfirmed");
  const summary = line(check, check.title, [
    [
      check.clause && `Clause ${check.clause}`.replace(/^Clause (?!\d)/, ""),
      check.words.subject,
      check.words.reason,
    ]
      .filter(Boolean)
      .join(" · "),
    unconfirmed,
  ]);
  const element = folding(view.opened, key, `.check.is-${check.status}`, summary, () =>
    trace(view, check, key),
  );
  element.dataset.check = keyOf(check);
  return element;
}

export function checkList(view, showsTightest) {
  const { pack, checks } = view.assessment;
  const rows = (chosen) => paged(chosen, (check) => checkRow(view, check));
  const having = (...statuses) => checks.filter((check) => statuses.includes(check.status));
  const folded = (name, chosen) =>
    chosen.length > 0 &&
    folding(view.opened, `${pack}:${chosen[0].status}`, ".fold", `${chosen.length} ${name}`, () =>
      rows(chosen),
    );
  const passes = having("pass");
  const tightest = passes
    .filter((check) => showsTightest && check.utilisation !== null)
    .slice(0, TIGHTEST_SHOWN);
  // A boat that has only been begun lacks data for nearly everything.
  const missing = having("missing");
  const missingRows = view.isGuided
    ? folded("waiting for inputs", missing)
    : paged(missing, (check) => checkRow(view, check), 2 * TIGHTEST_SHOWN);
  return el(
    "div.checks",
    rows(having("fail")),
    missingRows,
    rows(tightest),
    folded(
      tightest.length ? "more passed" : "passed",
      passes.filter((check) => !tightest.includes(check)),
    ),
    folded("not applicable", having("not_applicable")),
  );
}

export function memberList(view) {
  const { pack, members, checks } = view.assessment;
  function memberRow(member) {
    const { pressure, least } = member.words;
    const summary = line(
      member,
      [member.name, el("span.subject", member.kind)],
      [member.title, pressure && ` · ${pressure}`],
    );
    const content = () => [
      least && el("p.least", el("strong", "Least that passes: "), least),
      checks
        .filter((check) => check.subject === member.name && check.status !== "not_applicable")
        .map((check) => checkRow(view, check)),
    ];
    return folding(
      view.opened,
      `${pack}:member:${member.name}`,
      `.check.member.is-${member.status}`,
      summary,
      content,
    );
  }
  return el("div.checks", paged(members, memberRow, 15));
}
