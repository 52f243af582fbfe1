// Categories against options, with what blocks each.

import { button, el, table } from "../dom.js";
import { badge } from "./parts.js";

const NAMED_BLOCKERS = 1;

function blockers(attempt) {
  const names = attempt.words.blockers;
  const rest = names.length - NAMED_BLOCKERS;
  if (!names.length) return "";
  return `${attempt.words.lead}: ${names.slice(0, NAMED_BLOCKERS).join("; ")}${rest > 0 ? ` and ${rest} more` : ""}`;
}

function cell(view, attempt) {
  if (!attempt) return el("td.not-offered", el("span.visually-hidden", "Not offered"));
  const { category, option } = view.assessment;
  const isShown = attempt.category === category && attempt.option === option;
  const mark = attempt.eligible ? badge(attempt.verdict) : badge("not_applicable", "Not eligible");
  const content = [
    el("span.category", `Category ${attempt.category}`),
    mark,
    el("small", { title: attempt.words.blockers.join("; ") || null }, blockers(attempt)),
  ];
  const attributes = {
    "aria-current": isShown && "true",
    "data-attempt": `${attempt.category}${attempt.option ?? ""}`,
  };
  const choose = () => view.choose(view.assessment, attempt);
  return el(
    "td",
    attributes,
    view.choose ? button(".attempt", content, choose) : el("div.attempt", content),
  );
}

export function attemptGrid(view) {
  const { attempts, options } = view.assessment;
  const distinct = (name) => [...new Set(attempts.map((attempt) => attempt[name]))];
  const categories = distinct("category");
  const rows = distinct("option")
    .toSorted((one, other) => one - other)
    .map((option) => {
      const heading =
        option === null
          ? "Outcome"
          : [
              `Option ${option}`,
              el("small", { title: options[option]?.[1] }, options[option]?.[0]),
            ];
      const find = (category) =>
        attempts.find((each) => each.category === category && each.option === option);
      return el(
        "tr",
        el("th", { scope: "row" }, heading),
        categories.map((category) => cell(view, find(category))),
      );
    });
  const grid = table(
    "Categories and options",
    ["Set of tests", ...categories.map((each) => `Category ${each}`)],
    rows,
  );
  grid.classList.add("attempts");
  return [
    grid,
    view.choose && el("p.help", "Choose a cell to assess that category under that option."),
  ];
}
