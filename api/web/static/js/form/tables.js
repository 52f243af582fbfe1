// A curve or another table of bare figures, which is pasted as a whole.

import { button, counted, el, fill, setText } from "../dom.js";
import { pasteButton } from "./paste.js";
import { row } from "./row.js";
import { sparkline } from "./sparkline.js";

export function tableField(place) {
  const edit = pasteButton(place);
  const clear = () => {
    place.replace(undefined, `${place.label} removed.`);
    place.form.reveal(place.pointer);
  };
  const removal = button(".quiet", "Remove", clear, { "aria-label": `Remove: ${place.label}` });
  const gist = el("span.table-gist");
  const line = row(place, edit, removal);
  edit.before(gist);
  line.element.classList.add("kind-table");
  let shown = null;
  function refresh() {
    line.refresh();
    if (place.value === shown) return;
    shown = place.value;
    setText(edit, shown === undefined ? "Paste table" : "Edit");
    edit.setAttribute("aria-label", `${edit.textContent}: ${place.label}`);
    removal.hidden = shown === undefined;
    fill(
      gist,
      Array.isArray(shown) && [place.spec.curve && sparkline(shown), counted(shown.length, "row")],
    );
  }
  return { element: line.element, refresh };
}
