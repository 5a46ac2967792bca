// A click on a number or a symbol shows its step, and the steps that it comes from and goes into.

import { askAbout } from "./calculation.js";
import { $ } from "./dom.js";
import { showPreview } from "./finish.js";
import { focusKey } from "./form.js";
import { tellFaults } from "./notices.js";

const dialog = $("#step");
let trail = [];

// A number is reached by the tab key. The symbol beside it leads to the same step, and is passed over.
export function makeNumbersLinks(place) {
  for (const number of place.querySelectorAll("[data-shows]")) {
    if (!number.closest("a")) Object.assign(number, { tabIndex: 0, role: "button" });
  }
  for (const symbol of place.querySelectorAll(".checks .math a")) symbol.tabIndex = -1;
}

async function show(steps) {
  const answer = await askAbout("step", { step: steps.at(-1) });
  if (answer.faults) return tellFaults("step", answer.faults);
  trail = steps;
  $("#step-body").innerHTML = answer.html;
  $("#step-back").hidden = trail.length < 2;
  $("#step-edit").hidden = !answer.key;
  $("#step-edit").onclick = () => {
    dialog.close();
    focusKey(answer.key.join("."));
  };
  if (dialog.open) dialog.querySelector("[autofocus]").focus();
  else dialog.showModal();
}

function follow(event) {
  // A number that is rounded in its own way has no mark, and leads where its symbol does.
  const fact = !event.target.closest("[data-shows]") && event.target.closest(".fact, .leaning .unit, .remedies .unit");
  const link = event.target.closest('a[href^="#"]') ?? (fact ? fact.querySelector('a[href^="#"]') : null);
  const place = link?.getAttribute("href").slice(1);
  const step = place?.startsWith("s-") ? place.slice(2) : !link && event.target.closest("[data-shows]")?.dataset.shows.split(" ")[0];
  if (!step && !link) return;
  event.preventDefault();
  if (step) show(dialog.open ? [...trail, step] : [step]);
  else showPreview(place);
}

for (const place of [$("#calculated"), $("#step-body")]) place.addEventListener("click", follow);
$("#calculated").addEventListener("keydown", (event) => {
  if (event.target.matches("[data-shows]") && ["Enter", " "].includes(event.key)) follow(event);
});
$("#step-back").onclick = () => show(trail.slice(0, -1));
dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
