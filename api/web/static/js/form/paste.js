// The dialog in which a table is pasted or edited. Nothing enters the vessel but what the preview shows.

import { button, byId, counted, el, fill, table } from "../dom.js";
import { Refusal, request } from "../http.js";
import { sparkline } from "./sparkline.js";

const TYPING_PAUSE_MS = 250;

export function pasteButton(place) {
  return button("", "Paste table", () => open(place), {
    "aria-label": `Paste table: ${place.label}`,
  });
}

function previewOf(
  place,
  { rows, read_as: readAs, headings, cells, count, not_read: unread = [] },
) {
  const lines = cells.map((line) =>
    el(
      "tr",
      line.map((cell) => el("td", cell)),
    ),
  );
  return [
    el("p", el("strong", counted(count, "row")), el("small", `Read as ${readAs}.`)),
    unread.map((line) => el("p.caution", line)),
    place.spec.curve && sparkline(rows),
    table("The rows as read", headings, lines),
    count > cells.length && el("p.help", `The first ${cells.length} are shown.`),
  ];
}

async function open(place) {
  const [dialog, text, preview, use, picker] = ["", "-text", "-preview", "-use", "-file"].map(
    (part) => byId(`paste${part}`),
  );
  const { pointer, spec, form } = place;
  let current = new AbortController();
  const query = new URLSearchParams({ pointer });
  const reader = `page/table?${query}`;
  let rows;

  /** Runs `job` in place of any earlier one, with the preview and its button withdrawn meanwhile. */
  async function attempt(job) {
    current.abort();
    const { signal } = (current = new AbortController());
    use.disabled = true;
    fill(preview, el("p.help", "Reading…"));
    const ask = async (path, body) => {
      const answer = await request(path, body, signal);
      signal.throwIfAborted();
      return answer;
    };
    try {
      const answer = await job(ask);
      fill(
        preview,
        answer ? previewOf(place, answer) : el("p.help", "How the rows were read is shown here."),
      );
      rows = answer?.rows;
      use.disabled = !answer;
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof Refusal)) throw error;
      fill(
        preview,
        el("p.fault", error.faults.map((fault) => fault.message).join("\n") || error.message),
      );
    }
  }

  const readText = (ask) => (text.value.trim() ? ask(reader, text.value) : null);
  const pause = () => new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
  text.oninput = () => attempt((ask) => pause().then(() => readText(ask)));
  picker.onchange = () => {
    const body = new Blob([picker.files[0]]); // without its type, so that the server finds the encoding
    picker.value = text.value = "";
    attempt((ask) => ask(reader, body));
  };
  byId("paste-browse").onclick = () => picker.click();
  use.onclick = () => {
    dialog.close();
    if (place.value === undefined) place.set(rows);
    else place.replace(rows, `${place.label} replaced.`);
  };
  dialog.onclose = () => current.abort();

  fill(byId("paste-title"), form.nameOf(pointer));
  fill(byId("paste-columns"), spec.paste);
  text.value = "";
  dialog.showModal();
  attempt(async (ask) => {
    if (place.value === undefined) return null;
    text.value = (await ask(`page/table-text?${query}`, JSON.stringify(place.value))).text;
    text.select();
    return readText(ask);
  });
}
