// The pre-check page: joins the draft, the form and the result.

import { keepChecked } from "./checker.js";
import { byId, fill } from "./dom.js";
import { openDraft } from "./draft.js";
import { editing } from "./editing.js";
import { Form } from "./form/form.js";
import { guideEditor } from "./guide/guide.js";
import { textOf, wordsUsed } from "./help.js";
import { request } from "./http.js";
import { Memory } from "./memory.js";
import { ResultView } from "./result/view.js";
import { BLANK, connectToolbar } from "./toolbar.js";

const isBlank = (vessel) => Object.keys(vessel).every((key) => key in BLANK);

function press(attribute, value) {
  for (const each of document.querySelectorAll(`[${attribute}]`))
    each.setAttribute("aria-pressed", each.getAttribute(attribute) === value);
}

function showPane(name) {
  byId("workbench").dataset.pane = name;
  press("data-shows", name);
}

function showResult() {
  showPane("result");
  byId("result").focus({ preventScroll: true });
  window.scrollTo(0, 0);
}

/** A blank boat is taken step by step, and one that is opened is shown whole. */
function connectForm(description, draft) {
  const memory = new Memory(isBlank(draft.vessel));
  function setGuided(isGuided) {
    memory.keep({ isGuided });
    press("data-layout", isGuided ? "steps" : "whole");
    byId("inputs").classList.toggle("guided", isGuided);
  }
  setGuided(memory.isGuided);
  draft.onChange(
    (_, isAnother) => isAnother && (memory.forget(), setGuided(isBlank(draft.vessel))),
  );
  const form = new Form(byId("form"), description, draft, memory, (each) =>
    guideEditor(each, showResult),
  );
  for (const tab of document.querySelectorAll("[data-layout]"))
    tab.addEventListener("click", () => (setGuided(tab.dataset.layout === "steps"), form.layOut()));
  byId("show-all").addEventListener("change", ({ target }) => {
    form.showsAll = target.checked;
    form.refresh();
  });
  return form;
}

function start(description, draft) {
  const form = connectForm(description, draft);
  const view = new ResultView(
    byId("verdict"),
    byId("details"),
    editing(form, () => showPane("inputs")),
  );
  const words = wordsUsed(description.guide.glossary);
  byId("form-words").append(words.element);

  const setUsable = connectToolbar(draft);
  draft.onChange(() => fill(byId("notice")));
  const check = keepChecked(draft, {
    pending() {
      form.awaitResult();
      view.showPending();
      setUsable(false);
    },
    answer(result) {
      form.ask(result);
      view.show(result);
      words.refresh(textOf(byId("form")));
      setUsable(true);
      return result.verdict !== "incomplete";
    },
    advice: (advice) => view.showAdvice(advice),
    slowAdvice: (fetchAdvice) => view.offerAdvice(fetchAdvice),
    refusal({ faults, message }) {
      const isUnstarted = !Object.keys(draft.vessel.assess ?? {}).length;
      form.showFaults(faults.filter((fault) => !isUnstarted || fault.pointer !== "/assess"));
      if (isUnstarted)
        view.showNothing(
          "No verdict yet",
          "Say what kind of boat it is.",
          byId("welcome").content.cloneNode(true),
        );
      else if (faults.length) view.showFaults(faults);
      else view.showNothing("No verdict", message);
    },
  });

  for (const tab of document.querySelectorAll("[data-layout]"))
    tab.addEventListener("click", () => view.redraw());
  for (const tab of document.querySelectorAll("[data-shows]")) {
    tab.addEventListener("click", () => (showPane(tab.dataset.shows), window.scrollTo(0, 0)));
  }
  check();
}

Promise.all([request("page/form"), openDraft(BLANK)]).then(
  ([description, draft]) => start(description, draft),
  (refusal) =>
    new ResultView(byId("verdict"), byId("details")).showNothing(
      "The form could not be loaded",
      refusal.message,
    ),
);
