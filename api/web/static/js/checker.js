// Checks the draft as it changes. An answer is shown only if it is for the vessel as it now stands.

import { Refusal, asUpload, request } from "./http.js";

const TYPING_PAUSE_MS = 300;
const RETRY_SECONDS = 5;

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * `on` has `pending()`, `refusal(refusal)`, `answer(result)`, which says whether advice is wanted,
 * and `advice(advice)`. Returns a function that checks at once.
 */
export function keepChecked(draft, on) {
  let current = new AbortController();

  async function check(delay) {
    current.abort();
    current = new AbortController();
    const { signal } = current;
    const ask = async (path, wait) => {
      await pause(wait);
      signal.throwIfAborted();
      const answer = await request(path, asUpload(draft.vessel), signal);
      signal.throwIfAborted();
      return answer;
    };
    const failed = (error, show) => {
      if (signal.aborted) return;
      if (!(error instanceof Refusal)) throw error;
      show(error);
    };

    const began = performance.now();
    on.pending();
    try {
      if (!on.answer(await ask("page/check", delay))) return;
    } catch (error) {
      return failed(error, async (refusal) => {
        on.refusal(refusal);
        const mayClear = !refusal.faults.length && (refusal.retryAfter || !refusal.status);
        if (!mayClear) return;
        await pause(1000 * (refusal.retryAfter || RETRY_SECONDS));
        if (!signal.aborted) check(0);
      });
    }
    // Advice assesses the vessel many times over, so the verdict does not wait for it. The slower
    // the vessel, the longer the typing must have stopped, as the next check would queue behind it.
    try {
      on.advice(await ask("page/advice", 2 * (performance.now() - began)));
    } catch (error) {
      failed(error, (refusal) =>
        on.advice({ summary: `No advice: ${refusal.causes}`, limits: [] }),
      );
    }
  }

  draft.onChange((path) => check(path.length ? TYPING_PAUSE_MS : 0));
  return () => check(0);
}
