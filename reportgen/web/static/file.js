// The spec's file: opening it, saving it, and noticing what another editor does to it.

import { calculate, calculation } from "./calculation.js";
import { button } from "./dom.js";
import { tell, tellFaults, withdraw, withdrawAll } from "./notices.js";
import { ask } from "./server.js";
import { announce, inTurn, isUnsaved, load, replaceText, spec } from "./spec.js";

const WATCH_EVERY = 1000;
// What the page has told of the file already: a version that is in conflict, or why it cannot be read.
let told = null;

export function mayLeave() {
  return !spec.name || !isUnsaved() || confirm(`${spec.name} has changes that are not saved. Discard them?`);
}

export async function open(name) {
  const stored = await ask("read", { name });
  if (stored.faults) return void tellFaults("file", stored.faults);
  if (!stored.version) return void tell("file", "bad", [`There is no file ${name}.`]);
  withdrawAll();
  told = null;
  load(name, stored);
  return true;
}

// Resolves to whether the file now holds the text.
export function save(version) {
  return inTurn(async () => {
    const text = spec.text;
    if (version === undefined && !isUnsaved()) return true;
    const answer = await ask("save", { name: spec.name, text, version: version ?? spec.saved.version });
    if (answer.faults) tellFaults("file", answer.faults);
    if (answer.changed) {
      told = null;
      await compare();
    }
    if (!answer.version) return false;
    withdraw("file");
    // What is typed from here on is undone by itself.
    Object.assign(spec, { saved: { text, version: answer.version }, source: "" });
    announce("saved");
    return true;
  });
}

async function compare() {
  const name = spec.name;
  const shown = calculation.results;
  const stored = await ask("read", { name, ticket: shown?.ticket });
  if (stored.outdated && shown === calculation.results && !calculation.running) calculate();
  const state = stored.faults ? stored.faults[0].cause : stored.version;
  if (name !== spec.name || state === told) return;
  if (told !== null) withdraw("file");
  told = null;
  if (stored.version === spec.saved.version) return;
  if (stored.faults) {
    told = state;
    tellFaults("file", stored.faults);
  } else if (!stored.version) {
    spec.saved = { ...spec.saved, version: "" };
    announce("saved");
    tell("file", "bad", [`${name} was deleted or moved. Save writes it again.`]);
  } else if (spec.text === spec.saved.text || spec.text === stored.text) {
    takeOver(stored);
  } else {
    told = state;
    const choices = [button("Load the file", () => takeOver(stored)), button("Overwrite it with mine", () => save(stored.version))];
    tell("file", "bad", [`${name} was changed in another program, and you have changes here that are not saved.`], choices);
  }
}

function takeOver(stored) {
  const isNews = stored.text !== spec.text;
  spec.saved = stored;
  told = null;
  replaceText(stored.text);
  announce("saved");
  if (isNews) tell("file", "plain", [`${spec.name} was changed in another program, and is loaded. Undo brings back what you had here.`]);
  else withdraw("file");
}

async function watch() {
  if (spec.name && !document.hidden) await inTurn(compare);
  setTimeout(watch, WATCH_EVERY);
}

watch();
addEventListener("beforeunload", (event) => {
  if (spec.name && isUnsaved()) event.preventDefault();
});
