// Building elements. Strings become text nodes, so nothing that a user wrote is read as markup.

/** `el("p.note", {title: "…", onclick}, "text", child)`; the attributes may be left out. */
export function el(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (isPresent(value)) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, rest);
}

const isPresent = (value) => value !== null && value !== undefined && value !== false;

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(isPresent));
  return element;
}

export function button(selector, text, onclick, attributes = {}) {
  return el(`button${selector}`, { type: "button", onclick, ...attributes }, text);
}

export const byId = (id) => document.getElementById(id);

export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** Makes `wanted` the children of `parent` without moving those in place, which keep their focus. */
export function arrange(parent, wanted) {
  const keep = new Set(wanted);
  for (const child of [...parent.children]) if (!keep.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of wanted) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** A table that scrolls sideways on a narrow screen, by keyboard too. */
export function table(label, headings, rows) {
  const head = el(
    "tr",
    headings.map((heading) => el("th", { scope: "col" }, heading)),
  );
  const grid = el("table", el("thead", head), el("tbody", rows));
  return el("div.scrolls", { tabindex: 0, role: "group", "aria-label": label }, grid);
}

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** A message at the foot of the page, with at most one thing to do about it. */
export function notify(message, action) {
  const notice = byId("notice");
  const close = () => fill(notice);
  const act = () => (close(), action.run());
  fill(
    notice,
    el(
      "div",
      el("p", message),
      action && button("", action.label, act),
      button("", "Dismiss", close),
    ),
  );
}

export function saveAs(blob, filename) {
  const link = el("a", { href: URL.createObjectURL(blob), download: filename });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
