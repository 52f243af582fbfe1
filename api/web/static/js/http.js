// Requests to this server.

/** The request was refused or never answered. `faults` holds a {pointer, message} for each bad input. */
export class Refusal extends Error {
  constructor(message, { status = 0, faults = [], retryAfter = 0 } = {}) {
    super(message);
    Object.assign(this, { status, faults, retryAfter });
  }

  /** Every cause, as one text. */
  get causes() {
    const lines = this.faults.map(({ pointer, message }) =>
      pointer ? `${pointer}: ${message}` : message,
    );
    return lines.join("\n") || this.message;
  }
}

const meta = (name) => document.querySelector(`meta[name="${name}"]`).content;

async function send(path, body, signal) {
  const options = { signal, headers: { Accept: "application/json" } };
  if (body !== undefined) {
    Object.assign(options, { method: "POST", body });
    options.headers["X-CSRF-Token"] = meta("csrf-token");
  }
  let response;
  try {
    response = await fetch(meta("root") + path, options);
  } catch (error) {
    throw signal?.aborted ? error : new Refusal("The server cannot be reached.");
  }
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new Refusal(problem.detail ?? `The server answered ${response.status}.`, {
    status: response.status,
    retryAfter: Number(response.headers.get("Retry-After")),
  });
}

const HULL = `hull ${Math.random()}`; // stands for the file's content, in the rest of the JSON
let encodedHull = {};

/** A hull is encoded once, and not at every key that is typed. */
function asJson(vessel) {
  const content = vessel.hull?.geometry?.content_base64;
  if (typeof content !== "string") return new Blob([JSON.stringify(vessel)]);
  if (encodedHull.content !== content)
    encodedHull = { content, blob: new Blob([JSON.stringify(content)]) };
  const geometry = { ...vessel.hull.geometry, content_base64: HULL };
  const text = JSON.stringify({ ...vessel, hull: { ...vessel.hull, geometry } });
  const [before, after] = text.split(JSON.stringify(HULL));
  return new Blob([before, encodedHull.blob, after]);
}

/** As a form, because one that carries a hull may be larger than a plain body can be. */
export function asUpload(vessel, files = []) {
  const form = new FormData();
  form.append("vessel", vessel instanceof Blob ? vessel : asJson(vessel));
  for (const file of files) form.append("files", file);
  return form;
}

/** GET, or POST if there is a body. Throws a Refusal. */
export async function request(path, body, signal) {
  return accepted(await send(path, body, signal));
}

export async function requestFile(path, body) {
  const response = await send(path, body);
  return isJson(response) ? accepted(response) : response.blob();
}

const isJson = (response) => response.headers.get("Content-Type").includes("json");

async function accepted(response) {
  const answer = await response.json();
  if (answer.faults) throw new Refusal("The input cannot be used.", { faults: answer.faults });
  return answer;
}
