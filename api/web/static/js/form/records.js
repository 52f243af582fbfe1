// A record: the fields that matter now, offers of those that might, and the rest on request.

import { arrange, button, setText } from "../dom.js";
import { isRecord } from "../pointer.js";
import { Group } from "./group.js";
import { uploadField } from "./upload.js";

export const MOST_AT_ONCE = 8; // in a step

export function recordField(place, { bare = false }) {
  const { spec, form } = place;
  const isRoot = !place.path.length;
  const group = new Group(place, { bare: bare || isRoot });
  const children = spec.fields
    .filter((field) => !field.hidden)
    .map((field) => place.child(field.key));
  const upload = spec.upload && uploadField(place);
  const remove = group.removal();
  let showsAll = false;
  const more = button(".quiet.more", "", () => {
    showsAll = !showsAll;
    form.pinned.add(place.pointer);
    refresh();
  });
  let page = 0;
  const turn = button("", "", () => {
    page += 1;
    refresh();
    group.body.querySelector("[data-pointer]")?.focus();
  });
  group.foot.append(turn, more);
  if (upload) group.body.before(upload.element);

  /** In a step, a long entry is shown a part at a time. */
  function onThisPage(keys) {
    const pages = form.memory.isGuided ? Math.ceil(keys.length / MOST_AT_ONCE) : 1;
    turn.hidden = pages < 2;
    if (turn.hidden) return keys;
    const size = Math.ceil(keys.length / pages);
    const sought = keys.findIndex((key) => place.child(key).isSought);
    page = sought < 0 ? page % pages : Math.floor(sought / size);
    setText(
      turn,
      page + 1 < pages ? `More of this entry (${page + 2} of ${pages})` : "Back to its start",
    );
    return keys.slice(page * size, (page + 1) * size);
  }

  function refresh() {
    const { value } = place;
    const isRequired = (child) => child.spec.required && value !== undefined;
    let wanted = children.filter((child) => child.isWanted || isRequired(child));
    // Asked for as a whole, with nothing said of its fields. A newly named entry, such as a pack,
    // waits for the next result to say what it needs.
    const isNamedEntry = bare && typeof place.path.at(-1) === "string";
    const isCalledFor =
      form.asked.has(place.pointer) || (form.sought === place.pointer && !isNamedEntry);
    if (!wanted.length && isCalledFor) showsAll = true;
    const rest = children.filter((child) => !wanted.includes(child) && child.isOfUse);
    if (showsAll) wanted = children.filter((child) => wanted.includes(child) || child.isOfUse);
    const strangers = Object.keys(isRecord(value) ? value : {}).filter(
      (key) => !spec.fields.some((field) => field.key === key),
    );
    const keys = [...wanted.map((child) => child.spec.key), ...strangers];
    group.show(
      onThisPage(keys).map((key) => group.editor(key)),
      showsAll || form.memory.isGuided ? [] : rest.filter((child) => child.isOffered),
    );
    arrange(group.tools, value === undefined ? [] : [remove]);
    if (upload) upload.refresh();
    const isUnbegun = !wanted.length && !group.offers.hasChildNodes() && !upload;
    setText(more, showsAll ? "Show fewer" : isUnbegun ? "Fill in" : `Show ${rest.length} more`);
    more.classList.toggle("quiet", !isUnbegun);
    more.setAttribute("aria-label", `${more.textContent}: ${place.label}`);
    more.hidden = !rest.length;
  }
  return { element: group.element, refresh };
}
