// Saves the draft as it is typed. Until the server has a text, a copy waits in the browser's storage.
import { post } from "./post.js";

const PAUSE = 700; // milliseconds after the last keystroke
const RETRY = 3000;
const STATES = { 0: "offline", 200: "saved", 400: "too-long", 401: "signed-out", 403: "signed-out", 409: "conflict" };

export class Saver {
  #timer = null;
  #isSaving = false;
  #isKeptHere = false;

  constructor(form, onState) {
    Object.assign(this, { form, onState, fields: form.elements });
    this.key = form.dataset.storage + this.fields.editor.value;
    this.onServer = this.fields.source.defaultValue;
  }

  get isSaved() {
    return !this.#isSaving && this.fields.source.value === this.onServer;
  }

  get couldBeLost() {
    return !this.isSaved && !this.#isKeptHere;
  }

  /** Takes up a text from an earlier visit that never reached the server. Says whether there was one. */
  recover() {
    try {
      for (const key of Object.keys(localStorage).filter((name) => name.startsWith(this.form.dataset.storage))) {
        const { text, base } = JSON.parse(localStorage.getItem(key));
        localStorage.removeItem(key);
        if (text === this.onServer) continue;
        // With its own base, the server can tell whether someone else has saved since.
        this.fields.source.value = text;
        this.fields.base.value = base;
        this.change();
        return true;
      }
    } catch {
      // Storage may be forbidden.
    }
    return false;
  }

  change() {
    this.#keep();
    this.onState("saving");
    this.#saveIn(PAUSE);
  }

  async save() {
    if (this.#isSaving) return;
    const { source, base, editor } = this.fields;
    const sent = source.value;
    this.#isSaving = true;
    const { status, text } = await post(this.form.action, [["source", sent], ["base", base.value], ["editor", editor.value]]);
    this.#isSaving = false;
    const state = STATES[status] ?? "failed";
    const isStored = state === "saved" || state === "conflict";
    const reply = isStored ? JSON.parse(text) : {};
    if (state === "saved") base.value = reply.revision;
    // After a failure the server may hold either text.
    this.onServer = isStored ? sent : null;
    this.#keep();
    this.onState(state === "saved" && !this.isSaved ? "saving" : state, reply);
    if (!this.isSaved && state !== "too-long") this.#saveIn(isStored ? PAUSE : RETRY);
  }

  #saveIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), milliseconds);
  }

  #keep() {
    try {
      if (this.isSaved) localStorage.removeItem(this.key);
      else localStorage.setItem(this.key, JSON.stringify({ text: this.fields.source.value, base: this.fields.base.value }));
      this.#isKeptHere = true;
    } catch {
      this.#isKeptHere = false;
    }
  }
}
