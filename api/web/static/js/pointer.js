// Places in a vessel. A path is a list of keys; a pointer is the same as a JSON Pointer.

export const toPointer = (path) =>
  path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");

export const toPath = (pointer) =>
  pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));

export const isWithin = (pointer, holder) => pointer === holder || pointer.startsWith(`${holder}/`);

export const isRecord = (value) =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The value at `path`, or undefined. */
export function valueAt(value, path) {
  for (const key of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = value[key];
  }
  return value;
}

/**
 * A copy of `holder` with `value` at `path`; undefined removes it. What did not change is shared.
 * A record that this leaves empty is removed too, unless it is within the first `keep` keys.
 */
export function withValue(holder, path, value, keep = 0) {
  if (!path.length) return value;
  const [key, ...rest] = path;
  let inner = withValue(valueAt(holder, [key]), rest, value, keep - 1);
  if (rest.length && keep < 1 && isRecord(inner) && !Object.keys(inner).length) inner = undefined;
  if (Array.isArray(holder) ? /^\d+$/.test(key) : typeof key === "number") {
    const entries = Array.isArray(holder) ? [...holder] : [];
    entries.splice(key, 1, ...(inner === undefined ? [] : [inner]));
    return entries;
  }
  const record = { ...(isRecord(holder) ? holder : {}), [key]: inner };
  if (inner === undefined) delete record[key];
  return record;
}

/** A set of pointers that also knows what lies on the way to them. */
export class Pointers {
  #keys = new Map();
  #own = new Set();

  constructor(pointers = []) {
    for (const pointer of pointers) this.add(pointer);
  }

  add(pointer) {
    this.#own.add(pointer);
    let holder = "";
    for (const key of toPath(pointer)) {
      if (!this.#keys.has(holder)) this.#keys.set(holder, new Set());
      this.#keys.get(holder).add(key);
      holder += toPointer([key]);
    }
  }

  has(pointer) {
    return this.#own.has(pointer);
  }

  /** It holds this pointer, or one within it. */
  reaches(pointer) {
    return this.#own.has(pointer) || this.#keys.has(pointer);
  }

  keysUnder(pointer) {
    return [...(this.#keys.get(pointer) ?? [])];
  }

  [Symbol.iterator]() {
    return this.#own.values();
  }
}
