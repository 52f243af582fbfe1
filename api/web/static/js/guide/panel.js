// One step's content: its question, its test sheet, and its inputs with their diagrams.

import { arrange, button, el, fill } from "../dom.js";
import { diagram } from "../help.js";
import { otherWays, questionOf } from "./questions.js";
import { isCollection } from "./steps.js";

function sheetBlock(sheet) {
  const part = ({ title, steps }) => [
    el("h4", title),
    el(
      "ol",
      steps.map((step) => el("li", step)),
    ),
  ];
  return [
    el("p", sheet.purpose),
    button("", "Test sheet (PDF)", null, { "data-sheet": sheet.id }),
    el("details", el("summary", "How to do the test"), sheet.parts.map(part)),
  ];
}

/** `onSwitch` is called once the user has taken another way than this step's. */
export function panel(form, first, onSwitch) {
  const question = questionOf(form, first);
  const [fields, sheet, ways] = [el("div.fields"), el("div.procedure"), el("p.ways")];
  const element = el(
    "div",
    first.text && el("p.lead", first.text),
    question?.element,
    sheet,
    fields,
    ways,
  );
  const made = new Map();
  const once = (key, make) => made.get(key) ?? made.set(key, make()).get(key);
  const editorOf = (place) => once(place.pointer, () => place.editor({ bare: true }));
  let [shownSheet, shownWay] = [];

  /** The heading, the help and the diagram that belong above an input, then the input. */
  function elementsOf(place, index, places) {
    const { spec, pointer, path } = place;
    const holder = form.placeAt(pointer.slice(0, pointer.lastIndexOf("/")));
    const opensGroup =
      path.length > 2 &&
      path[0] !== "masses" &&
      !places[index - 1]?.pointer.startsWith(`${holder.pointer}/`);
    const heading = () => el("div.subhead", el("h4", holder.label), el("p.help", holder.spec.help));
    const isFirstUse =
      spec.diagram && places.find((each) => each.spec.diagram === spec.diagram) === place;
    return [
      opensGroup && once(`heading ${holder.pointer} ${pointer}`, heading),
      isCollection(place) &&
        once(`help ${pointer}`, () =>
          el("p.lead", first.rest && el("strong", `${place.label}. `), spec.help),
        ),
      isFirstUse && once(`diagram ${spec.diagram}`, () => diagram(spec)),
      editorOf(place).element,
    ].filter(Boolean);
  }

  function refresh({ places }) {
    question?.refresh();
    form.diagramsOnShow = places.map((place) => place.spec.diagram);
    arrange(fields, places.flatMap(elementsOf));
    for (const place of places) editorOf(place).refresh();

    const test = form.tests.find(({ id }) => id === first.sheet);
    if (JSON.stringify(test) !== shownSheet) {
      const wasOpen = sheet.querySelector("details")?.open;
      fill(sheet, test && sheetBlock(test));
      if (test && wasOpen) sheet.querySelector("details").open = true;
    }
    shownSheet = JSON.stringify(test);

    const taken = form.needs.taken[first.or];
    if (taken !== shownWay) {
      const alternative = form.alternatives.find(({ id }) => id === first.or);
      const choose = (name) => (form.takeWay(alternative, name), onSwitch());
      fill(ways, taken && ["Or, in place of this: ", otherWays(alternative, taken, choose)]);
    }
    shownWay = taken;
  }
  return { element, refresh };
}
