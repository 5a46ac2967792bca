// Any safety factor over any input.

import { askAbout, calculation } from "./calculation.js";
import { $, element, faultText, progressBar } from "./dom.js";
import { events } from "./spec.js";

const form = $("#plot form");
const { safety, key, start, end, unit } = form.elements;
const working = $("#plot .working");
let stopping = null;
let rangeFor = "";

function offer(select, options) {
  const chosen = select.value;
  if (select.dataset.offers === JSON.stringify(options)) return;
  select.dataset.offers = JSON.stringify(options);
  select.replaceChildren(...options.map(([value, title]) => new Option(title, value, false, value === chosen)));
}

function showChoices() {
  const { results, details } = calculation;
  $("#plot").hidden = !results?.safeties.length || !details;
  if ($("#plot").hidden) return;
  offer(safety, results.safeties.map((one) => [one.id, one.title]));
  offer(key, Object.entries(details.inputs).map(([name, input]) => [name, input.title]));
  showRange();
}

// A range that the user has typed stays, until the input or its unit is another.
function showRange() {
  const input = calculation.details?.inputs[key.value];
  const wanted = `${calculation.results.name} ${key.value} ${input?.unit}`;
  if (!input || (wanted === rangeFor && form.dataset.typed)) return;
  rangeFor = wanted;
  delete form.dataset.typed;
  [start.value, end.value, unit.value] = [input.start, input.end, input.unit];
}

// A comma marks decimals, but 1,500 may also be fifteen hundred.
function numberIn(typed) {
  const text = typed.trim().replace("−", "-");
  const isPlain = /^[-+]?\d*[.,]?\d+(e[-+]?\d+)?$/i.test(text) && !/^[-+]?[1-9]\d{0,2},\d{3}$/.test(text);
  return isPlain ? Number(text.replace(",", ".")) : NaN;
}

async function plot(event) {
  event.preventDefault();
  stopping?.abort();
  const own = (stopping = new AbortController());
  const ends = [start, end].map((box) => numberIn(box.value));
  if (ends.some(Number.isNaN)) return $("#curve").replaceChildren(element("p", { className: "faults" }, "Give both ends as plain numbers, such as 1500 or 1.5."));
  const onProgress = progressBar(working, "Plotting", () => own.abort());
  const question = { safety: safety.value, key: key.value, start: ends[0], end: ends[1] };
  const answer = await askAbout("curve", question, { onProgress, signal: own.signal });
  if (own === stopping) working.hidden = true;
  if (answer.stopped) return;
  if (answer.faults) $("#curve").replaceChildren(...answer.faults.map((fault) => element("p", { className: "faults" }, ...faultText(fault))));
  else $("#curve").innerHTML = answer.html;
  $("#curve").scrollIntoView({ block: "nearest" });
}

form.onsubmit = plot;
key.onchange = showRange;
start.oninput = end.oninput = () => (form.dataset.typed = "yes");
events.addEventListener("details", showChoices);
// A curve holds for one text only.
events.addEventListener("text", () => {
  stopping?.abort();
  $("#curve").replaceChildren();
});
