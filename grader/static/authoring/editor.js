// The page on which a problem is written.
import { csrfToken } from "../drafts.js";
import { Code } from "./code.js";
import { notice, post } from "./post.js";
import { Preview } from "./preview.js";
import { Saver } from "./saving.js";

const TROUBLES = {
  offline: "Not saved: there is no connection. Your text is kept on this device, and we keep trying.",
  failed: "Not saved: the server could not store it. Your text is kept on this device, and we keep trying.",
  "signed-out": "Not saved: you have been signed out. Your text is kept on this device. ",
  "too-long": "Not saved: the text is far too long. It is kept on this device.",
};

const byId = (id) => document.getElementById(id);
const link = (href, textContent) => Object.assign(document.createElement("a"), { href, textContent });
const form = byId("draft");
const saver = new Saver(form, showState);
const wasRecovered = saver.recover();
const code = new Code(byId("source"));
const preview = new Preview(byId("preview"), byId("source"), showFault);

/** Leaves a live region alone if its words are the same, so that they are not read out again. */
function announce(region, content) {
  if (region.textContent !== (content?.textContent ?? "")) region.replaceChildren(content ?? "");
}

function showState(state, reply) {
  byId("saved").textContent = { saving: "Saving…", saved: "Draft saved." }[state] ?? "";
  if (state === "saved") {
    document.querySelector("h1").textContent = reply.title;
    announce(byId("trouble"), null);
  } else if (state === "conflict") {
    const words = `${reply.other} changed the draft while you were editing. Both texts are kept. `;
    announce(byId("trouble"), notice(words, link(reply.comparison, "Compare them")));
  } else if (state !== "saving") {
    const signIn = state === "signed-out" ? link(form.dataset.signIn, "Sign in again") : "";
    announce(byId("trouble"), notice(TROUBLES[state], signIn));
  }
}

function showFault(fault, line) {
  code.markFault(line);
  const button = Object.assign(document.createElement("button"), { type: "button", className: "small", textContent: `Go to line ${line}` });
  button.addEventListener("click", () => code.goTo(line));
  announce(byId("fault"), fault ? notice(fault, line ? button : "") : null);
}

byId("source").addEventListener("input", () => {
  saver.change();
  preview.refreshIn();
});
form.addEventListener("submit", () => {
  form.elements.csrfmiddlewaretoken.value = csrfToken();
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  saver.save();
});
const saveNow = () => saver.isSaved || saver.save();
window.addEventListener("online", saveNow);
document.addEventListener("visibilitychange", saveNow);
form.addEventListener("focusout", saveNow);
window.addEventListener("beforeunload", (event) => {
  if (saver.couldBeLost) event.preventDefault();
});

const switches = document.querySelectorAll(".segments [aria-controls]");
for (const pressed of switches) {
  pressed.addEventListener("click", () => {
    for (const button of switches) {
      button.ariaPressed = String(button === pressed);
      byId(button.getAttribute("aria-controls")).hidden = button !== pressed;
    }
  });
}

byId("search").addEventListener("input", ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/);
  for (const section of byId("reference").querySelectorAll("section")) {
    for (const entry of section.querySelectorAll("dl > div")) {
      const text = `${section.firstElementChild.textContent} ${entry.textContent}`.toLowerCase();
      entry.hidden = !words.every((word) => text.includes(word));
    }
    section.hidden = !section.querySelector("dl > div:not([hidden])");
  }
  byId("found").textContent = `${byId("reference").querySelectorAll("dl > div:not([hidden])").length} found`;
});

byId("images").addEventListener("submit", async (event) => {
  event.preventDefault();
  const { status, text } = await post(event.target.action, new FormData(event.target, event.submitter));
  byId("image-list").querySelector(".notice")?.remove();
  if (status === 200) byId("image-list").innerHTML = text;
  else byId("image-list").prepend(notice("That did not get through. Check that you are online and signed in, and that the file is under 8 MB."));
  event.target.reset();
  preview.refresh();
});

if (wasRecovered) byId("saved").textContent = "Your unsaved text is back.";
preview.refresh();
