// What the last assessment has to say beside a field: a doubt, a cause, or a test's limit.

import { button, el, fill } from "../dom.js";
import { isWithin } from "../pointer.js";

export const doubtKey = ({ check, subject }) => JSON.stringify([check, subject ?? null]);

/** The vessel's confirmations, with the doubts that they answer where those are remembered. */
export class Confirmations {
  constructor(draft, memory) {
    Object.assign(this, { draft, memory });
  }

  get all() {
    const listed = this.draft.get(["confirmed"]);
    return (Array.isArray(listed) ? listed : [])
      .filter(Boolean)
      .map((each) => ({ pointers: [], ...this.memory.doubts[doubtKey(each)], ...each }));
  }

  #keep(isKept, ...added) {
    const kept = this.all
      .filter(isKept)
      .map(({ check, subject, reason }) => ({ check, subject, reason }));
    const all = [...kept, ...added];
    this.draft.set(["confirmed"], all.length ? all : undefined);
  }

  add(doubt, reason) {
    const { check, subject } = doubt;
    this.memory.keep({ doubts: { ...this.memory.doubts, [doubtKey(doubt)]: doubt } });
    this.#keep((each) => doubtKey(each) !== doubtKey(doubt), { check, subject, reason });
  }

  withdraw(doubt) {
    this.#keep((each) => doubtKey(each) !== doubtKey(doubt));
  }

  /** A reason was given for one figure, and does not vouch for the next that is typed there. */
  lapseAt(pointer) {
    const isTouched = ({ pointers }) =>
      pointers.some((each) => isWithin(each, pointer) || isWithin(pointer, each));
    if (this.all.some(isTouched)) this.#keep((each) => !isTouched(each));
  }
}

export function doubtBox(doubt, confirmations, ...links) {
  const reason = el("input", { required: true, pattern: ".*\\S.*", autocomplete: "off" });
  function confirm(event) {
    event.preventDefault();
    event.target.closest("[data-place]")?.querySelector("[data-pointer]")?.focus();
    confirmations.add(doubt, reason.value.trim());
  }
  return el(
    "form.doubt",
    { onsubmit: confirm },
    el("p", el("strong", "Is this right? "), doubt.message || doubt.title),
    links,
    el("label", "Correct the figure, or say how you know that it is right", reason),
    el("button", "Confirm"),
  );
}

export function confirmedLine(confirmed, confirmations) {
  const title = confirmed.title ?? String(confirmed.check).replaceAll("_", " ");
  return el(
    "p.confirmed",
    el("span", el("strong", "Confirmed: "), `${title}. ${confirmed.reason}`),
    button(".quiet", "Withdraw", () => confirmations.withdraw(confirmed)),
  );
}

/** The remarks at a place. They are rebuilt only when they change, as a reason may be half typed. */
export function remarkLines(place) {
  const element = el("div.remarks");
  const { confirmations } = place.form;
  const makers = {
    doubt: (remark) => doubtBox(remark, confirmations),
    confirmed: (remark) => confirmedLine(remark, confirmations),
    cause: ({ text }) => el("p.caution", text),
    limit: ({ text }) => el("p.limit", text),
  };
  let shown = "[]";
  function refresh(inner) {
    const remarks = place.remarks(inner);
    if (shown === JSON.stringify(remarks)) return;
    shown = JSON.stringify(remarks);
    fill(
      element,
      remarks.map((remark) => makers[remark.kind](remark)),
    );
  }
  return { element, refresh };
}

/** All of a result's remarks. Each has a `kind`, and the `pointers` at which it stands. */
export function remarksOf({ doubts, causes, tests }, isGiven) {
  const readings = tests.flatMap((sheet) => sheet.parts).flatMap((part) => part.readings);
  const ofReading = ({ pointer, limit, repeat, is_load: isLoad }) => {
    const pointers = [pointer];
    if (repeat) return { kind: "cause", text: repeat, pointers };
    const text = isLoad ? `Use ${limit}.` : `To pass: ${limit}.`;
    return limit && limit !== "yes" ? { kind: "limit", text, pointers } : [];
  };
  // An absent input is its own cause. One that is given and still named needs the reason.
  const placed = causes
    .map(({ text, pointers }) => ({ kind: "cause", text, pointers: pointers.filter(isGiven) }))
    .filter(
      ({ pointers }) =>
        !pointers.some((each) => readings.some((r) => r.repeat && r.pointer === each)),
    );
  return [
    ...doubts.map((doubt) => ({ kind: "doubt", ...doubt })),
    ...placed,
    ...readings.flatMap(ofReading),
  ];
}
