// The form as a whole: which inputs are on show, and keeping the one in use where it is.

import { fill } from "../dom.js";
import { matches } from "../patterns.js";
import { Pointers, isWithin, toPath, toPointer, withValue } from "../pointer.js";
import { fieldFor } from "./kinds.js";
import { alternativesFor, narrowed } from "./needs.js";
import { Place } from "./place.js";
import { Confirmations, remarksOf } from "./remarks.js";

// needed: lacking now. asked: lacking since this field was begun. read: looked for by a rule.
// faulty: refused. pinned: visited or requested by the user. remarked: in doubt, or inadequate.
const POINTER_SETS = ["needed", "asked", "read", "faulty", "pinned", "remarked"];
const NO_RESULT = {
  verdict: "none",
  needed: [],
  causes: [],
  doubts: [],
  tests: [],
  assessments: [],
};

export class Form {
  showsAll = false;
  diagramsOnShow = [];
  /** Resolves once the vessel, as it stands, has been assessed or refused. */
  settled = Promise.resolve();
  /** Groups make their parts' editors through this, so that no editor imports the list of them all. */
  fieldFor = fieldFor;
  #element;
  #parts;
  #makeGuide;
  #editor;
  #result;
  #settle = null;
  #lastEdited = null;

  /** `description` comes from the server. `makeGuide(form)` gives the step-by-step editor. */
  constructor(element, description, draft, memory, makeGuide) {
    Object.assign(this, { guide: description.guide, draft, memory });
    this.root = new Place(this, description.fields, [], "Vessel");
    this.confirmations = new Confirmations(draft, memory);
    [this.#element, this.#parts, this.#makeGuide] = [element, description.parts, makeGuide];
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
    Object.assign(this, { faults: [], movedOn: true, verdict: "none" });
    this.#result = NO_RESULT;
    for (const name of POINTER_SETS) this[name] = new Pointers();
    this.layOut();
  }

  /** Builds the editors anew: step by step, or all at once. */
  layOut() {
    this.diagramsOnShow = [];
    this.#editor = this.memory.isGuided ? this.#makeGuide(this) : this.root.editor();
    fill(this.#element, this.#editor.element);
    this.refresh();
  }

  get tests() {
    return this.#result.tests;
  }

  get assessments() {
    return this.#result.assessments;
  }

  /** The name under `assess` that leads to this pack. */
  entryFor(pack) {
    const entries = Object.keys(this.draft.vessel.assess ?? {});
    return entries.find((key) => key === pack || this.#parts[key]?.includes(pack));
  }

  awaitResult() {
    if (!this.#settle) this.settled = new Promise((resolve) => (this.#settle = resolve));
  }

  /** After an assessment: the inputs that it lacks, and those that it looked for. */
  ask(result) {
    const read = result.assessments.flatMap((each) => each.read);
    if (this.movedOn) this.asked = new Pointers();
    this.read = new Pointers([...(this.movedOn ? [] : this.read), ...read]);
    this.#result = result;
    this.movedOn = false;
    this.showFaults([], result.verdict);
  }

  showFaults(faults, verdict = "none") {
    Object.assign(this, { faults, verdict });
    this.faulty = new Pointers(faults.map((fault) => fault.pointer));
    this.refresh();
    this.#settle?.();
    this.#settle = null;
  }

  takeWay({ id, ways }, name) {
    this.memory.keep({ ways: { ...this.memory.ways, [id]: name } });
    let { vessel } = this.draft;
    for (const [other, way] of Object.entries(ways))
      for (const [pointer, value] of Object.entries(way.sets ?? {}))
        vessel = withValue(vessel, toPath(pointer), other === name ? value : undefined);
    this.startAfresh(vessel);
  }

  /** After a change of route, what the old one asked for is dropped, and the result is made anew. */
  startAfresh(vessel = this.draft.vessel) {
    this.asked = new Pointers();
    this.draft.set([], vessel);
  }

  /** The way taken derives this input, or does without it. */
  isSpared(pointer) {
    return matches(pointer, this.needs.spares);
  }

  /** What was known of the inputs within `holder` no longer keeps them on show. */
  forget(holder) {
    const outside = (pointer) => !isWithin(pointer, holder);
    for (const name of POINTER_SETS) this[name] = new Pointers([...this[name]].filter(outside));
    this.#result = { ...this.#result, needed: this.#result.needed.filter(outside) };
  }

  #takeStock() {
    const { draft, guide, memory } = this;
    this.alternatives = alternativesFor(this.assessments, guide.alternatives);
    this.needs = narrowed(this.#result.needed, draft.vessel, this.alternatives, memory.ways);
    this.needed = new Pointers(this.needs.needed);
    for (const pointer of [...this.needs.needed, ...this.needs.held]) this.asked.add(pointer);
    const isGiven = (pointer) => (draft.get(toPath(pointer)) ?? null) !== null;
    // In the steps, a doubt about something left out waits until the rest has been asked.
    const isUnderWay = memory.isGuided && this.needs.needed.length + this.needs.open.length > 0;
    this.doubts = this.#result.doubts.filter((each) => !isUnderWay || each.pointers.some(isGiven));
    this.remarks = [
      ...remarksOf({ ...this.#result, doubts: this.doubts }, isGiven),
      ...this.confirmations.all.map((each) => ({ ...each, kind: "confirmed" })),
    ];
    const urgent = this.remarks.filter(({ kind }) => kind === "doubt" || kind === "cause");
    this.remarked = new Pointers(urgent.flatMap((each) => each.pointers));
  }

  refresh() {
    const focused = this.#element.contains(document.activeElement) ? document.activeElement : null;
    const before = focused?.getBoundingClientRect().top;
    this.#takeStock();
    this.#editor.refresh();
    if (focused?.isConnected) window.scrollBy(0, focused.getBoundingClientRect().top - before);
  }

  /** Shows the input at `pointer`, or the nearest thing that holds it, and moves the focus there. */
  reveal(pointer) {
    this.pinned.add(pointer);
    this.sought = pointer;
    this.refresh();
    this.sought = null;
    const holders = [...this.#element.querySelectorAll("[data-place]")];
    const holder =
      holders.findLast((each) => isWithin(pointer, each.dataset.place)) ?? this.#element;
    const visible = (selector) =>
      [...holder.querySelectorAll(selector)].find((each) => each.checkVisibility());
    const target = visible("[data-pointer]") ?? visible("input, select, button") ?? holder;
    target.focus({ preventScroll: true });
    target.scrollIntoView({ block: "center" });
  }

  goTo(step) {
    this.#editor.go(step);
  }

  placeAt(pointer) {
    return toPath(pointer).reduce((place, key) => place.child(key), this.root);
  }

  /** The labels on the way to an input, such as "Hull › Hull length". */
  nameOf(pointer) {
    let place = this.root;
    const labels = toPath(pointer).map((key) => (place = place.child(key)).label);
    return labels.join(" › ") || "The vessel";
  }
}
