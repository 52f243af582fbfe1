// The steps that this vessel has, as it now stands, and the inputs of each.

import { MOST_AT_ONCE } from "../form/records.js";
import { indexOfMatch, matches } from "../patterns.js";
import { isRecord, isWithin, toPath } from "../pointer.js";
import { hasOptions, kindOf } from "./questions.js";

/** A list or the like has a step to itself. Named conditions are taken field by field. */
export function isCollection({ spec, value, form, pointer }) {
  if (spec.kind !== "mapping") return spec.kind === "list" || Boolean(spec.upload);
  if (spec.fields) return false;
  const isKnown = (key) => spec.known?.some((each) => each.key === key);
  return (
    form.needed.has(pointer) ||
    !Object.keys(isRecord(value) ? value : {}).every(isKnown) ||
    !spec.known
  );
}

const isGroup = (place) => ["record", "mapping"].includes(place.spec.kind) && !isCollection(place);

/** The inputs to show for a pointer: its field, the list that holds it, or its group's fields. */
function inputsAt(root, pointer) {
  let place = root;
  for (const key of toPath(pointer)) if (isGroup(place)) place = place.child(key);
  if (!isGroup(place)) return place.spec.hidden ? [] : [place];
  if (place.spec.kind !== "record" || place === root || place.path[0] === "assess") return [];
  return place.spec.fields.map(({ key }) => place.child(key)).filter((each) => !isGroup(each));
}

function inputsGiven(place) {
  if (place.value === undefined || place.spec.hidden) return [];
  if (!isGroup(place) || !isRecord(place.value)) return [place.pointer];
  return Object.keys(place.value).flatMap((key) => inputsGiven(place.child(key)));
}

/** Every input that the guide shows, by pointer. */
function inputsWanted(form, kept) {
  const { guide, root } = form;
  const kind = guide.kinds[kindOf(form)];
  const ways = guide.alternatives.flatMap((each) => Object.values(each.ways));
  const answers = [kind, ...ways].flatMap((each) => Object.keys(each?.sets ?? {}));
  const given = inputsGiven(root).filter(
    (each) => !matches(each, ["/assess/*/option"]) && !answers.includes(each),
  );
  const remarked = form.remarks
    .filter((each) => each.kind !== "limit")
    .flatMap((each) => each.pointers)
    .filter((each) => !form.isSpared(each));
  const pointers = [
    ...(kind?.asks ?? []),
    ...given,
    ...form.needed,
    ...form.faulty,
    ...remarked,
    ...kept,
  ];
  const places = pointers.flatMap((pointer) => inputsAt(root, pointer));
  return new Map(places.map((place) => [place.pointer, place]));
}

/** At most eight to a step, and those of one group together where they fit. */
function chunked(places) {
  const runs = Map.groupBy(places, (each) =>
    isCollection(each) ? each.pointer : each.path.slice(0, -1).join("/"),
  );
  const chunks = [];
  for (const run of runs.values()) {
    const size = Math.ceil(run.length / Math.ceil(run.length / MOST_AT_ONCE));
    for (let start = 0; start < run.length; start += size) {
      const [part, last] = [run.slice(start, start + size), chunks.at(-1)];
      const fits = last && last.length + part.length <= MOST_AT_ONCE;
      if (fits && !isCollection(part[0]) && !isCollection(last[0])) last.push(...part);
      else chunks.push(part);
    }
  }
  return chunks;
}

function isAsked(form, { asks, choice }) {
  if (asks === "kind") return true;
  if (asks === "route") return kindOf(form) !== undefined;
  if (asks === "option") return hasOptions(form);
  const isOpen = form.needs.open.some(({ id }) => id === choice);
  return isOpen || form.memory.answered.includes(choice);
}

/** The step's own inputs, with those that go along with them, in the order of asking. */
function placesOf(form, step, own, wanted) {
  const readings = form.tests
    .find((sheet) => sheet.id === step.sheet)
    ?.parts.flatMap((part) => part.readings);
  const along = (readings?.map((reading) => reading.pointer) ?? step.offers ?? []).filter(
    (each) => !form.isSpared(each),
  );
  const isCalledFor = own.length > 0 || wanted.has(step.with);
  const places = new Map(own.map((place) => [place.pointer, place]));
  if (isCalledFor) for (const pointer of along) places.set(pointer, form.placeAt(pointer));
  const order = readings ? [...along, ...step.inputs] : step.inputs;
  const rank = (place) => [indexOfMatch(place.pointer, order), ...place.rank];
  const compare = (one, other) => one.map((at, index) => at - other[index]).find(Boolean) ?? 0;
  return [...places.values()].sort((one, other) => compare(rank(one), rank(other)));
}

/** Each has the `key` by which it is remembered, its `places`, and whether it `isDone`. */
export function stepsOf(form, kept = []) {
  const [{ steps }, { alternatives }] = [form.guide, form];
  const wanted = inputsWanted(form, kept);
  const rest = steps.find((step) => step.rest);
  const byStep = Map.groupBy(
    wanted.values(),
    ({ pointer }) => steps.find((step) => matches(pointer, step.inputs)) ?? rest,
  );
  const isStarted = Object.keys(form.draft.get(["assess"]) ?? {}).length > 0;
  const doubted = form.remarks.filter((each) => ["doubt", "cause"].includes(each.kind));
  const waiting = [...form.needed, ...form.faulty, ...doubted.flatMap((each) => each.pointers)];
  const waits = (place) =>
    waiting.some(
      (each) =>
        isWithin(each, place.pointer) ||
        (each && isWithin(place.pointer, each) && !place.spec.is_item),
    );

  return steps.slice(0, isStarted ? undefined : 1).flatMap((step, index) => {
    const alternative = alternatives.find(({ id }) => id === step.choice);
    const places = placesOf(form, step, byStep.get(step) ?? [], wanted);
    const groups = Map.groupBy(places, (place) => (step.rest ? place.path[0] : ""));
    const asks = Boolean(step.asks ?? step.choice) && isAsked(form, step);
    if (asks && !groups.size) groups.set("", []);
    const isOpen = form.needs.open.includes(alternative) || (step.asks === "kind" && !isStarted);
    return [...groups].flatMap(([group, members]) => {
      const chunks = members.length ? chunked(members) : [[]];
      const title = step.title ?? alternative?.question ?? form.placeAt(`/${group}`).label;
      return chunks.map((chunk, part) => ({
        ...step,
        key: `${index}/${group}/${part}`,
        index,
        title: chunks.length > 1 ? `${title} (${part + 1} of ${chunks.length})` : title,
        alternative: asks && !part ? alternative : undefined,
        places: chunk,
        isDone: !(isOpen && !part) && !chunk.some(waits),
      }));
    });
  });
}
