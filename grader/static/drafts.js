// Saves typing as it happens. Until the server has it, a copy waits in the browser's storage, so
// neither a dropped connection nor an expired sign-in loses it.

const PAUSE = 500; // milliseconds after the last keystroke
const RETRY = 3000;

// Signing in again in another tab changes the token, so it is read afresh each time.
export const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";

export class Drafts {
  #unsaved = {};
  #timer = null;
  #isSaving = false;

  constructor(form, { onSaved, onState }) {
    Object.assign(this, { form, onSaved, onState });
    this.clockError = Date.now() / 1000 - Number(form.dataset.now);
  }

  /** Typing from an earlier visit that never reached the server, and is newer than what did. */
  leftOver() {
    try {
      const kept = JSON.parse(localStorage.getItem(this.form.dataset.storage));
      return kept && kept.at > Number(this.form.dataset.savedAt) - RETRY / 1000 ? kept.answers : {};
    } catch {
      return {};
    }
  }

  change(name, value) {
    this.#unsaved[name] = value;
    this.#keep();
    this.onState("saving");
    this.#saveIn(PAUSE);
  }

  isUnsaved(name) {
    return name in this.#unsaved;
  }

  async save() {
    if (this.#isSaving || !Object.keys(this.#unsaved).length) return;
    const sent = { ...this.#unsaved };
    this.#isSaving = true;
    let state = "offline";
    try {
      const response = await fetch(this.form.dataset.draft, {
        method: "POST",
        body: new URLSearchParams(sent),
        headers: { "HX-Request": "true", "X-CSRFToken": csrfToken() },
        keepalive: true,
        signal: AbortSignal.timeout(15000),
      });
      state = { 200: "saved", 401: "signed-out", 403: "signed-out", 409: "closed" }[response.status] ?? "failed";
      if (state === "saved") this.#acknowledge(sent, await response.json());
    } catch {
      state = "offline";
    }
    this.#isSaving = false;
    const hasMore = Object.keys(this.#unsaved).length > 0;
    this.onState(state === "saved" && hasMore ? "saving" : state);
    if (hasMore && state !== "closed") this.#saveIn(state === "saved" ? PAUSE : RETRY);
  }

  #acknowledge(sent, reply) {
    const current = Object.keys(sent).filter((name) => this.#unsaved[name] === sent[name]);
    for (const name of current) delete this.#unsaved[name];
    this.#keep();
    this.onSaved(current, reply);
  }

  #saveIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), milliseconds);
  }

  #keep() {
    const key = this.form.dataset.storage;
    const at = Date.now() / 1000 - this.clockError;
    try {
      if (Object.keys(this.#unsaved).length) localStorage.setItem(key, JSON.stringify({ at, answers: this.#unsaved }));
      else localStorage.removeItem(key);
    } catch {
      // Storage may be full or forbidden. Saving to the server goes on regardless.
    }
  }
}
