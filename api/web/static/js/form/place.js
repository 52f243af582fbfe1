// One place in the vessel: its description, its value and what the last assessment said of it.

import { matches } from "../patterns.js";
import { isWithin, toPointer, withValue } from "../pointer.js";

const UNDESCRIBED = { kind: "json", help: "" };

export class Place {
  headingLevel = 2;

  /**
   * `keep` counts the keys to the nearest list entry, which stays even when it is emptied. `rank`
   * has the position of each key among its fellows.
   */
  constructor(form, spec, path, label, keep = 0, rank = []) {
    Object.assign(this, { form, spec, path, keep, rank, pointer: toPointer(path) });
    this.named = typeof label === "function" ? label : () => label;
  }

  get label() {
    return this.named();
  }

  child(key) {
    const { kind, known = [], fields = known, item, stays } = this.spec;
    const position = fields.findIndex((each) => each.key === key);
    const field = position < 0 ? undefined : { ...item, ...fields[position] };
    const path = [...this.path, kind === "list" ? Number(key) : key];
    const keep = kind !== "record" ? path.length : stays ? this.path.length : this.keep;
    const label = () => {
      if (kind !== "list") return field?.label ?? key.replaceAll("_", " ");
      const name = this.form.draft.get([...path, "name"]);
      return typeof name === "string" && name ? name : `Entry ${Number(key) + 1}`;
    };
    const rank = [...this.rank, position];
    const child = new Place(this.form, field ?? item ?? UNDESCRIBED, path, label, keep, rank);
    child.headingLevel = this.headingLevel + (kind === "record" ? 1 : 0); // an entry has no heading
    return child;
  }

  editor(options) {
    return this.form.fieldFor(this, options);
  }

  /** Undefined if it is not given, which null also means. */
  get value() {
    return this.form.draft.get(this.path) ?? undefined;
  }

  set(value) {
    this.form.draft.set(this.path, value, this.keep);
    this.form.confirmations.lapseAt(this.pointer);
  }

  replace(value, message) {
    this.form.forget(this.pointer);
    this.form.confirmations.lapseAt(this.pointer);
    const { draft } = this.form;
    draft.replace(message, withValue(draft.vessel, this.path, value, this.keep));
  }

  get isNeeded() {
    return this.form.needed.has(this.pointer) && this.value === undefined;
  }

  /** The assessment looked for it, and can do without it. */
  get isOffered() {
    return Boolean(this.form.read.reaches(this.pointer) || this.spec.upload);
  }

  /** One of the vessel's packs has a use for it. */
  get isOfUse() {
    const chosen = Object.keys(this.form.draft.vessel.assess ?? {});
    return !this.spec.packs || !chosen.length || chosen.some((id) => this.spec.packs.includes(id));
  }

  get isWanted() {
    const { form, pointer, spec } = this;
    const isExcused = spec.unless && form.draft.get([...this.path.slice(0, -1), spec.unless]);
    if (this.value !== undefined || (spec.always && !isExcused)) return true;
    if (form.showsAll && !form.memory.isGuided) return true;
    const sets = [form.asked, form.pinned, form.faulty, form.remarked];
    if (sets.some((set) => set.reaches(pointer))) return true;
    if (form.isSpared(pointer)) return false;
    const usual = [...form.guide.entry_fields, ...form.needs.brings];
    if (form.memory.isGuided && matches(pointer, usual)) return true;
    // Leaving these out is itself a statement, so they are put in front of the user.
    const isSection = this.path.length === 1 && spec.fields;
    return Boolean(isSection || spec.is_item) && form.read.reaches(pointer);
  }

  get isSought() {
    return Boolean(this.form.sought) && isWithin(this.form.sought, this.pointer);
  }

  /** The faults here and within, but for those that one of the `shown` places shows itself. */
  faults(shown = []) {
    if (!this.form.faulty.reaches(this.pointer)) return [];
    const isOwn = ({ pointer }) =>
      isWithin(pointer, this.pointer) && !shown.some((place) => isWithin(pointer, place.pointer));
    return this.form.faults.filter(isOwn);
  }

  /** Likewise the remarks, though a test's limit stands only at its own field. */
  remarks(shown = []) {
    const isOwn = (pointer) =>
      isWithin(pointer, this.pointer) && !shown.some((place) => isWithin(pointer, place.pointer));
    return this.form.remarks.filter(({ kind, pointers }) =>
      kind === "limit" ? pointers[0] === this.pointer : pointers.some(isOwn),
    );
  }
}
