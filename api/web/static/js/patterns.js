// Patterns of inputs: a JSON Pointer in which `*` stands for any name or entry, and `a|b` for either.

import { toPath } from "./pointer.js";

const parsed = new Map();

function partsOf(pattern) {
  if (!parsed.has(pattern))
    parsed.set(
      pattern,
      toPath(pattern).map((part) => part.split("|")),
    );
  return parsed.get(pattern);
}

const fits = (names, key) => names[0] === "*" || names.includes(key);

/** Which of the patterns is the first to name this input or something that holds it; else -1. */
export function indexOfMatch(pointer, patterns = []) {
  const path = toPath(pointer);
  return patterns
    .map(partsOf)
    .findIndex(
      (parts) => parts.length <= path.length && parts.every((names, at) => fits(names, path[at])),
    );
}

export const matches = (pointer, patterns) => indexOfMatch(pointer, patterns) >= 0;

/** Whether the vessel has anything that the pattern names, other than a "no". */
export function gives(vessel, pattern) {
  const inside = (values, names) =>
    values.flatMap((value) =>
      Object.entries(typeof value === "object" ? value : {})
        .filter(([key, part]) => fits(names, key) && part !== null && part !== false)
        .map(([, part]) => part),
    );
  return partsOf(pattern).reduce(inside, [vessel]).length > 0;
}
