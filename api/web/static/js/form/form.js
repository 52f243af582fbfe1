// The form as a whole: which inputs are on show, and keeping the one in use where it is.

import { fill } from "../dom.js";
import { Pointers, isWithin, toPath, toPointer } from "../pointer.js";
import { fieldFor } from "./kinds.js";
import { Place } from "./place.js";

// needed: lacking now. asked: lacking since this field was begun. read: looked for by a rule.
// faulty: refused. pinned: visited or requested by the user.
const POINTER_SETS = ["needed", "asked", "read", "faulty", "pinned"];

export class Form {
  showsAll = false;
  /** Groups make their parts' editors through this, so that no editor imports the list of them all. */
  fieldFor = fieldFor;
  #element;
  #root;
  #lastEdited = null;

  /** `description` is the tree of fields from the server. */
  constructor(element, description, draft) {
    Object.assign(this, { description, draft });
    this.#element = element;
    this.#reset();
    // A field that has been visited stays, even when it is emptied.
    element.addEventListener("focusin", ({ target }) => {
      if (target.matches("[data-pointer]")) this.pinned.add(target.dataset.pointer);
    });
    draft.onChange((path, isAnother) => {
      if (isAnother) return this.#reset();
      // What half-typed figures called for is dropped only once the typing has moved on.
      if (toPointer(path) !== this.#lastEdited) this.movedOn = true;
      this.#lastEdited = toPointer(path);
      this.refresh();
    });
  }

  #reset() {
    Object.assign(this, { faults: [], movedOn: true });
    for (const name of POINTER_SETS) this[name] = new Pointers();
    this.#root = new Place(this, this.description, [], "Vessel").editor();
    fill(this.#element, this.#root.element);
    this.refresh();
  }

  /** After an assessment: the inputs that it lacks, and those that it looked for. */
  ask(needed, read) {
    const kept = (pointers) => (this.movedOn ? [] : [...pointers]);
    this.needed = new Pointers(needed);
    this.asked = new Pointers([...kept(this.asked), ...needed]);
    this.read = new Pointers([...kept(this.read), ...read]);
    this.movedOn = false;
    this.showFaults([]);
  }

  showFaults(faults) {
    this.faults = faults;
    this.faulty = new Pointers(faults.map((fault) => fault.pointer));
    this.refresh();
  }

  /** What was known of the inputs within `holder` no longer keeps them on show. */
  forget(holder) {
    const outside = (pointer) => !isWithin(pointer, holder);
    for (const name of POINTER_SETS) this[name] = new Pointers([...this[name]].filter(outside));
  }

  refresh() {
    const focused = this.#element.contains(document.activeElement) ? document.activeElement : null;
    const before = focused?.getBoundingClientRect().top;
    this.#root.refresh();
    if (focused?.isConnected) window.scrollBy(0, focused.getBoundingClientRect().top - before);
  }

  /** Shows the input at `pointer`, or the nearest thing that holds it, and moves the focus there. */
  reveal(pointer) {
    this.pinned.add(pointer);
    this.sought = pointer;
    this.refresh();
    this.sought = null;
    const holders = [...this.#element.querySelectorAll("[data-place]")];
    const holder = holders.findLast((each) => isWithin(pointer, each.dataset.place));
    const visible = (selector) =>
      [...holder.querySelectorAll(selector)].find((each) => each.checkVisibility());
    const target = visible("[data-pointer]") ?? visible("input, select, button") ?? holder;
    target.focus({ preventScroll: true });
    target.scrollIntoView({ block: "center" });
  }

  /** In the order of the form. */
  inOrder(pointers) {
    const places = [...this.#element.querySelectorAll("[data-place]")];
    const positions = new Map(places.map((each, index) => [each.dataset.place, index]));
    const position = (pointer) => positions.get(pointer) ?? places.length;
    return pointers.toSorted((one, other) => position(one) - position(other));
  }

  /** The labels on the way to an input, such as "Hull › Length". */
  nameOf(pointer) {
    let place = new Place(this, this.description, [], "");
    const labels = toPath(pointer).map((key) => (place = place.child(key)).label);
    return labels.join(" › ") || "The vessel";
  }
}
