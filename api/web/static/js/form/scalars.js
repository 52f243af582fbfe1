// Fields that hold one value, typed or chosen. An empty one is absent from the vessel.

import { el, setText } from "../dom.js";
import { cards } from "./cards.js";
import { faultLine, neededMark, row } from "./row.js";
import { remarkLines } from "./remarks.js";

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;
const OWN_UNIT = /\d\s*[^\d\s.,]/;
const LONG_TEXT = 500;

/** Anything else, such as "34.4 ft" or "1,56", goes as typed: the server reads it or says why not. */
const quantity = (text) => (PLAIN_NUMBER.test(text.trim()) ? Number(text) : text.trim());
const written = (value) => (typeof value === "string" ? value : JSON.stringify(value));

function json(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function series(read, separator) {
  return {
    read: (text) =>
      text
        .split(separator(text))
        .filter((part) => part.trim())
        .map(read),
    write: (value) => (Array.isArray(value) ? value.map(written).join("; ") : written(value)),
  };
}

const NOTATIONS = {
  number: { read: quantity, write: written },
  text: { read: (text) => text, write: written },
  numbers: series(quantity, (text) => (/[;\t]|\d\s+[^\d\s.+-]/.test(text) ? /[;\t]/ : /,?\s+/)),
  texts: series(
    (text) => text.trim(),
    () => /[;\t]/,
  ),
  json: { read: json, write: written },
};

export function typedField(place) {
  const { spec } = place;
  const { read, write } = NOTATIONS[spec.kind];
  const isLong = spec.kind === "json" || spec.max_length > LONG_TEXT;
  const input = el(isLong ? "textarea" : "input", {
    rows: isLong && 3,
    autocomplete: "off",
    spellcheck: String(spec.kind === "text"),
    inputmode: spec.kind === "number" && spec.minimum >= 0 && "decimal",
    placeholder:
      spec.default !== undefined
        ? `${spec.default} if empty`
        : spec.kind.endsWith("s") && "first; second; …",
  });
  const unit =
    spec.kind.startsWith("number") && el("span.unit", { "aria-hidden": "true" }, spec.unit ?? "");
  const line = row(place, input, unit);
  line.element.classList.add(`kind-${spec.kind}`);
  line.element.classList.toggle("long", isLong);
  let shown;
  input.addEventListener("input", () => {
    const value = input.value.trim() ? read(input.value) : undefined;
    shown = value ?? undefined;
    place.set(value);
  });
  function refresh() {
    // What is being typed is left alone: "6." must not become "6".
    if (place.value !== shown)
      input.value = (shown = place.value) === undefined ? "" : write(shown);
    if (unit) unit.classList.toggle("unseen", typeof shown === "string" && OWN_UNIT.test(shown));
    line.refresh();
  }
  return { element: line.element, refresh };
}

/** In a step, choices that need explaining are all laid out. */
function cardField(place) {
  const [needed, fault, remarks] = [neededMark(place), faultLine(place), remarkLines(place)];
  const legend = el("legend", place.label, needed.element);
  const choose = (value) => place.set(value);
  const { element, show } = cards(
    legend,
    place.spec.choices,
    choose,
    el("p.help", place.spec.help),
  );
  element.append(fault.element, remarks.element);
  function refresh() {
    show(place.value);
    for (const part of [needed, fault, remarks]) part.refresh();
  }
  return { element, refresh };
}

/** What an option's number means depends on which part of the standard the boat falls under. */
function nameOptions(select, { form, path }) {
  const { options } = form.assessments.find(({ pack }) => form.entryFor(pack) === path[1]) ?? {};
  if (!Object.keys(options ?? {}).length) return;
  for (const option of select.querySelectorAll("[data-value]")) {
    const [name, meaning = ""] = options[option.dataset.value] ?? [];
    setText(option, [option.dataset.value, name].filter(Boolean).join(": "));
    Object.assign(option, { hidden: !name, title: meaning });
  }
}

export function choiceField(place) {
  const choices = [...place.spec.choices];
  const isOption = place.path[0] === "assess" && place.spec.key === "option";
  const explained = choices.filter((choice) => choice.meaning);
  if (explained.length && place.form.memory.isGuided) return cardField(place);
  const absent =
    place.spec.default === undefined
      ? "Not given"
      : `Default: ${place.spec.default}`.replaceAll("_", " ");
  const option = ({ label, value }, index) =>
    el("option", { value: index, "data-value": written(value) }, label);
  const select = el("select", el("option", { value: "" }, absent), choices.map(option));
  select.addEventListener("change", () => place.set(choices[select.value]?.value));
  const line = row(place, select);
  const meanings = explained.map(({ label, meaning }) => [el("dt", label), el("dd", meaning)]);
  if (meanings.length)
    line.element.append(
      el("details.words", el("summary", "What the choices mean"), el("dl", meanings)),
    );
  function refresh() {
    const { value } = place;
    let index = choices.findIndex((choice) => choice.value === value);
    if (index < 0 && value !== undefined) {
      // A file may spell a choice its own way. That is kept, and the server judges it.
      index = choices.push({ value, label: written(value) }) - 1;
      select.append(option(choices[index], index));
    }
    if (isOption) nameOptions(select, place);
    select.value = index < 0 ? "" : index;
    select.classList.toggle("empty", index < 0);
    line.refresh();
  }
  return { element: line.element, refresh };
}
