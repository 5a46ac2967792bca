// The form. It shows the keys that are stated or at fault, and the others of a section when asked for.

import { calculation } from "./calculation.js";
import { $, arrange, button, capitalised, element, faultText } from "./dom.js";
import { FieldLine } from "./fields.js";
import { edit, events, spec } from "./spec.js";

const MOST_ROWS = 40;
// What has been made for each key is kept, so that typing and focus survive.
const made = new Map();
// Sections that show all their keys, and fields that stay in view although they are empty.
const unfolded = new Set();
let madeFor = {};
let faultsByKey = new Map();

const isMapping = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
const isWithin = (key, section) => key === section || key.startsWith(`${section}.`);
const heading = (name) => capitalised(name.replaceAll("_", " "));

function kept(id, make) {
  if (!made.has(id)) made.set(id, make());
  return made.get(id);
}

function render() {
  const { name, fields, values } = spec.form;
  $("#form").inert = !values;
  $("#form-waits").hidden = Boolean(values) || !fields.length;
  if (!values) return;
  if (madeFor.spec !== spec.name || madeFor.form !== name) {
    made.clear();
    if (madeFor.spec !== spec.name) startAfresh();
    madeFor = { spec: spec.name, form: name };
  }
  faultsByKey = Map.groupBy(calculation.faults, (fault) => placeOf(fault.key, fields, values));
  const focused = document.activeElement;
  const nodes = nodesOf({ fields }, [], values, false);
  arrange($("#form"), nodes.length ? nodes : [kept("nothing", () => element("p", {}, "No key has these words."))]);
  // A field loses the focus if it is moved, made anew or removed.
  if (document.activeElement !== focused) {
    const successor = focused.isConnected ? focused : (made.get(`line ${focused.name}`)?.input ?? $("#find"));
    successor.focus();
  }
}

function startAfresh() {
  unfolded.clear();
  $("#find").value = "";
  $("#help").replaceChildren();
  for (const pane of ["#form", "#yaml", "#results"]) $(pane).scrollTop = 0;
}

// The dotted key of the field or section that a fault stands at. An unknown key has that of its section.
function placeOf(key, fields, values) {
  const names = key.split(".");
  let [field, value, depth] = [{ fields }, values, 0];
  for (; depth < names.length; depth++) {
    const name = names[depth];
    if (field.free_names) return isMapping(value) && names.slice(depth).join(".") in value ? key : names.slice(0, depth).join(".");
    const inner = field.rows && /^\d+$/.test(name) ? field : field.fields.find((one) => one.name === name);
    if (!inner) break;
    [field, value] = [inner, Array.isArray(value) ? value[name - 1] : value?.[name]];
  }
  const place = names.slice(0, depth).join(".");
  const shortForm = depth === names.length && field.short_form && Object.keys(value ?? {}).join() === field.short_form;
  return shortForm ? `${place}.${field.short_form}` : place;
}

function matchesSearch(field, key) {
  const words = $("#find").value.toLowerCase().split(/\s+/);
  return words.every((word) => `${key} ${key.replaceAll("_", " ")} ${field.title}`.toLowerCase().includes(word));
}

const isSearching = () => $("#find").value.trim() !== "";

// The nodes for the fields of one mapping. `showAll` says whether its section is unfolded.
function nodesOf(parent, path, values, showAll) {
  const stated = isMapping(values) ? values : {};
  const fields = parent.free_names ? Object.keys(stated).map((name) => freeField(name, stated[name])) : parent.fields;
  const nodes = fields.flatMap((field) => {
    const [own, value] = [[...path, field.name], Object.hasOwn(stated, field.name) ? stated[field.name] : undefined];
    const isDue = showAll || (field.required && isMapping(values));
    return [
      field.takes_value && lineOf(field, own, value, isDue),
      field.rows ? rowsOf(field, own, value, isDue) : (field.fields.length || field.free_names) && groupOf(field, own, value, isDue),
    ].filter(Boolean);
  });
  // Sections that hold nothing are buttons, and stand together at the end.
  return nodes.toSorted((one, other) => one.matches(".absent") - other.matches(".absent"));
}

// A field for a name that the user has chosen, such as a step id.
function freeField(name, value) {
  const inner = isMapping(value);
  return { name, title: name, takes_value: !inner, several: Array.isArray(value), free_names: inner, fields: [] };
}

function lineOf(field, path, value, isDue) {
  const key = path.join(".");
  const isOwn = typeof value === "string" || (Array.isArray(value) && !field.rows);
  const faults = faultsByKey.get(key) ?? [];
  const wanted = isSearching() ? matchesSearch(field, key) : isOwn || isDue || faults.length || unfolded.has(key);
  if (!wanted) return null;
  const line = kept(`line ${key}`, () => new FieldLine(field, path));
  line.node.oninput = () => unfolded.add(key);
  line.show(isOwn ? value : "", calculation.details?.in_use[key], faults);
  return line.node;
}

// Sections stand at the top and in each row. The groups in them are shown only if they hold something.
function groupOf(field, path, value, isDue) {
  const key = path.join(".");
  const isSection = path.length === 1 || typeof path.at(-2) === "number";
  const showAll = isSection ? unfolded.has(key) : isDue;
  const inner = nodesOf(field, path, value, showAll);
  const faults = field.takes_value ? [] : (faultsByKey.get(key) ?? []);
  if (field.free_names && showAll && !isSearching()) inner.push(adderOf(path));
  if (!inner.length && !faults.length) return isSection && !isSearching() ? absentSection(field, key) : null;
  // A section in its short form is one line, as in the YAML.
  if (!isSection && !faults.length && inner.length === 1 && inner[0] === made.get(`line ${key}.${field.short_form}`)?.node) return inner[0];
  const group = kept(`group ${key}`, () => new Group(isSection ? "section" : "group", heading(field.name), field.title, field.help));
  if (isSection) group.setAction(showAll ? "Fewer" : "More…", () => unfold(key), showAll);
  return group.show(inner, faults);
}

function absentSection(field, key) {
  const add = () => {
    unfold(key);
    focusKey(key);
  };
  return kept(`absent ${key}`, () => button(`+ ${heading(field.name)}`, add, { className: "absent", title: field.title }));
}

function rowsOf(field, path, value, isDue) {
  const key = path.join(".");
  const rows = Array.isArray(value) ? value : [];
  if (!rows.length && (isSearching() ? !matchesSearch(field, key) : !isDue && path.length > 1)) return null;
  const inner = rows.slice(0, MOST_ROWS).map((row, at) => {
    const own = [...path, at + 1];
    const group = kept(`row ${own.join(".")}`, () => new Group("row", `${heading(field.name).replace(/s$/, "")} ${at + 1}`, ""));
    // The second click of a double click would meet the next row.
    group.setAction("Remove", (event) => event.detail < 2 && edit(own, null));
    const isFlat = field.fields.every((one) => !one.fields.length);
    const nodes = nodesOf(field, own, isMapping(row) ? row : {}, isFlat);
    return nodes.length && group.show(nodes, faultsByKey.get(own.join(".")) ?? []);
  });
  if (rows.length > MOST_ROWS) inner.push(kept(`rest ${key}`, () => element("p", {}, "The further rows are in the YAML.")));
  const group = kept(`rows ${key}`, () => new Group(path.length > 1 ? "group" : "section", heading(field.name), field.title, field.help));
  group.setAction("Add a row", async () => {
    await edit([...path, rows.length + 1], {});
    made.get(`row ${key}.${rows.length + 1}`)?.node.querySelector("input, .absent")?.focus();
  });
  return group.show(inner.filter(Boolean), field.takes_value ? [] : (faultsByKey.get(key) ?? []));
}

function adderOf(path) {
  return kept(`adder ${path.join(".")}`, () => {
    const name = element("input", { placeholder: "Name", ariaLabel: `New name under ${path.at(-1)}`, required: true, spellcheck: false });
    const isReason = path.at(-1) === "accept";
    const value = element("input", { placeholder: isReason ? "Reason" : "Value", ariaLabel: `New value under ${path.at(-1)}`, required: true, spellcheck: false });
    const onsubmit = (event) => {
      event.preventDefault();
      const items = isReason ? [value.value] : value.value.split(";");
      edit([...path, name.value.trim()], items.length > 1 ? items : items[0]);
      event.target.reset();
      name.focus();
    };
    return element("form", { className: "adder", onsubmit }, name, value, element("button", {}, "Add"));
  });
}

function unfold(key) {
  if (!unfolded.delete(key)) unfolded.add(key);
  render();
}

class Group {
  constructor(kind, name, title, help = "") {
    const words = title.toLowerCase() === name.toLowerCase() ? [] : [element("small", { title: `${title}. ${help}` }, title)];
    this.name = name;
    this.head = element("div", { className: "head-line" }, element(kind === "section" ? "h3" : "h4", {}, name), ...words);
    this.faults = element("div", { className: "faults" });
    this.body = element("div");
    this.node = element("div", { className: kind === "row" ? "list-row" : kind, role: "group", ariaLabel: name }, this.head, this.faults, this.body);
  }

  setAction(label, onclick, expanded) {
    this.action ??= this.head.appendChild(button("", null, { className: "quiet" }));
    if (this.action.textContent !== label) {
      Object.assign(this.action, { textContent: label, ariaLabel: `${this.name}: ${label}`, ariaExpanded: expanded?.toString() ?? null });
    }
    this.action.onclick = onclick;
  }

  show(inner, faults) {
    this.faults.replaceChildren(...faults.map((fault) => element("p", {}, element("b", {}, `${fault.key}: `), ...faultText(fault))));
    arrange(this.body, inner);
    return this.node;
  }
}

// Returns whether the form has a field or a section for this dotted key.
export function focusKey(key) {
  const { fields, values } = spec.form;
  if (!values || !key) return false;
  const place = placeOf(key, fields, values);
  if (!isWithin(place, key)) return false;
  $("#find").value = "";
  unfolded.add(place);
  render();
  const target = made.get(`line ${place}`)?.input ?? made.get(`group ${place}`)?.node.querySelector("input, select, textarea");
  target?.focus();
  target?.select?.();
  target?.scrollIntoView({ block: "center" });
  return Boolean(target);
}

// Leads to the place where a new name is added to a section, with this name filled in.
export function proposeName(section, name) {
  if (!focusKey(section)) return;
  const [nameBox, valueBox] = made.get(`adder ${section}`).elements;
  nameBox.value = name;
  valueBox.focus();
}

for (const name of ["form", "results", "details"]) events.addEventListener(name, render);
$("#find").oninput = render;
