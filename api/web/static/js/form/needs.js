// What to ask for. A check names the inputs of every way to satisfy it; this keeps those of one.

import { gives, matches } from "../patterns.js";
import { toPath, valueAt } from "../pointer.js";

/** The alternatives, each with only the ways that these assessments' packs accept. */
export function alternativesFor(assessments, alternatives) {
  const isOpen = ([, { packs }]) => !packs || assessments.some(({ pack }) => packs.includes(pack));
  return alternatives.map((each) => ({
    ...each,
    ways: Object.fromEntries(Object.entries(each.ways).filter(isOpen)),
  }));
}

/** The way that the user chose, or else the one that the vessel has gone furthest along. */
function wayTaken({ id, ways }, vessel, chosen) {
  const has = (pattern) => gives(vessel, pattern);
  const begun = Object.keys(ways).filter((name) => ways[name].begun.every(has));
  const whole = begun.find((name) => (ways[name].asks ?? []).every(has));
  const name = Object.hasOwn(ways, chosen[id]) ? chosen[id] : (whole ?? begun[0]);
  return { name, isChange: begun.length > 0 && !begun.includes(name) };
}

/**
 * `needed` are the inputs to supply. `open` are the alternatives still to be settled, and `held`
 * the inputs that wait on them. `taken` has the way of each that is settled, by its id.
 */
export function narrowed(lacking, vessel, alternatives, chosen) {
  const isAbsent = (pointer) => (valueAt(vessel, toPath(pointer)) ?? null) === null;
  const needs = { needed: lacking, open: [], held: [], taken: {}, spares: [], brings: [] };
  for (const alternative of alternatives) {
    const { name, isChange } = wayTaken(alternative, vessel, chosen);
    const waiting = needs.needed.filter((each) => matches(each, alternative.lacking));
    if (name === undefined) {
      if (waiting.length) needs.open.push(alternative);
      needs.held.push(...waiting);
      needs.needed = needs.needed.filter((each) => !waiting.includes(each));
      continue;
    }
    const { asks = [], spares = [], meanwhile = [], brings = [] } = alternative.ways[name];
    const unwanted = waiting.length ? [...spares, ...meanwhile] : spares;
    const kept = needs.needed.filter((each) => !(matches(each, unwanted) && isAbsent(each)));
    const isCalledFor = waiting.length > 0 || kept.length < needs.needed.length || isChange;
    needs.needed = [...new Set([...(isCalledFor ? asks.filter(isAbsent) : []), ...kept])];
    needs.taken[alternative.id] = name;
    needs.spares.push(...spares);
    needs.brings.push(...brings);
  }
  // The way taken has all its inputs and still leaves a gap, so the figure itself is wanted.
  if (!needs.needed.length && !needs.open.length) needs.needed = lacking;
  return needs;
}
