// The results beside the spec: page one of the report, how the safety factors have moved, and the teeth.

import { askAbout, calculation, isCurrent } from "./calculation.js";
import { $, button, element, faultText } from "./dom.js";
import { focusKey, proposeName } from "./form.js";
import { tell, tellFaults, withdraw } from "./notices.js";
import { events, replaceText, spec, undo } from "./spec.js";
import { makeNumbersLinks } from "./step.js";
import { focusLine } from "./yaml.js";

// The results of the file as it was last saved.
let saved = null;

function showResults() {
  const { results, faults } = calculation;
  const word = (results?.conclusion ?? (calculation.gone ? "stopped" : "refused")).toUpperCase();
  // It is read aloud whenever it is written.
  if ($("#conclusion").value !== word) Object.assign($("#conclusion"), { className: results?.conclusion ?? "refused", value: word });
  // The last results stay, faded and without their conclusion, so that the page does not jump while a value is typed.
  const heightOfAdvice = results?.advice_follows ? ($("#verdict .advice")?.offsetHeight ?? 0) : 0;
  $("#calculated").inert = !results;
  $("#calculated").hidden = !results && $("#verdict").dataset.name !== spec.name;
  $("#refusal").hidden = Boolean(results);
  if ($("#verdict").dataset.name !== spec.name) $("#teeth").replaceChildren();
  if (!results) return showRefusal(word, faults);
  $("#verdict").innerHTML = results.verdict;
  $("#verdict .advice.follows")?.style.setProperty("height", `${heightOfAdvice}px`);
  $("#verdict").dataset.name = spec.name;
  makeNumbersLinks($("#verdict"));
  for (const code of $("#verdict").querySelectorAll(".finding:not(.accepted) .code")) {
    code.after(" ", button("Accept with a reason…", () => proposeName("accept", code.textContent.slice(1, -1)), { className: "quiet" }));
  }
  showMoves();
}

function showRefusal(word, faults) {
  const lines = faults.map((fault) => {
    const isOwn = spec.name.endsWith(fault.file);
    const place = [!isOwn && fault.file, fault.line && `Line ${fault.line}`, fault.key].filter(Boolean).join(", ");
    const goThere = () => focusKey(fault.key) || (isOwn && fault.line && focusLine(fault.line));
    return element("p", {}, ...(place ? [button(place, goThere, { className: "quiet" }), " "] : []), ...faultText(fault));
  });
  const box = element("div", { className: "verdict refused" }, element("strong", {}, word), element("div", {}, ...lines));
  $("#refusal").replaceChildren(box);
}

function showMoves() {
  const { results } = calculation;
  if (results?.text === spec.saved.text && results.name === spec.name) saved = results;
  const place = $("#moved");
  if (!place || !results) return;
  const before = new Map(saved?.text === spec.saved.text && saved.name === spec.name ? saved.safeties.map((one) => [one.id, one]) : []);
  const rows = results.safeties.filter((now) => before.size && before.get(now.id)?.shown !== now.shown).map((now) => moveOf(before.get(now.id), now));
  const head = element("tr", {}, ...["Since the last save", "Was", "Is", "Change"].map((title) => element("th", {}, title)));
  place.replaceChildren(...(rows.length ? [element("table", { className: "data" }, element("thead", {}, head), ...rows)] : []));
}

function moveOf(old, now) {
  const percent = old?.value ? (100 * (now.value - old.value)) / Math.abs(old.value) : 0;
  const change = percent ? `${percent > 0 ? "▲ +" : "▼ −"}${Math.abs(percent).toFixed(1)} %` : "";
  const cells = [now.title, old?.shown ?? "–", now.shown, change].map((text) => element("td", {}, text));
  cells[2].dataset.shows = now.step;
  return element("tr", { className: now.passed ? "" : "unmet" }, ...cells);
}

function showDetails() {
  const { details } = calculation;
  $("#drawings > div").replaceChildren();
  $("#drawings").close();
  $("#teeth").innerHTML = details?.teeth ?? "";
  $("#teeth").classList.remove("outdated");
  $("#keep").hidden = !details?.has_choices;
  for (const symbol of $("#teeth").querySelectorAll("a")) symbol.removeAttribute("href");
}

// Advice belongs to the results that are shown, and is not applied to a text that has changed since.
async function apply(job, question, words) {
  if (!isCurrent()) return;
  const answer = await askAbout(job, question);
  if (answer.faults) return tellFaults("advice", answer.faults);
  if (!isCurrent()) return;
  replaceText(answer.text);
  const undoing = button("Undo", undo);
  tell("advice", "good", [words], [undoing, button("Close", () => withdraw("advice"))]);
  undoing.focus();
}

$("#verdict").addEventListener("click", (event) => {
  const pressed = event.target.closest("[data-remedy]");
  if (pressed) apply("remedy", { number: Number(pressed.dataset.remedy) }, `${pressed.ariaLabel.replace("Apply", "Applied")}.`);
});
$("#enlarge").onclick = () => {
  // The drawings are moved and not copied, since their parts have ids.
  if ($("#teeth").classList.contains("outdated")) return;
  $("#drawings > div").replaceChildren(...$("#teeth").children);
  $("#drawings").showModal();
};
$("#drawings").onclose = () => $("#teeth").append(...$("#drawings > div").children);
$("#keep button").onclick = () => apply("keep_choices", {}, "The sizes are written into the spec.");
events.addEventListener("text", () => {
  withdraw("advice");
  $("#teeth").classList.add("outdated");
});
events.addEventListener("results", showResults);
events.addEventListener("details", showDetails);
events.addEventListener("saved", showMoves);
