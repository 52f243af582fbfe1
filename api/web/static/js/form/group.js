// What records, lists and mappings share: a heading, and editors that are made when first shown.

import { arrange, button, el, fill, setText } from "../dom.js";
import { remarkLines } from "./remarks.js";
import { diagramFold, faultLine, neededMark, newId } from "./row.js";

export class Group {
  #editors = new Map();
  #offered = "";

  /** A `bare` group has no heading of its own, as its holder gives it one. */
  constructor(place, { bare = false } = {}) {
    this.place = place;
    this.fault = faultLine(place);
    this.needed = neededMark(place);
    this.remarks = remarkLines(place);
    this.diagram = diagramFold(place);
    const level = place.form.memory.isGuided ? 4 : Math.min(place.headingLevel, 6);
    this.title = el(`h${level}`, { id: newId() });
    this.tools = el("div.tools");
    this.body = el("div.body");
    this.offers = el("div.offers");
    this.foot = el("div.foot", this.offers);
    const help = el("p.help", place.spec.help);
    const head =
      !bare && el("div.head", el("div.about", this.title, this.needed.element, help), this.tools);
    const attributes = bare
      ? {}
      : { role: "group", "aria-labelledby": this.title.id, tabindex: -1 };
    const depth = bare ? "bare" : place.path.length === 1 ? "section" : "nested";
    this.element = el(
      `div.group.${depth}`,
      attributes,
      head,
      !bare && this.diagram.element,
      this.fault.element,
      this.remarks.element,
      this.body,
      this.foot,
    );
  }

  editor(key, make = (place) => place.editor()) {
    if (!this.#editors.has(key)) this.#editors.set(key, make(this.place.child(key)));
    return this.#editors.get(key);
  }

  /** Shows these editors, and a button for each place that is `offered`. */
  show(editors, offered = []) {
    setText(this.title, this.place.label);
    arrange(
      this.body,
      editors.map((editor) => editor.element),
    );
    for (const editor of editors) editor.refresh();
    const shown = editors.map((editor) => editor.place);
    for (const part of [this.fault, this.remarks, this.needed, this.diagram]) part.refresh(shown);
    const pointers = offered.map((place) => place.pointer).join();
    if (pointers !== this.#offered) fill(this.offers, offered.map(offer));
    this.#offered = pointers;
  }

  /** A button that makes the whole group absent. */
  removal(text = "Remove") {
    const { place } = this;
    const remove = () => {
      place.replace(undefined, `${place.label} removed.`);
      place.form.reveal(place.pointer);
    };
    return button(".quiet", text, remove, { "aria-label": `${text}: ${place.label}` });
  }
}

function offer(place) {
  const text = place.spec.upload ? `${place.label} from a file` : place.label;
  return button(".chip", text, () => place.form.reveal(place.pointer), {
    title: place.spec.help || null,
  });
}
