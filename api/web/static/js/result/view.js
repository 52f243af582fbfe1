// The result, as the pre-check and the register both show it.

import { button, counted, el, fill } from "../dom.js";
import { checkList, memberList } from "./checks.js";
import { attemptGrid } from "./grid.js";
import { badge, bullets, folding, keyOf, paged } from "./parts.js";
import { image, plotChooser } from "./figures.js";
import { valueRow } from "./trace.js";

const NEEDS_SHOWN = 8;

export class ResultView {
  #opened = new Map();
  #advice = el("div.advice-slot");

  /**
   * Where the vessel can be edited, `editor` has `nameOf(pointer)`, `inOrder(pointers)`, `reveal(pointer)`,
   * `choose(assessment, attempt)` and `apply(changes)`.
   */
  constructor(verdict, details, editor = null) {
    Object.assign(this, { verdict, details, editor });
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
    this.#announce("none", headline, line);
    this.#replace(content);
  }

  showFaults(faults) {
    const item = ({ pointer, message }) =>
      el("li", this.#linkTo(pointer), el("span.cause", message));
    const list = card("To correct", el("ul.lines.faults", faults.map(item)));
    this.showNothing("No verdict", `${counted(faults.length, "input")} to correct.`, list);
  }

  show(result) {
    const { headline, scenario, best, has_categories: hasCategories } = result.words;
    const category =
      hasCategories && el("div.best", el("span", "Best category"), el("strong", best ?? "none"));
    this.#announce(result.verdict, headline, scenario, category);
    fill(this.#advice, this.editor && card("Advice", el("p.help", "Working it out…")));
    if (result.advice) this.showAdvice(result.advice);
    const warnings = result.warnings.map((warning) => warning.message);
    const assessments = result.assessments.map((each, index) =>
      this.#assessment(result, each, index),
    );
    this.#replace(
      result.verdict === "fail" && this.#advice,
      result.needed.length > 0 && this.#needs(result.needed),
      this.editor && warnings.length > 0 && warningCard(warnings),
      assessments[0],
      result.verdict === "pass" && this.#advice,
      assessments.slice(1),
      el("p.disclaimer", result.words.disclaimer),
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

  #needs(pointers) {
    const links = paged(
      this.editor?.inOrder(pointers) ?? pointers,
      (pointer) => el("div", this.#linkTo(pointer)),
      NEEDS_SHOWN,
    );
    return card(`${counted(pointers.length, "input")} to supply`, el("div.needs", links));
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
      choose: this.editor?.choose,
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

const card = (title, ...content) =>
  el("section.card", el("div.card-head", el("h3", title)), content);

function warningCard(messages) {
  return card(
    counted(messages.length, "warning"),
    paged(messages, (message) => el("p.caution", message), 5),
  );
}
