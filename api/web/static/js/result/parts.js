// Small pieces of the result view.

import { button, el, fill } from "../dom.js";

const STATUS_WORDS = {
  pass: "Pass",
  fail: "Fail",
  missing: "Missing",
  incomplete: "Incomplete",
  not_applicable: "N/A",
};
const PAGE = 40;

/** A status is always a word and a shape as well as a colour. */
export const badge = (status, text = STATUS_WORDS[status]) => el(`span.badge.${status}`, text);

export const keyOf = (row) => (row.subject === null ? row.id : `${row.id}@${row.subject}`);

/** The mark stands at the limit, two thirds of the way along. */
export function marginBar({ utilisation, status, words }) {
  if (utilisation === null) return el("span.margin");
  const used = el(`span.used.${status}`);
  used.style.width = `${(Math.min(utilisation, 1.5) / 1.5) * 100}%`;
  const bar = el("span.bar", { "aria-hidden": "true" }, used);
  return el(
    "span.margin",
    bar,
    el("span.share", words.utilisation, el("span.visually-hidden", " of the limit")),
  );
}

/**
 * A disclosure whose content is made when it opens. `opened` remembers by `key` what the user
 * opened and closed, so that it stays so from one result to the next.
 */
export function folding(opened, key, selector, summary, content) {
  const inside = el("div.inside");
  const element = el(`details${selector}`, el("summary", summary), inside);
  const show = () => element.open && !inside.hasChildNodes() && fill(inside, content());
  element.open = opened.get(key) ?? false;
  show();
  element.firstChild.addEventListener("click", () => opened.set(key, !element.open));
  element.addEventListener("toggle", show);
  return element;
}

/** The first of `rows` as elements, and a button for more. */
export function paged(rows, make, size = PAGE) {
  const rest = rows.slice(size);
  const more = button(".quiet.more", `Show more (${rest.length} left)`, () => {
    const next = paged(rest, make, 5 * PAGE);
    more.replaceWith(...next);
    next[0].querySelector("summary, button")?.focus();
  });
  return [...rows.slice(0, size).map((row) => make(row)), ...(rest.length ? [more] : [])];
}

export const card = (title, ...content) =>
  el("section.card", el("div.card-head", el("h3", title)), content);

export const bullets = (lines) =>
  lines.length > 0 &&
  el(
    "ul.lines",
    lines.map((line) => el("li", line)),
  );
