// Small behaviours that any page can ask for with a data attribute.
import { awaitFigures } from "./figures.js";
import { runClock } from "./clock.js";

document.addEventListener("submit", (event) => {
  const question = event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

for (const button of document.querySelectorAll("[data-copy]")) {
  button.addEventListener("click", async () => {
    const box = document.getElementById(button.dataset.copy);
    box.select();
    try {
      await navigator.clipboard.writeText(box.value);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Selected"; // an LMS's frame may not use the clipboard
    }
  });
}

for (const counter of document.querySelectorAll("[data-count-ticked]")) {
  const form = counter.closest("form");
  const count = () => (counter.textContent = `${form.querySelectorAll(":checked").length} ticked`);
  form.addEventListener("change", count);
  count();
}

const zones = document.querySelector("[data-guess-time-zone=yes] [name=time_zone]");
const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (zones && [...zones.options].some((option) => option.value === here)) zones.value = here;

awaitFigures(document);
document.querySelectorAll("[data-seconds-left]").forEach(runClock);
