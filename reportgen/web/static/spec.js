// The spec that is open: its text, what the form shows of it, and the way back through its changes.

import { tellFaults, withdraw } from "./notices.js";
import { ask } from "./server.js";

export const spec = {
  name: "",
  text: "",
  // The file, as it was last read or written.
  saved: { text: "", version: "" },
  // `values` is null while the text is not YAML.
  form: { name: "", fields: [], values: null },
  // Where the changes come from for now: "yaml", the dotted key of a field, or "".
  source: "",
};

// It sends "text", "form" and "saved".
export const events = new EventTarget();
export const announce = (name) => events.dispatchEvent(new Event(name));
export const isUnsaved = () => spec.text !== spec.saved.text || !spec.saved.version;

const PAUSE = 1000;
const history = { past: [], future: [], changedAt: 0 };
let queue = Promise.resolve();
let textBeforeField = "";

export const canUndo = () => history.past.length > 0;
export const canRedo = () => history.future.length > 0;

// Changes wait for one another, so that each starts from the text that the one before it left.
export function inTurn(work) {
  queue = queue.then(work, work);
  return queue;
}

export function load(name, stored) {
  Object.assign(spec, { name, text: stored.text, saved: stored, source: "" });
  Object.assign(history, { past: [], future: [] });
  announce("saved");
  announce("text");
  return inTurn(readForm);
}

function take(text, source) {
  if (text === spec.text) return;
  // All that is typed into one field is undone at once, and so is what is typed into the YAML without a pause.
  const goesOn = source && source === spec.source && (source !== "yaml" || Date.now() - history.changedAt < PAUSE);
  if (!goesOn) history.past.push(spec.text);
  Object.assign(history, { future: [], changedAt: Date.now() });
  Object.assign(spec, { text, source });
  announce("text");
}

export function replaceText(text, source = "") {
  take(text, source);
  return inTurn(() => spec.text === text && readForm());
}

function travel(from, to) {
  return inTurn(() => {
    if (!history[from].length) return;
    history[to].push(spec.text);
    Object.assign(spec, { text: history[from].pop(), source: "" });
    announce("text");
    return readForm();
  });
}

export const undo = () => travel("past", "future");
export const redo = () => travel("future", "past");

// `value` is a text, a list of texts, {} for a new row, or null to remove the key. `field` is the dotted key of the
// field that is being typed in. Each of its keystrokes starts from the same text, so that a value which is deleted
// and typed anew keeps its place and its comment.
export function edit(path, value, field = "") {
  const name = spec.name;
  return inTurn(async () => {
    let before, answer;
    // If the YAML is typed in meanwhile, the edit is made again on that text.
    do {
      if (!field || field !== spec.source) textBeforeField = spec.text;
      before = spec.text;
      answer = await ask("edit", { text: textBeforeField, edits: [[path, value]], form: spec.form.name });
      if (name !== spec.name) return;
    } while (spec.text !== before);
    if (answer.faults) return tellFaults("edit", answer.faults);
    withdraw("edit");
    take(answer.text, field);
    showForm(answer);
  });
}

export function leaveField() {
  return inTurn(() => {
    if (spec.source !== "yaml") spec.source = "";
    announce("form");
  });
}

async function readForm() {
  const text = spec.text;
  const answer = await ask("edit", { text, form: spec.form.name });
  if (text === spec.text) showForm(answer);
}

function showForm(answer) {
  const { name, fields } = spec.form;
  spec.form = { name: answer.form ?? name, fields: answer.fields ?? fields, values: answer.values ?? null };
  announce("form");
}
