// The vessel being edited, and its copy in the browser's own storage.

import { notify } from "./dom.js";
import { valueAt, withValue } from "./pointer.js";

export class Draft {
  /** Never changed in place, so an earlier vessel can be kept for undoing and compared by identity. */
  vessel;
  #listeners = [];

  constructor(vessel) {
    this.vessel = vessel;
  }

  /** `listener` gets the path that changed, which is empty for a whole new vessel. */
  onChange(listener) {
    this.#listeners.push(listener);
  }

  get(path) {
    return valueAt(this.vessel, path);
  }

  set(path, value, keep = 0) {
    this.vessel = withValue(this.vessel, path, value, keep);
    for (const listener of this.#listeners) listener(path);
  }

  /** For a change that discards work. The offer lapses at the next change, which undoing would lose. */
  setUndoably(message, path, value, keep = 0) {
    const before = this.vessel;
    this.set(path, value, keep);
    notify(message, { label: "Undo", run: () => this.set([], before) });
  }
}

// IndexedDB, because a hull is often larger than localStorage allows.
const STORE = "drafts";
const KEY = "latest";

function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** The draft as it was last left, or else `blank`. Every change to it is stored. */
export async function openDraft(blank) {
  const warn = () => notify("This browser is not keeping your work. Download the vessel file before you leave.");
  try {
    const opening = indexedDB.open("keelcheck", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await settled(opening);
    const draft = new Draft((await settled(database.transaction(STORE).objectStore(STORE).get(KEY))) ?? blank);
    draft.onChange(() => {
      const transaction = database.transaction(STORE, "readwrite");
      transaction.onabort = warn;
      transaction.objectStore(STORE).put(draft.vessel, KEY);
      transaction.commit();
    });
    return draft;
  } catch {
    warn();
    return new Draft(blank);
  }
}
