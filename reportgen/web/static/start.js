// The ways to begin: a spec in the folder, an example, or a dropped file.

import { $, button, element, progressBar } from "./dom.js";
import { mayLeave, open } from "./file.js";
import { tell, tellFaults, withdraw } from "./notices.js";
import { ask } from "./server.js";
import { spec } from "./spec.js";

const MOST_BYTES = 50e6;

function showEditor() {
  $("#start").hidden = true;
  $("#editor").hidden = $(".of-spec").hidden = false;
}

async function edit(name) {
  if (!(await open(name))) return false;
  showEditor();
  // A reload comes back to this spec.
  history.replaceState(null, "", `#${encodeURIComponent(name)}`);
  $("#find").focus();
  return true;
}

async function fromExample(example) {
  const answer = await ask("example", { example });
  if (answer.faults) tellFaults("start", answer.faults);
  else edit(answer.name);
}

function choice(name, words, begin) {
  const made = button(element("b", {}, name), () => mayLeave() && begin(name));
  made.append(element("span", {}, words));
  return made;
}

export async function showStart() {
  const answer = await ask("start");
  if (answer.faults) return tellFaults("start", answer.faults);
  $("#folder").textContent = answer.folder;
  $("#own").hidden = !answer.specs.length;
  $("#specs").replaceChildren(...answer.specs.map((name) => choice(name, "", edit)));
  $("#examples").replaceChildren(...Object.entries(answer.examples).map(([name, words]) => choice(name, words, fromExample)));
  $("#back").hidden = !spec.name;
  $("#back button").textContent = `Back to ${spec.name}`;
  $("#editor").hidden = $(".of-spec").hidden = true;
  $("#start").hidden = false;
  $(spec.name ? "#back button" : "#start .choices button").focus({ preventScroll: true });
}

export async function begin() {
  const name = decodeURIComponent(location.hash.slice(1)) || (await ask("start")).first;
  if (!name || !(await edit(name))) showStart();
}

async function take(files, extent = "") {
  if (files.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES) {
    return tell("start", "bad", [`The page takes up to ${MOST_BYTES / 1e6} MB. Use the command line for this file.`]);
  }
  const textBefore = spec.text;
  for (const topic of ["verified", "opened"]) withdraw(topic);
  const upload = new FormData();
  for (const file of files) upload.append("files", file);
  upload.append("extent", extent);
  const place = element("div", { className: "working" });
  tell("start", "plain", [place], []);
  const answer = await ask("drop", upload, { onProgress: progressBar(place, `Reading ${files.map((file) => file.name).join(", ")}`) });
  withdraw("start");
  if (answer.faults) return refuse(files, answer.faults);
  const isOpen = answer.name && (spec.text === textBefore || mayLeave()) && (await edit(answer.name));
  if (answer.name && !isOpen) answer.notices = [`Its spec is in the folder as ${answer.name}. The page still shows ${spec.name}.`];
  if (answer.verification) tell("verified", answer.outcome === "intact" ? "good" : "bad", [element("pre", {}, answer.verification)]);
  if (answer.notices.length) tell("opened", "plain", answer.notices.map((notice) => element("p", {}, notice)));
}

// Where the command line would ask for --stage or --gearbox, the page offers both.
function refuse(files, faults) {
  const [{ file, cause, fix }] = faults;
  if (files.length > 1 || !/--stage|--gearbox/.test(fix)) return tellFaults("start", faults);
  const mesh = element("input", { type: "number", min: 1, value: 1, ariaLabel: "Number of the mesh" });
  const actions = [button("Import the whole gearbox", () => take(files, "gearbox")), button("Import mesh", () => take(files, mesh.value)), mesh];
  offer(`${file}: ${cause}`, actions);
}

function offer(words, actions) {
  tell("start", "plain", [element("p", {}, words)], [...actions, button("Close", () => withdraw("start"))]);
  actions[0].focus();
}

// Several files are a spec with its tables, or else the stages of a gearbox, whose order the user must confirm.
function receive(files) {
  if (!files.length || !mayLeave()) return;
  if (files.length === 1 || files.some((file) => /\.ya?ml$/i.test(file.name))) return take(files);
  files.sort((one, other) => one.name.localeCompare(other.name, "en", { numeric: true }));
  const names = files.map((file) => file.name).join(", ");
  const words = `Are these the stages of one gearbox, in the order of the power: ${names}? If not, rename them, or drop them one by one.`;
  offer(words, [button("Import them as a gearbox", () => take(files, "gearbox"))]);
}

$("#open").onclick = showStart;
$("#back button").onclick = () => {
  showEditor();
  $("#open").focus();
};
$("#choose").onclick = () => $("#files").click();
$("#files").onchange = (event) => {
  const files = [...event.target.files];
  event.target.value = "";
  receive(files);
};
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  receive([...event.dataTransfer.files]);
});
