// The bar at the top, and the keys that work everywhere.

import { $ } from "./dom.js";
import { save } from "./file.js";
import "./plot.js";
import "./results.js";
import { canRedo, canUndo, events, isUnsaved, redo, spec, undo } from "./spec.js";
import { begin } from "./start.js";

function showState() {
  $("#name").textContent = spec.name;
  $("#unsaved").textContent = isUnsaved() ? "not saved" : "saved";
  $("#unsaved").className = isUnsaved() ? "unsaved" : "";
  // They are not disabled outright, which would take the focus from them.
  $("#undo").ariaDisabled = String(!canUndo());
  $("#redo").ariaDisabled = String(!canRedo());
  $("#download").textContent = isUnsaved() ? "Save and download PDF" : "Download PDF";
  document.title = `${isUnsaved() ? "• " : ""}${spec.name} – reportgen`;
}

const PANES = { Digit1: "#find", Digit2: "#yaml", Digit3: "#results" };

function actionFor(event) {
  if (event.altKey && !event.ctrlKey && !event.metaKey) return PANES[event.code] && (() => $(PANES[event.code]).focus());
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return null;
  const key = event.key.toLowerCase();
  if (key === "s") return () => save();
  // These boxes are no part of the spec, and keep their own undo.
  if (event.target.closest("#find, #plot, .adder")) return null;
  return { z: event.shiftKey ? redo : undo, y: redo }[key];
}

addEventListener("keydown", (event) => {
  const action = !$("#editor").hidden && !$("dialog[open]") && actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
});
$("#editor nav").onclick = (event) => {
  event.preventDefault();
  $(event.target.closest("a").getAttribute("href")).focus();
};
$("#undo").onclick = undo;
$("#redo").onclick = redo;
$("#save").onclick = () => save();
for (const name of ["text", "saved"]) events.addEventListener(name, showState);
begin();
