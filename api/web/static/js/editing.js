// What the result view can do to the vessel, and learn from the form.

import { byId } from "./dom.js";
import { confirmedLine, doubtBox } from "./form/remarks.js";
import { otherWays } from "./guide/questions.js";
import { stepsOf } from "./guide/steps.js";
import { isWithin, toPath, toPointer, withValue } from "./pointer.js";

/** An input that was given and falls short comes first. The rest are in the order of the steps. */
function needsOf(form, reveal, showInputs) {
  const causes = form.remarks.filter((remark) => remark.kind === "cause");
  const causesAt = (pointer) =>
    causes.filter((cause) => cause.pointers[0] === pointer).map((cause) => cause.text);
  const steps = stepsOf(form);
  const places = steps.flatMap((step) => [step.alternative, ...step.places]);
  const position = (pointer) =>
    places.findIndex(
      (each) =>
        each?.pointer && (isWithin(pointer, each.pointer) || isWithin(each.pointer, pointer)),
    );
  const ofInput = (pointer) => {
    const texts = causesAt(pointer);
    return { pointer, causes: texts, position: texts.length ? -2 : position(pointer) };
  };
  const ofAlternative = (alternative) => {
    const { question, why, ways } = alternative;
    const take = (name) => {
      const first = ways[name].asks?.[0] ?? (ways[name].sets ? null : form.needs.held[0]);
      form.takeWay(alternative, name);
      if (first) reveal(first);
    };
    return {
      question,
      why,
      ways: otherWays(alternative, null, take),
      position: places.indexOf(alternative),
    };
  };
  const unplaced = causes
    .filter((cause) => !cause.pointers.length)
    .map(({ text }) => ({ causes: [text] }));
  const inputs = form.needs.needed.map(ofInput);
  if (form.memory.isGuided) {
    const ofStep = (step) => ({
      title: step.title,
      go: () => (showInputs(), form.goTo(step)),
      causes: [],
    });
    const undone = form.verdict === "pass" ? [] : steps.filter((step) => !step.isDone);
    return [...inputs.filter((each) => each.causes.length), ...undone.map(ofStep), ...unplaced];
  }
  return [
    ...[...inputs, ...form.needs.open.map(ofAlternative)].sort(
      (one, other) => one.position - other.position,
    ),
    ...unplaced,
  ];
}

export function editing(form, showInputs) {
  const { draft, confirmations } = form;
  function change(message, changes) {
    const changed = (vessel, [path, value]) => withValue(vessel, path, value);
    for (const [path] of changes) confirmations.lapseAt(toPointer(path));
    draft.replace(message, changes.reduce(changed, draft.vessel));
    byId("result").focus({ preventScroll: true });
  }
  function reveal(pointer) {
    showInputs();
    form.reveal(pointer);
  }
  return {
    reveal,
    glossary: form.guide.glossary,
    nameOf: (pointer) => form.nameOf(pointer),
    isSpared: (pointer) => form.isSpared(pointer) && !form.needed.has(pointer),
    needs: () => needsOf(form, reveal, showInputs),
    isGuided: () => form.memory.isGuided,
    doubts: () => form.doubts,
    doubt: (doubt, links) => doubtBox(doubt, confirmations, links),
    confirmed: () => confirmations.all.map((each) => confirmedLine(each, confirmations)),
    choose({ pack }, { category, option }) {
      const entry = form.entryFor(pack);
      const options = entry && option !== null ? [[["assess", entry, "option"], option]] : [];
      change(`Assessing category ${category}${options.length ? `, option ${option}` : ""}.`, [
        [["design_category"], category],
        ...options,
      ]);
    },
    apply(changes) {
      const names = Object.keys(changes).map((pointer) => form.nameOf(pointer));
      change(
        `Changed: ${names.join("; ")}.`,
        Object.entries(changes).map(([pointer, value]) => [toPath(pointer), value]),
      );
    },
  };
}
