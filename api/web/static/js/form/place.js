// One place in the vessel: its description, its value and what the last assessment said of it.

import { isWithin, toPointer, withValue } from "../pointer.js";

const UNDESCRIBED = { kind: "json", help: "" };

export class Place {
  /** `keep` counts the keys to the nearest list entry, which stays even when it is emptied. */
  constructor(form, spec, path, label, keep = 0) {
    Object.assign(this, { form, spec, path, keep, pointer: toPointer(path) });
    this.named = typeof label === "function" ? label : () => label;
  }

  get label() {
    return this.named();
  }

  child(key) {
    const { kind, fields = [], item } = this.spec;
    const field = fields.find((each) => each.key === key);
    const path = [...this.path, kind === "list" ? Number(key) : key];
    const keep = kind === "record" ? this.keep : path.length;
    const label = () => {
      if (kind !== "list") return field?.label ?? key.replaceAll("_", " ");
      const name = this.form.draft.get([...path, "name"]);
      return typeof name === "string" && name ? name : `Entry ${Number(key) + 1}`;
    };
    return new Place(this.form, field ?? item ?? UNDESCRIBED, path, label, keep);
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
  }

  replace(value, message) {
    this.form.forget(this.pointer);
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

  get isWanted() {
    const { form, pointer, spec } = this;
    if (this.value !== undefined || form.showsAll || spec.always) return true;
    if ([form.asked, form.pinned, form.faulty].some((set) => set.reaches(pointer))) return true;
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
}
