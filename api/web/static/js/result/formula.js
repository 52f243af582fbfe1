// A formula as the server has set it: a list of texts, and of boxes that are [kind, parts].

import { el } from "../dom.js";

// The reports' own style sheet. Every page that shows a result needs it, so it is linked here.
const href = new URL("../../../reference/formulas.css", import.meta.url);
document.head.append(el("link", { rel: "stylesheet", href }));

function box([kind, parts]) {
  if (kind === "group") return nodes(parts);
  const divides = kind === "denominator" && el("span.visually-hidden", " over ");
  return el(["sub", "sup"].includes(kind) ? kind : `span.${kind}`, divides, nodes(parts));
}

const nodes = (parts) => parts.map((part) => (typeof part === "string" ? part : box(part)));

export const formula = (parts) => el("span.formula", nodes(parts));
