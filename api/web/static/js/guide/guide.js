// The form one step at a time, with the progress made.

import { button, el, fill, setText } from "../dom.js";
import { textOf, wordsUsed } from "../help.js";
import { isWithin } from "../pointer.js";
import { panel } from "./panel.js";
import { stepsOf } from "./steps.js";

const LAST = { key: "verdict", index: Infinity, title: "The verdict", places: [], isDone: true };
const isWide = () => window.innerWidth > 960; // the two panes stand side by side
const ENDINGS = {
  pass: "The boat passes. The result says what that covers, and has the report to download.",
  fail: "The boat does not pass. The result names each check that fails, and what would put it right.",
  incomplete: "There is no verdict yet. The result says what is lacking.",
  none: "There is no verdict while an input is in error.",
};

/** An editor for the whole vessel. `showResult()` brings the result into view. */
export function guideEditor(form, showResult) {
  const { memory } = form;
  const [count, bar, list] = [
    el("summary"),
    el("progress", { "aria-label": "Progress" }),
    el("ol"),
  ];
  const overview = el("details.overview", count, list);
  const [title, body] = [el("h3", { tabindex: -1 }), el("div")];
  const words = wordsUsed(form.guide.glossary);
  const back = button("", "Back", () => go(steps[steps.indexOf(current) - 1]));
  const next = button(".primary", "Next", () =>
    current === LAST ? showResult() : goOn(following),
  );
  const element = el(
    "section.card.guide",
    overview,
    bar,
    title,
    body,
    words.element,
    el("div.actions", back, next),
  );
  let [steps, current, content, outline, detouredFrom] = [];
  const kept = new Set(); // inputs of this step that were visited stay, even if no longer needed
  const seen = new Set();

  const isNew = (step) =>
    !step.isDone &&
    (step.places.length
      ? step.places.some(({ pointer }) => !seen.has(pointer))
      : !seen.has(step.key));

  /** An answer may have given an earlier step something new to ask, which then comes first. */
  function following() {
    const left = steps.find(({ key }) => key === detouredFrom) ?? current;
    const earlier = steps.slice(0, steps.indexOf(left)).find(isNew);
    const step = earlier ?? steps[steps.indexOf(left) + 1];
    detouredFrom = earlier && left.key;
    return { ...step, isOnTheWay: true };
  }

  /** The next step depends on what was last typed, so it waits for that to be checked. */
  async function goOn(choose) {
    if (next.hasAttribute("aria-busy")) return;
    next.setAttribute("aria-busy", "true");
    await form.settled;
    next.removeAttribute("aria-busy");
    if (element.isConnected) go(choose());
  }

  function go({ key, isOnTheWay }) {
    if (!isOnTheWay) detouredFrom = undefined;
    kept.clear();
    memory.keep({ step: key });
    overview.open = false;
    refresh();
    title.focus({ preventScroll: true });
    if (element.getBoundingClientRect().top < 0 || !isWide()) element.scrollIntoView();
  }

  function ending() {
    const inside = el("div");
    const link = (step) =>
      el(
        "li",
        button(".link", step.title, () => go(step)),
      );
    function refresh() {
      const undone = form.verdict === "pass" ? [] : steps.filter((step) => !step.isDone);
      fill(
        inside,
        el("p.lead", ENDINGS[form.verdict]),
        undone.length > 0 && [el("p", "These steps need you:"), el("ul.lines", undone.map(link))],
      );
    }
    return { element: inside, refresh };
  }

  function showOutline() {
    const now = JSON.stringify([
      current.key,
      steps.map((step) => [step.key, step.title, step.isDone]),
    ]);
    if (now === outline) return;
    outline = now;
    const item = (step) =>
      el(
        "li",
        { "aria-current": step === current && "step" },
        button(".link", step.title, () => go(step)),
        !step.isDone && el("span.needed", "to do"),
      );
    fill(list, steps.map(item));
  }

  function refresh() {
    const { sought } = form;
    for (const { pointer } of current?.key === memory.step ? current.places : [])
      if (form.pinned.reaches(pointer)) kept.add(pointer);
    steps = [...stepsOf(form, [...kept, ...(sought ? [sought] : [])]), LAST];
    const holds = (step) =>
      step.places.some(({ pointer }) => isWithin(sought, pointer) || isWithin(pointer, sought));
    const remembered = steps.find(({ key }) => key === memory.step);
    // A step that is no longer called for gives way to the one after it.
    const step =
      (sought && steps.find(holds)) ||
      remembered ||
      steps.find(({ index }) => index >= (parseInt(memory.step) || 0));
    if (step.key !== current?.key) {
      kept.clear();
      content =
        step === LAST
          ? ending()
          : panel(form, step, () =>
              goOn(
                () =>
                  steps.find((each) => each.index > 1 && each !== current && !each.isDone) ?? LAST,
              ),
            );
      fill(body, content.element);
    }
    // Until there is a result, the step that was left before a reload may not be known yet.
    if (step.key !== memory.step && (sought || form.verdict !== "none"))
      memory.keep({ step: step.key });
    current = step;
    seen.add(step.key);
    for (const { pointer } of step.places) seen.add(pointer);
    content.refresh(step);

    const at = steps.indexOf(step);
    const isStarted = steps.length > 2;
    setText(title, step.title);
    setText(count, isStarted ? `Step ${at + 1} of ${steps.length}` : "Step 1");
    Object.assign(bar, { max: steps.length - 1, value: at });
    setText(next, step === LAST ? "See the result" : "Next");
    next.disabled = !isStarted;
    back.hidden = !at;
    showOutline();
    words.refresh(`${step.title} ${textOf(body)}`);
  }
  return { element, refresh, go };
}
