// Checks the draft as it changes. An answer is shown only if it is for the vessel as it now stands.

import { Refusal, asUpload, request } from "./http.js";

const TYPING_PAUSE_MS = 300;
const LONGEST_WAIT_MS = 10_000;
const RETRY_SECONDS = 5;

const query = () => (window.innerWidth <= 640 ? "?narrow=true" : ""); // figures drawn for a phone
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * `on` has `pending()`, `refusal(refusal)`, `answer(result)`, which says whether advice is wanted,
 * `advice(advice)`, and `slowAdvice(fetchAdvice)`. Returns a function that checks at once.
 */
export function keepChecked(draft, on) {
  let current = new AbortController();
  let underWay = Promise.resolve();

  async function check(delay) {
    current.abort();
    current = new AbortController();
    const { signal } = current;
    const ask = async (path, wait) => {
      // The server finishes even a check that nobody awaits, so one for each key would queue up.
      await Promise.all([pause(wait), Promise.race([underWay, pause(LONGEST_WAIT_MS)])]);
      signal.throwIfAborted();
      const asking = request(`${path}${query()}`, asUpload(draft.vessel));
      if (path === "page/check") underWay = asking.catch(() => {});
      const answer = await asking;
      signal.throwIfAborted();
      return answer;
    };
    const failed = (error, show) => {
      if (signal.aborted) return;
      if (!(error instanceof Refusal)) throw error;
      show(error);
    };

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

    async function fetchAdvice(wait = 0) {
      try {
        on.advice(await ask("page/advice", wait));
      } catch (error) {
        failed(error, (refusal) =>
          on.advice({ summary: `No advice: ${refusal.causes}`, limits: [] }),
        );
      }
    }
    // Advice assesses the vessel many times over. With a hull that would hold up the next check.
    if (draft.get(["hull", "geometry"])) on.slowAdvice(fetchAdvice);
    else fetchAdvice(2 * TYPING_PAUSE_MS);
  }

  draft.onChange((path) => check(path.length ? TYPING_PAUSE_MS : 0));
  return () => check(0);
}
