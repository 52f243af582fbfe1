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

  /** `listener` gets the path that changed, and whether this is another vessel altogether. */
  onChange(listener) {
    this.#listeners.push(listener);
  }

  get(path) {
    return valueAt(this.vessel, path);
  }

  #become(vessel, path, isAnother = false) {
    this.vessel = vessel;
    for (const listener of this.#listeners) listener(path, isAnother);
  }

  set(path, value, keep = 0) {
    this.#become(withValue(this.vessel, path, value, keep), path);
  }

  /** For a change that discards work. The offer to undo it lapses at the next change. */
  replace(message, vessel, isAnother = false) {
    const before = this.vessel;
    this.#become(vessel, [], isAnother);
    notify(message, { label: "Undo", run: () => this.#become(before, [], isAnother) });
  }
}

// IndexedDB, because a hull is often larger than localStorage allows.
const STORE = "drafts";
const KEY = "latest";
// A hull's file is kept apart, so that it is not copied again at every key that is typed.
const HULL_KEY = "hull";
const HULL = ["hull", "geometry", "content_base64"];

function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** The draft as it was last left, or else `blank`. Every change to it is stored. */
export async function openDraft(blank) {
  const warn = () =>
    notify("This browser is not keeping your work. Download the vessel file before you leave.");
  try {
    const opening = indexedDB.open("keelcheck", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await settled(opening);
    const drafts = database.transaction(STORE).objectStore(STORE);
    const [rest, hull] = await Promise.all([KEY, HULL_KEY].map((key) => settled(drafts.get(key))));
    const draft = new Draft(rest && hull ? withValue(rest, HULL, hull) : (rest ?? blank));
    let [stored, storedHull] = [draft.vessel, hull];
    let isStoring = false;
    function store() {
      isStoring = stored !== draft.vessel;
      if (!isStoring) return;
      const transaction = database.transaction(STORE, "readwrite");
      transaction.oncomplete = store;
      transaction.onabort = () => ((isStoring = false), (storedHull = null), warn());
      const [drafts, content] = [transaction.objectStore(STORE), draft.get(HULL)];
      stored = draft.vessel;
      drafts.put(content ? withValue(stored, HULL, "") : stored, KEY);
      if (content !== storedHull) drafts.put((storedHull = content), HULL_KEY);
      transaction.commit();
    }
    draft.onChange(() => isStoring || store()); // one write at a time, as a hull takes a while
    window.addEventListener("pagehide", store);
    return draft;
  } catch {
    warn();
    return new Draft(blank);
  }
}
