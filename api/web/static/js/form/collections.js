// Lists, such as the openings, and mappings by name, such as the loading conditions.

import { arrange, button, el, fill, notify, setText } from "../dom.js";
import { isRecord } from "../pointer.js";
import { Group } from "./group.js";
import { pasteButton } from "./paste.js";

const FIRST_SHOWN = 8;
const PAGE = 50;
const OPEN_UP_TO = 3;

/** An entry folds away, and its fields are made only when it is opened: a list may hold thousands. */
function entry(place, holder, startsOpen, ...tools) {
  const [title, gist, flag] = [el("span.name"), el("span.gist"), el("span.flag")];
  const remove = () => {
    place.replace(undefined, `${place.label} removed.`);
    holder.element.focus();
  };
  const removal = button(".quiet", "Remove", remove);
  const actions = el("div.entry-tools");
  const element = el(
    "details.entry",
    // In a step, opening one entry closes the others.
    { open: startsOpen, name: place.form.memory.isGuided && holder.place.pointer },
    el("summary", title, gist, flag),
    actions,
  );
  element.dataset.place = place.pointer;
  element.addEventListener("toggle", refresh);
  let editor;
  function refresh() {
    const { form, pointer } = place;
    const state = form.faulty.reaches(pointer)
      ? "error"
      : form.remarked.reaches(pointer)
        ? "look at this"
        : form.needed.reaches(pointer)
          ? "needs input"
          : "";
    if (place.isSought) element.open = true;
    setText(title, place.label);
    setText(gist, gistOf(place, element.open));
    setText(flag, state);
    flag.dataset.state = state;
    removal.setAttribute("aria-label", `Remove: ${place.label}`);
    arrange(actions, form.draft.get(place.path) === undefined ? [] : [...tools, removal]);
    if (!element.open) return;
    if (!editor) actions.before((editor = place.editor({ bare: true })).element);
    editor.refresh();
  }
  return { element, refresh, place };
}

function gistOf({ spec, value }, isOpen) {
  if (spec.key) return spec.help;
  if (isOpen || !isRecord(value)) return "";
  const figures = Object.entries(value).filter(
    ([key, part]) => key !== "name" && typeof part !== "object",
  );
  return figures
    .slice(0, 4)
    .map(([key, part]) => `${key} ${part}`.replaceAll("_", " "))
    .join(", ");
}

/** Absent is unknown, but empty says that there are none: the two are set and shown apart. */
function presence(group, empty) {
  const { place } = group;
  const state = el("p.state");
  const sayNone = () => (place.set(empty), clear.focus());
  const none = button("", "There are none", sayNone, {
    "aria-label": `There are none: ${place.label}`,
  });
  const clear = group.removal("Clear");
  group.body.before(state);
  return (size) => {
    const isGiven = place.value !== undefined;
    setText(state, isGiven ? "None: the vessel states that there are none." : "Not given.");
    state.hidden = size > 0 || Boolean(place.spec.required);
    arrange(
      group.tools,
      place.spec.required ? [] : isGiven ? [clear] : size || place.spec.filled ? [] : [none],
    );
  };
}

export function listField(place, options) {
  const group = new Group(place, options);
  const showPresence = presence(group, []);
  const entries = () => (Array.isArray(place.value) ? place.value : []);
  let limit = FIRST_SHOWN;
  const more = button(".quiet", "", () => ((limit += PAGE), refresh()));
  const add = () => {
    place.set([...entries(), {}]);
    place.form.reveal(place.child(entries().length - 1).pointer);
  };
  const addition = button("", "Add", add, {
    "aria-label": `Add: ${place.label}`,
    "data-pointer": place.pointer,
  });
  group.foot.append(...[addition, place.spec.paste && pasteButton(place), more].filter(Boolean));

  function refresh() {
    const { pointer, form } = place;
    const size = entries().length;
    const singled = [form.pinned, form.faulty, form.remarked]
      .flatMap((set) => set.keysUnder(pointer).slice(-PAGE))
      .map(Number);
    const indexes = [...entries().keys()].filter(
      (index) => index < limit || size <= 2 * FIRST_SHOWN || singled.includes(index),
    );
    group.show(
      indexes.map((index) => group.editor(index, (each) => entry(each, group, size <= OPEN_UP_TO))),
    );
    showPresence(size);
    setText(more, `Show more of the ${size}`);
    more.hidden = indexes.length === size;
  }
  return { element: group.element, refresh };
}

export function mappingField(place, options) {
  const { spec, form, pointer } = place;
  const group = new Group(place, options);
  const showPresence = presence(group, {});
  const given = () => Object.keys(isRecord(place.value) ? place.value : {});
  const known = spec.fields;
  const attributes = { "aria-label": `Name to add to ${place.label}`, "data-adds": pointer };
  const name = known
    ? el("select", attributes)
    : el("input", { ...attributes, placeholder: "Name", autocomplete: "off" });

  function add(event) {
    event.preventDefault();
    const key = name.value.trim();
    if (!key) return name.focus();
    name.value = "";
    const added = place.child(key);
    if (added.spec.fields && !given().includes(key)) added.set({});
    form.reveal(added.pointer);
  }
  if (known) {
    const choice = (field) => el("option", { value: field.key }, field.help || field.label);
    fill(name, el("option", { value: "" }, "Choose…"), known.map(choice));
  }
  group.foot.append(
    el(
      "form.adder",
      { onsubmit: add },
      name,
      el("button", { "aria-label": `Add: ${place.label}` }, "Add"),
    ),
  );

  function rename(key) {
    const next = window.prompt("New name", key)?.trim();
    if (!next || next === key) return;
    if (given().includes(next)) return notify(`The name ${next} is already used.`);
    form.forget(place.child(key).pointer);
    place.set(
      Object.fromEntries(
        Object.entries(place.value).map(([old, value]) => [old === key ? next : old, value]),
      ),
    );
    form.reveal(place.child(next).pointer);
  }

  const renaming = (key) => (known ? [] : [button(".quiet", "Rename", () => rename(key))]);
  const order = new Set(); // as first shown, so that an entry does not move when it is filled in
  function refresh() {
    const called = [form.asked, form.faulty, form.pinned].flatMap((set) => set.keysUnder(pointer));
    const wanted = new Set([...given(), ...called]);
    for (const key of wanted) order.add(key);
    const keys = [...order].filter((key) => wanted.has(key));
    const startsOpen = keys.length <= 2 * OPEN_UP_TO;
    const make = (each) =>
      each.spec.fields
        ? entry(each, group, startsOpen, ...renaming(each.path.at(-1)))
        : each.editor();
    const offered = form.read.keysUnder(pointer).filter((key) => !wanted.has(key));
    group.show(
      keys.map((key) => group.editor(key, make)),
      offered.map((key) => place.child(key)),
    );
    showPresence(keys.length);
  }
  return { element: group.element, refresh };
}
