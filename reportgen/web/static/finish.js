// The preview and the PDF.

import { askAbout, calculation, isCurrent } from "./calculation.js";
import { $, element, progressBar } from "./dom.js";
import { save } from "./file.js";
import { tell, tellFaults, withdraw } from "./notices.js";
import { address } from "./server.js";
import { events, inTurn, spec } from "./spec.js";

const NO_RESULTS = { faults: [{ cause: "the spec is refused, and has no report", fix: "correct the faults that the results list" }] };
let stopping = null;

function stop() {
  stopping?.abort();
  stopping = null;
  withdraw("report");
}

// `work` starts once what was typed last is calculated. It is stopped if the text changes.
async function withProgress(title, work) {
  await inTurn(() => {});
  stop();
  const own = (stopping = new AbortController());
  const place = element("div", { className: "working" });
  tell("report", "plain", [place], []);
  const onProgress = progressBar(place, title, stop);
  if (calculation.running) await new Promise((resolve) => events.addEventListener("results", resolve, { once: true }));
  if (own.signal.aborted) return {};
  const answer = isCurrent() ? await work({ onProgress, signal: own.signal }) : NO_RESULTS;
  if (own.signal.aborted) return {};
  stop();
  if (answer.faults) tellFaults("report", answer.faults);
  return answer;
}

export async function showPreview(place = "") {
  const answer = await withProgress("Setting the report", (how) => askAbout("preview", {}, how));
  if (!answer.made) return;
  $("#preview iframe").src = `${address(`made/${answer.made}`)}#${place}`;
  $("#preview").showModal();
}

// A report carries its spec, so the file is saved first.
async function download() {
  const short = $("#extent").value === "short";
  const answer = await withProgress("Setting the PDF", async (how) => ((await save()) ? askAbout("pdf", { short }, how) : {}));
  if (answer.changed) tell("report", "bad", [`${spec.name} or one of its tables has changed. Look at the new results, and download the PDF again.`]);
  if (!answer.made) return;
  const link = element("a", { href: address(`made/${answer.made}`), download: answer.file }, answer.file);
  const notices = answer.notices.map((notice) => element("p", {}, notice));
  const conclusion = calculation.results?.conclusion.toUpperCase();
  const done = element("p", {}, link, ` is downloaded, and concludes ${conclusion}. The fields to sign are on page one. To verify it later, drop it on this page.`);
  tell("report", "plain", [done, ...notices]);
  link.click();
}

$("#show-preview").onclick = () => showPreview();
$("#download").onclick = download;
events.addEventListener("text", () => {
  const wasWorking = Boolean(stopping);
  stop();
  if (wasWorking) tell("report", "plain", ["The report was stopped, because the spec has changed."]);
});
