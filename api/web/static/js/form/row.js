// The parts that every editor shares: a label with its help, the "needed" mark and the faults.

import { el, setText } from "../dom.js";
import { foldedDiagram } from "../help.js";
import { toPath } from "../pointer.js";
import { remarkLines } from "./remarks.js";

let count = 0;
export const newId = () => `field-${++count}`;

/** The faults at a place. One that only asks for something absent is worded as a need. */
export function faultLine(place) {
  const element = el("p.fault", { id: newId(), hidden: true });
  function refresh(shown) {
    const faults = place.faults(shown);
    const lines = faults.slice(0, 5).map(({ pointer, message }) => {
      const [key] = toPath(pointer).slice(place.path.length);
      return key === undefined
        ? message
        : `${/^\d+$/.test(key) ? `row ${Number(key) + 1}` : key}: ${message}`;
    });
    setText(element, lines.join("\n"));
    element.hidden = !faults.length;
    element.classList.toggle("absent", place.value === undefined);
    return faults.length > 0;
  }
  return { element, refresh };
}

export function neededMark(place) {
  const element = el("span.needed", "needed");
  return { element, refresh: () => element.classList.toggle("unseen", !place.isNeeded) };
}

/** The place's diagram, folded away. It gives way to one that the step already shows. */
export function diagramFold({ spec, form }) {
  const element = spec.diagram && foldedDiagram(spec);
  return {
    element,
    refresh: () => element && (element.hidden = form.diagramsOnShow.includes(spec.diagram)),
  };
}

/** A labelled row. `control` takes the focus; `beside` stands after it. */
export function row(place, control, ...beside) {
  const [fault, needed, help] = [
    faultLine(place),
    neededMark(place),
    el("p.help", { id: newId() }, place.spec.help),
  ];
  const [remarks, diagram] = [remarkLines(place), diagramFold(place)];
  control.id = newId();
  control.dataset.pointer = place.pointer;
  control.setAttribute("aria-describedby", `${help.id} ${fault.element.id}`);
  const unit = place.spec.unit && el("span.visually-hidden", ` (${place.spec.unit})`);
  const label = el("label", { for: control.id }, place.label, unit || null);
  const element = el(
    "div.row",
    el("div.about", label, needed.element, help),
    el("div.control", control, beside),
    diagram.element,
    fault.element,
    remarks.element,
  );
  function refresh() {
    for (const part of [needed, remarks, diagram]) part.refresh();
    const isFaulty = fault.refresh() && place.value !== undefined;
    if (!control.matches("button")) control.setAttribute("aria-invalid", isFaulty);
    element.classList.toggle("is-needed", place.isNeeded);
  }
  return { element, refresh };
}
