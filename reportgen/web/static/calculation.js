// Keeps the results abreast of the text. One calculation runs at a time, and the newest text is taken next.

import { $, progressBar } from "./dom.js";
import { ask } from "./server.js";
import { announce, events, spec } from "./spec.js";

// Each of `results` and `details` belongs to one text. It sends "results" and "details".
export const calculation = { results: null, details: null, faults: [], running: false, gone: false };

const REST = 120;
const SLOW = 400;
let stopSearch = null;

export const isCurrent = () => calculation.results?.text === spec.text && calculation.results.name === spec.name;

// A question about the results that are shown.
export function askAbout(job, question = {}, how = {}) {
  const { ticket, name, text } = calculation.results;
  return ask(job, { ticket, name, text, ...question }, how);
}

export async function calculate() {
  if (calculation.running) return stopSearch?.();
  calculation.running = true;
  $("#results").ariaBusy = $("#conclusion").ariaBusy = "true";
  let asked, answer;
  do {
    asked = { name: spec.name, text: spec.text };
    answer = await calculated(asked);
  } while (asked.text !== spec.text || asked.name !== spec.name || answer.stopped);
  Object.assign(calculation, { running: false, faults: answer.faults ?? [], results: answer.faults ? null : { ...asked, ...answer } });
  calculation.gone = Boolean(answer.gone);
  if (answer.faults) calculation.details = null;
  $("#results").ariaBusy = $("#conclusion").ariaBusy = "false";
  announce("results");
  setTimeout(fetchDetails, REST, calculation.results);
}

async function calculated(asked) {
  const stopping = new AbortController();
  let show = null;
  const showBar = () => (show ??= progressBar($("#calculating"), "Calculating"));
  const timer = setTimeout(showBar, SLOW);
  const onProgress = (done, total) => {
    // Only work that tells its progress can be stopped.
    stopSearch = () => stopping.abort();
    if (asked.text !== spec.text) stopSearch();
    showBar()(done, total);
  };
  const answer = await ask("calculate", asked, { onProgress, signal: stopping.signal });
  clearTimeout(timer);
  stopSearch = null;
  $("#calculating").hidden = true;
  return answer;
}

// Advice and the drawing take longer than the verdict, and wait for a rest in the typing.
async function fetchDetails(results) {
  const isWanted = () => results && results === calculation.results && isCurrent();
  if (isWanted() && results.advice_follows) {
    results.verdict = (await askAbout("advice")).verdict ?? results.verdict;
    if (isWanted()) announce("results");
  }
  if (!isWanted()) return;
  const details = await askAbout("details");
  if (results !== calculation.results) return;
  calculation.details = details.faults ? null : details;
  announce("details");
}

events.addEventListener("text", calculate);
// A table that the spec names may have been corrected or added in another window.
addEventListener("focus", () => spec.name && !calculation.running && !calculation.results && calculate());
