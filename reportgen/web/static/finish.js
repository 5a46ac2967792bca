// The preview and the PDF.

import { askAbout, calculation, isCurrent } from "./calculation.js";
import { $, element, progressBar } from "./dom.js";
import { save } from "./file.js";
import { tell, tellFaults, withdraw } from "./notices.js";
import { address, ask } from "./server.js";
import { events, inTurn, spec } from "./spec.js";

let stopping = null;

async function withProgress(title, work) {
  stopping?.abort();
  const own = (stopping = new AbortController());
  const place = element("div", { className: "working" });
  tell("report", "plain", [place], []);
  const answer = await work({ onProgress: progressBar(place, title, () => own.abort()), signal: own.signal });
  if (own === stopping) withdraw("report");
  if (answer.faults) tellFaults("report", answer.faults);
  return answer;
}

// Waits for the results of what was typed last, and resolves to whether there are any.
async function hasResults() {
  await inTurn(() => {});
  if (calculation.running) await new Promise((resolve) => events.addEventListener("results", resolve, { once: true }));
  if (!isCurrent()) tell("report", "bad", ["The spec is refused, and has no report. Correct the faults that the results list."]);
  return isCurrent();
}

export async function showPreview(place = "") {
  if (!(await hasResults())) return;
  const answer = await withProgress("Setting the report", (how) => askAbout("preview", {}, how));
  if (!answer.made) return;
  $("#preview iframe").src = `${address(`made/${answer.made}`)}#${place}`;
  $("#preview").showModal();
}

// A report carries its spec, so the file is saved first.
async function download() {
  if (!(await hasResults()) || !(await save())) return;
  const question = { name: spec.name, text: spec.saved.text, short: $("#extent").value === "short" };
  const answer = await withProgress("Setting the PDF", (how) => ask("pdf", question, how));
  if (answer.changed) tell("report", "bad", [`${spec.name} was changed while the PDF was made. Look at the results, and download it again.`]);
  if (!answer.made) return;
  const link = element("a", { href: address(`made/${answer.made}`), download: answer.file }, answer.file);
  const notices = answer.notices.map((notice) => element("p", {}, notice));
  const done = element("p", {}, link, " is downloaded. Sign it in a PDF reader, in the boxes on page one. To verify it later, drop it on this page.");
  tell("report", "good", [done, ...notices]);
  link.click();
}

$("#show-preview").onclick = () => showPreview();
$("#download").onclick = download;
// The notice of a PDF does not hold for another text.
events.addEventListener("text", () => $('[data-topic="report"] .working') || withdraw("report"));
