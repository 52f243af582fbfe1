// Diagrams of what to measure, and the meaning of the trade's words.

import { el, fill, setText } from "./dom.js";

export function diagram({ diagram: name, label }) {
  const src = new URL(`../diagrams/${name}.svg`, import.meta.url);
  return el("img.diagram", { src, alt: `Diagram for: ${label}`, loading: "lazy" });
}

export const foldedDiagram = (spec) =>
  el("details.diagram-fold", el("summary", "Diagram"), diagram(spec));

/** A disclosure that explains the terms in a text. `refresh(text)` gives it another. */
export function wordsUsed(glossary) {
  const terms = glossary.map((term) => ({ ...term, finds: new RegExp(term.pattern, "i") }));
  const [summary, list] = [el("summary"), el("dl")];
  const element = el("details.words", { hidden: true }, summary, list);
  function refresh(text) {
    const used = terms.filter((term) => term.finds.test(text));
    const title = `Words used here: ${used.map((term) => term.name).join(", ")}`;
    if (title === summary.textContent) return;
    setText(summary, title);
    fill(
      list,
      used.map((term) => [el("dt", term.name), el("dd", term.meaning)]),
    );
    element.hidden = !used.length;
  }
  return { element, refresh };
}

/** An element's text, with a space between its parts. */
export function textOf(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const parts = [];
  while (walker.nextNode()) parts.push(walker.currentNode.data);
  return parts.join(" ");
}
