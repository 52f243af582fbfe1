// The guide's own questions. None is an input of the vessel, though the answers change it.

import { button, el } from "../dom.js";
import { cards } from "../form/cards.js";
import { gives } from "../patterns.js";
import { toPath, withValue } from "../pointer.js";

const choicesOf = (entries) =>
  entries
    .filter(([, each]) => each.title)
    .map(([value, { title, text }]) => ({ value, label: title, meaning: text }));
const unseen = (text) => el("legend.visually-hidden", text);

export function kindOf({ guide, draft: { vessel } }) {
  const packs = Object.keys(vessel.assess ?? {});
  const hasSails = gives(vessel, "/sails") || gives(vessel, "/declarations/sailing_boat");
  const fitting = Object.keys(guide.kinds).filter((name) =>
    Object.keys(guide.kinds[name].assess).every((pack) =>
      packs.some((each) => each.startsWith(pack)),
    ),
  );
  return (
    fitting.find((name) => "/sails" in (guide.kinds[name].sets ?? {}) === hasSails) ?? fitting[0]
  );
}

function kindQuestion(form) {
  const { kinds } = form.guide;
  function choose(name) {
    const [before, after] = [kinds[kindOf(form)], kinds[name]];
    let { vessel } = form.draft;
    const assess = { ...vessel.assess };
    for (const pack of Object.keys(before?.assess ?? {}))
      if (!(pack in after.assess)) delete assess[pack];
    for (const pointer of Object.keys(before?.sets ?? {}))
      vessel = withValue(vessel, toPath(pointer), undefined);
    for (const [pointer, value] of Object.entries(after.sets ?? {}))
      vessel = withValue(vessel, toPath(pointer), value);
    vessel = { ...vessel, assess: { ...after.assess, ...assess } };
    form.memory.keep({ route: null, ways: {} });
    if (gives(form.draft.vessel, "/sails/*")) form.draft.replace("The sails were removed.", vessel);
    else form.draft.set([], vessel);
  }
  const { element, show } = cards(
    el("legend", "What kind of boat is it?"),
    choicesOf(Object.entries(kinds)),
    choose,
  );
  element.classList.add("two-across");
  return { element, refresh: () => show(kindOf(form)) };
}

function routeQuestion(form, step) {
  const { routes, kinds } = form.guide;
  const offered = kinds[kindOf(form)].routes.map((name) => [name, routes[name]]);
  const choose = (route) => {
    form.memory.keep({ route, ways: routes[route].ways, answered: [] });
    form.startAfresh();
  };
  const { element, show } = cards(unseen(step.title), choicesOf(offered), choose);
  return { element, refresh: () => show(form.memory.route) };
}

/** The pack whose options are to be chosen among, and those that suit this boat and category. */
function optionsOf({ assessments }) {
  const assessment = assessments.find((each) => each.option !== null);
  const suits = (each) => each.eligible && each.category === assessment.category;
  return [assessment, assessment?.attempts.filter(suits).map((each) => each.option) ?? []];
}

export const hasOptions = (form) =>
  optionsOf(form)[1].length > 1 || gives(form.draft.vessel, "/assess/*/option");

function optionQuestion(form, step) {
  const [assessment, numbers] = optionsOf(form);
  const path = [
    "assess",
    form.entryFor(assessment?.pack) ?? Object.keys(form.draft.vessel.assess)[0],
    "option",
  ];
  const choices = numbers.map((value) => {
    const [name, meaning] = assessment.options[value];
    return { value, label: `${name} (option ${value})`, meaning };
  });
  const any = {
    value: undefined,
    label: "Let Keelcheck choose",
    meaning: "It tries every set, and asks for the one that your answers come nearest to.",
  };
  const { element, show } = cards(unseen(step.title), [any, ...choices], (value) =>
    form.draft.set(path, value, 2),
  );
  return { element, refresh: () => show(form.draft.get(path) ?? undefined) };
}

function wayQuestion(form, { alternative }) {
  const { id, question, why, ways } = alternative;
  const choose = (name) => {
    form.memory.keep({ answered: [...new Set([...form.memory.answered, id])] });
    form.takeWay(alternative, name);
  };
  const { element, show } = cards(
    unseen(question),
    choicesOf(Object.entries(ways)),
    choose,
    el("p.lead", why),
  );
  return { element, refresh: () => show(form.needs.taken[id]) };
}

export function questionOf(form, step) {
  const makers = { kind: kindQuestion, route: routeQuestion, option: optionQuestion };
  return (step.alternative ? wayQuestion : makers[step.asks])?.(form, step);
}

/** "This, or that": a button for each way of an alternative but the one `taken`. */
export const otherWays = (alternative, taken, onChoose) =>
  choicesOf(Object.entries(alternative.ways))
    .filter(({ value }) => value !== taken)
    .map(({ value, label, meaning }, index) => [
      index > 0 && " or ",
      button(".link", label, () => onChoose(value), { title: meaning }),
    ]);
