// A choice among a few things that each need a sentence.

import { el } from "../dom.js";
import { newId } from "./row.js";

/** Each of `choices` has a `value`, a `label` and perhaps a `meaning`. `show(value)` marks one. */
export function cards(legend, choices, onChoose, ...above) {
  const name = newId();
  const radios = choices.map(({ value }) =>
    el("input", { type: "radio", name, value: String(value), onchange: () => onChoose(value) }),
  );
  const card = ({ label, meaning }, index) =>
    el("label.option", radios[index], el("span", el("strong", label), el("small", meaning)));
  const element = el("fieldset.cards", legend, above, choices.map(card));
  const show = (value) =>
    radios.forEach((radio, index) => (radio.checked = choices[index].value === value));
  return { element, show };
}
