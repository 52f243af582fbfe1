// The pre-check page: joins the draft, the form and the result.

import { keepChecked } from "./checker.js";
import { byId, fill } from "./dom.js";
import { openDraft } from "./draft.js";
import { Form } from "./form/form.js";
import { request } from "./http.js";
import { toPath, withValue } from "./pointer.js";
import { ResultView } from "./result/view.js";
import { BLANK, connectToolbar } from "./toolbar.js";

function showPane(name) {
  byId("workbench").dataset.pane = name;
  for (const tab of document.querySelectorAll("[data-shows]"))
    tab.setAttribute("aria-pressed", tab.dataset.shows === name);
}

function start({ fields, parts }, draft) {
  const form = new Form(byId("form"), fields, draft);
  const change = (message, changes) =>
    draft.replace(
      message,
      changes.reduce((vessel, [path, value]) => withValue(vessel, path, value), draft.vessel),
    );

  const view = new ResultView(byId("verdict"), byId("details"), {
    nameOf: (pointer) => form.nameOf(pointer),
    inOrder: (pointers) => form.inOrder(pointers),
    reveal(pointer) {
      showPane("inputs");
      form.reveal(pointer);
    },
    choose({ pack }, { category, option }) {
      const entry = Object.keys(draft.vessel.assess).find(
        (key) => key === pack || parts[key]?.includes(pack),
      );
      const options = entry && option !== null ? [[["assess", entry, "option"], option]] : [];
      change(`Assessing category ${category}${options.length ? `, option ${option}` : ""}.`, [
        [["design_category"], category],
        ...options,
      ]);
      byId("result").focus({ preventScroll: true });
    },
    apply(changes) {
      const names = Object.keys(changes).map((pointer) => form.nameOf(pointer));
      change(
        `Changed: ${names.join("; ")}.`,
        Object.entries(changes).map(([pointer, value]) => [toPath(pointer), value]),
      );
      byId("result").focus({ preventScroll: true });
    },
  });

  const setUsable = connectToolbar(draft);
  draft.onChange(() => fill(byId("notice")));
  const check = keepChecked(draft, {
    pending() {
      view.showPending();
      setUsable(false);
    },
    answer(result) {
      form.ask(
        result.needed,
        result.assessments.flatMap((each) => each.read),
      );
      view.show(result);
      setUsable(true);
      return result.verdict !== "incomplete";
    },
    advice: (advice) => view.showAdvice(advice),
    refusal({ faults, message }) {
      const isUnstarted = !Object.keys(draft.vessel.assess ?? {}).length;
      form.showFaults(faults.filter((fault) => !isUnstarted || fault.pointer !== "/assess"));
      if (isUnstarted)
        view.showNothing(
          "No verdict yet",
          "Choose the rules to apply.",
          byId("welcome").content.cloneNode(true),
        );
      else if (faults.length) view.showFaults(faults);
      else view.showNothing("No verdict", message);
    },
  });

  byId("show-all").addEventListener("change", ({ target }) => {
    form.showsAll = target.checked;
    form.refresh();
  });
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
