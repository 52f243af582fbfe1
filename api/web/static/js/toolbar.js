// Opening a vessel, and taking it away as a file, a report or a submission.

import { byId, notify, saveAs } from "./dom.js";
import { Refusal, asUpload, request, requestFile } from "./http.js";

export const BLANK = { format: 1 };

/** Runs `job` with its button marked busy, and says why if the server refuses. */
async function attempt(control, job) {
  if (control.getAttribute("aria-busy") === "true") return;
  control.setAttribute("aria-busy", "true");
  try {
    await job();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notify(error.causes);
  } finally {
    control.removeAttribute("aria-busy");
  }
}

function filename({ name }, suffix) {
  const stem = String(name ?? "")
    .replace(/[^\p{L}\p{N}.]+/gu, "-")
    .replace(/^[-.]+|[-.]+$/g, "");
  return `${stem.slice(0, 80) || "vessel"}${suffix}`;
}

/** The vessel is the one JSON or YAML file; failing that, the first workbook that reads as one. */
async function readVessel(files) {
  const named = (pattern) => files.filter((file) => pattern.test(file.name));
  const documents = named(/\.(json|ya?ml)$/i);
  if (documents.length > 1)
    throw new Refusal("Choose one vessel file, with the files that it names.");
  let refusal = new Refusal(
    "None of these is a vessel file (JSON, YAML or a workbook). Add a table or a hull at its own field.",
  );
  for (const candidate of documents.length ? documents : named(/\.(xlsx?|ods)$/i)) {
    try {
      return await request(
        "page/vessel",
        asUpload(
          candidate,
          files.filter((file) => file !== candidate),
        ),
      );
    } catch (error) {
      refusal = new Refusal(`${candidate.name} was not opened: ${error.causes}`);
    }
  }
  throw refusal;
}

/** Returns a function that says whether the vessel, as it stands, has been assessed. */
export function connectToolbar(draft) {
  const on = (id, job) => byId(id)?.addEventListener("click", () => attempt(byId(id), job));
  const open = (message, vessel) => draft.replace(message, vessel, true);

  const examples = byId("examples");
  document.addEventListener("click", ({ target }) => {
    const name = target.closest("[data-example]")?.dataset.example;
    if (!name) return;
    examples.close();
    byId("open-example").focus();
    attempt(byId("open-example"), async () =>
      open("Example opened.", await request(`page/examples/${name}`)),
    );
  });
  on("open-example", () => examples.showModal());
  on("blank", () => open("Blank boat started.", BLANK));

  const picker = byId("files");
  let waiting = []; // a vessel's files, kept until the others that it names have been chosen
  const browse = (kept) => ((waiting = kept), picker.click());
  on("open-files", () => browse([]));
  picker.addEventListener("change", () => {
    const files = [...waiting, ...picker.files];
    picker.value = "";
    waiting = [];
    attempt(byId("open-files"), async () => {
      const { vessel, lacking, message } = await readVessel(files);
      if (lacking) notify(message, { label: "Add the files", run: () => browse(files) });
      else open(message, vessel);
    });
  });

  on("download", () => {
    const text = `${JSON.stringify(draft.vessel, null, 2)}\n`;
    saveAs(new Blob([text], { type: "application/json" }), filename(draft.vessel, ".json"));
  });
  async function savePdf(path, suffix) {
    const { vessel } = draft;
    saveAs(await requestFile(path, asUpload(vessel)), filename(vessel, `${suffix}.pdf`));
  }
  on("report", () => savePdf("page/report", ""));
  document.addEventListener("click", ({ target }) => {
    const { annex, sheet } = target.dataset;
    if (annex) attempt(target, () => savePdf("page/report?annex=true", "-with-working"));
    if (sheet)
      attempt(target, () =>
        savePdf(`page/sheets?test=${sheet}`, `-${sheet.replaceAll("_", "-")}-test`),
      );
  });

  const revised = byId("workbench").dataset.revises;
  if (revised) {
    window.history.replaceState(null, "", window.location.pathname);
    const path = `register/submissions/${revised}/vessel.json`;
    attempt(byId("open-files"), async () => open("Submission opened.", await request(path)));
  }
  on("open-submit", () => {
    const earlier = [...byId("revises").options];
    const namesake = earlier.find(
      (each) => draft.vessel.name && each.dataset.name === draft.vessel.name,
    );
    const opened = earlier.find((each) => each.value === revised);
    (opened ?? namesake ?? earlier[0]).selected = true;
    byId("submission").showModal();
  });
  on("submit", async () => {
    const path = `register/submissions?${new URLSearchParams({ revises: byId("revises").value })}`;
    window.location.assign((await request(path, asUpload(draft.vessel))).url);
  });

  return (isAssessed) => {
    for (const control of document.querySelectorAll("[data-needs-result]"))
      control.disabled = !isAssessed;
  };
}
