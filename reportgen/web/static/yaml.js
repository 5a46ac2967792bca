// The text of the spec, with line numbers that mark its faults.

import { calculation } from "./calculation.js";
import { $, element } from "./dom.js";
import { events, replaceText, spec } from "./spec.js";

const box = $("#yaml");
const LINE_HEIGHT = parseFloat(getComputedStyle(box).lineHeight);
let changedLine = 0;

function showText() {
  if (box.value !== spec.text) {
    const [before, after] = [box.value.split("\n"), spec.text.split("\n")];
    const { scrollTop, selectionStart, value } = box;
    // A caret behind the change keeps its distance from the end.
    const caret = selectionStart + (spec.text.startsWith(value.slice(0, selectionStart)) ? 0 : spec.text.length - value.length);
    box.value = spec.text;
    box.setSelectionRange(caret, caret);
    box.scrollTop = scrollTop;
    changedLine = spec.text === spec.saved.text ? 0 : after.findIndex((line, at) => line !== before[at]) + 1;
    if (changedLine) scrollTo(changedLine);
  } else {
    changedLine = 0;
  }
  showLines();
}

function scrollTo(line) {
  const top = (line - 1) * LINE_HEIGHT;
  if (top < box.scrollTop || top > box.scrollTop + box.clientHeight - 3 * LINE_HEIGHT) box.scrollTop = top - box.clientHeight / 2;
}

// Only the lines in view are made.
function showLines() {
  const own = calculation.faults.filter((fault) => spec.name.endsWith(fault.file));
  const faults = Map.groupBy(own, (fault) => fault.line);
  const first = Math.floor(box.scrollTop / LINE_HEIGHT);
  const last = Math.min(box.value.split("\n").length, first + Math.ceil(box.clientHeight / LINE_HEIGHT) + 1);
  const lines = [];
  for (let line = first + 1; line <= last; line++) {
    const className = faults.has(line) ? "at-fault" : line === changedLine ? "changed" : "";
    lines.push(element("div", { className }, element("span", {}, String(line))));
  }
  $("#lines").replaceChildren(...lines);
  $("#lines").style.top = `${first * LINE_HEIGHT - box.scrollTop}px`;
}

export function focusLine(line) {
  const lines = box.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, 0);
  box.focus();
  box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  scrollTo(line);
}

box.oninput = () => replaceText(box.value, "yaml");
box.onscroll = showLines;
// A new line starts as deep as the one before it. The tab key is left to move the focus.
box.onkeydown = (event) => {
  if (event.key !== "Enter" || event.isComposing || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const line = box.value.slice(0, box.selectionStart).split("\n").pop();
  const indent = " ".repeat(line.match(/^[ -]*/)[0].length);
  box.setRangeText(`\n${indent}`, box.selectionStart, box.selectionEnd, "end");
  scrollTo(box.value.slice(0, box.selectionStart).split("\n").length);
  box.oninput();
};
events.addEventListener("text", showText);
events.addEventListener("results", () => (calculation.faults.length || $("#lines .at-fault")) && showLines());
new ResizeObserver(showLines).observe(box);
