// The result, as the pre-check and the register both show it.

import { button, counted, el, fill } from "../dom.js";
import { textOf, wordsUsed } from "../help.js";
import { doubtCard, needCard, repeatCard } from "./blockers.js";
import { caseTable } from "./cases.js";
import { checkList, memberList } from "./checks.js";
import { attemptGrid } from "./grid.js";
import { badge, bullets, card, folding, keyOf, paged } from "./parts.js";
import { image, plotChooser } from "./figures.js";
import { valueRow } from "./trace.js";

export class ResultView {
  #opened = new Map();
  #result = null;
  #advice = el("div.advice-slot");

  /** Where the vessel can be edited, `editor` is what editing.js gives. */
  constructor(verdict, details, editor = null) {
    Object.assign(this, { verdict, details, editor });
    this.words = editor && wordsUsed(editor.glossary);
  }

  #announce(state, headline, line, ...rest) {
    this.verdict.dataset.state = state;
    fill(this.verdict, el("div.headline", el("strong", headline), el("span", line)), rest);
  }

  /** The old result keeps its room, so that the page does not jump, but cannot be read or used. */
  showPending() {
    this.#announce("pending", "Checking…", "The inputs have changed.");
    this.details.inert = true;
  }

  #replace(...content) {
    this.details.inert = false;
    fill(this.details, content);
  }

  showNothing(headline, line, ...content) {
    this.#result = null;
    this.#announce("none", headline, line);
    this.#replace(content);
  }

  showFaults(faults) {
    const item = ({ pointer, message }) =>
      el("li", this.#linkTo(pointer), el("span.cause", message));
    const list = card("To correct", el("ul.lines.faults", faults.map(item)));
    this.showNothing("No verdict", `${counted(faults.length, "input")} to correct.`, list);
  }

  /** The same result again, as what it asks for depends on the form's layout and route. */
  redraw() {
    if (this.#result && !this.details.inert) this.show(this.#result, true);
  }

  show(result, keepsAdvice = false) {
    this.#result = result;
    const { headline, scenario, best, has_categories: hasCategories } = result.words;
    const category =
      hasCategories &&
      el(
        "div.best",
        el("span", "Best category"),
        el("strong", best ?? (result.verdict === "incomplete" ? "not yet" : "none")),
      );
    this.#announce(result.verdict, headline, scenario, category);
    if (!keepsAdvice)
      fill(this.#advice, this.editor && card("Advice", el("p.help", "Working it out…")));
    if (result.advice) this.showAdvice(result.advice);
    const warnings = result.warnings
      .filter(({ code }) => code !== "doubt_confirmed")
      .map((warning) => warning.message);
    const linkTo = (pointer) => this.#linkTo(pointer);
    const assessments = result.assessments.map((each, index) =>
      this.#assessment(result, each, index),
    );
    this.#replace(
      result.words.remarks.map((remark) => el("p.coverage", remark)),
      repeatCard(result, linkTo),
      doubtCard(result, this.editor, linkTo),
      result.verdict === "fail" && this.#advice,
      needCard(result, this.editor, linkTo),
      this.editor && warnings.length > 0 && warningCard(warnings),
      assessments[0],
      result.verdict === "pass" && this.#advice,
      assessments.slice(1),
      this.editor && documentCard(result),
      el("p.disclaimer", result.words.disclaimer),
    );
    if (!this.words) return;
    this.words.refresh(`${scenario} ${textOf(this.details)}`);
    this.details.lastChild.before(this.words.element);
  }

  offerAdvice(fetchAdvice) {
    const start = () => {
      fill(this.#advice, card("Advice", el("p.help", "Working it out…")));
      fetchAdvice();
    };
    const text =
      "Keelcheck can try changes to see what would pass, or how much room is in hand. With a hull this takes a while.";
    fill(
      this.#advice,
      card("Advice", el("p", text), el("div.actions", button("", "Work out the advice", start))),
    );
  }

  showAdvice({ summary, limits }) {
    const item = (limit) => {
      const canApply =
        this.editor && limit.kind === "remedy" && Object.keys(limit.changes).length > 0;
      const apply = () => this.editor.apply(limit.changes);
      return el(
        "li",
        el("span", limit.message),
        canApply && button("", "Try it", apply, { "aria-label": `Try it: ${limit.title}` }),
      );
    };
    const hasRemedy = !limits.length || limits.some((limit) => limit.kind === "remedy");
    const list = limits.length > 0 && el("ul.advice", limits.map(item));
    fill(
      this.#advice,
      card(hasRemedy ? "What would pass" : "Room in hand", el("p", summary), list),
    );
  }

  #linkTo(pointer) {
    const { editor } = this;
    return editor
      ? button(".link", editor.nameOf(pointer), () => editor.reveal(pointer))
      : el("code", pointer);
  }

  #assessment(result, assessment, index) {
    const { pack, words, values, members, attempts } = assessment;
    const view = {
      assessment,
      opened: this.#opened,
      evidence: result.words.evidence,
      values: new Map([...values, ...assessment.unreported].map((value) => [keyOf(value), value])),
      unconfirmed: new Set(assessment.unconfirmed),
      linkTo: (pointer) => this.#linkTo(pointer),
      isSpared: (pointer) => this.editor?.isSpared(pointer),
      choose: this.editor?.choose,
      isGuided: this.editor?.isGuided(),
    };
    const part = (title, ...content) => [el("h4", title), content];
    const fold = (name, title, content) =>
      folding(this.#opened, `${pack}:${name}`, ".fold", title, content);
    const heading = el("div.card-head", el("h3", assessment.title), badge(assessment.verdict));
    return el(
      "section.card.assessment",
      { "data-pack": pack },
      heading,
      el("p.help", `${pack}:${assessment.edition} · ${words.tally}`),
      words.notices.map((notice) => el("p.caution", notice)),
      members.length > 0 && part("Members", memberList(view)),
      assessment.case_tables.map((table) => caseTable(view, table)),
      part("Checks", checkList(view, index === 0 && !members.length)),
      assessment.plots.length > 0 && plotChooser(assessment.plots, this.#opened, `${pack}:plot`),
      assessment.drawings.map((drawing) => part(drawing.title, image(drawing))),
      attempts.length > 0 && part("Categories and options", attemptGrid(view)),
      bullets(assessment.explanation),
      values.length > 0 &&
        fold("values", counted(values.length, "value"), () =>
          paged(values, (value) => valueRow(view, value, pack), 150),
        ),
      assessment.not_assessed.length > 0 &&
        fold("not assessed", "Not assessed", () => bullets(assessment.not_assessed)),
    );
  }
}

/** The toolbar acts on these buttons. */
function documentCard({ tests }) {
  const sheet = ({ id, title }) => button("", `Test sheet: ${title}`, null, { "data-sheet": id });
  const annex = button("", "Report with the full working", null, { "data-annex": "true" });
  return card(
    "To print",
    el(
      "p.help",
      "The PDF report is short. Its annex adds every formula, with this boat's figures put in.",
    ),
    el("div.actions", annex, tests.map(sheet)),
  );
}

function warningCard(messages) {
  return card(
    counted(messages.length, "warning"),
    paged(messages, (message) => el("p.caution", message), 5),
  );
}
