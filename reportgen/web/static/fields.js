// One line of the form: a label, a box or a choice, and the faults of its key.

import { $, element, faultText } from "./dom.js";
import { edit, leaveField, spec } from "./spec.js";

const NUMBER = String.raw`[-+−]?(?:\d[\d.,']*|[.,]\d+)(?:[eE][-+]?\d+)?`;
const BARE = new RegExp(`^${NUMBER}$`);
// A unit has digits only as in 1/min and kg/m^3, so 5e-9 and 14°30' stay whole.
const WITH_UNIT = new RegExp(String.raw`^(${NUMBER})\s*((?:\p{L}|[°%]|(?<=\s)1/)(?:[^\s,;\d]|(?<=[*^])\d)*)$`, "u");
const PRINTED = { deg: "°", degC: "°C", degF: "°F", um: "µm", microinch: "µin" };

let count = 0;

export class FieldLine {
  constructor(field, path) {
    Object.assign(this, { field, path, key: path.join("."), unit: field.unit ?? "" });
    const id = `field-${++count}`;
    this.input = this.makeInput(id);
    this.unitText = element("span", { className: "unit-text", id: `${id}-unit` });
    this.faults = element("div", { className: "faults", id: `${id}-faults` });
    Object.assign(this.input, { id, name: this.key, oninput: () => this.typed(), onfocus: () => this.showHelp(), onblur: leaveField });
    this.input.setAttribute("aria-describedby", `${id}-unit ${id}-faults help`);
    const box = element("div", { className: "box" }, this.input, this.unitText, ...(this.list ? [this.list] : []));
    this.node = element("div", { className: "field" }, element("label", { htmlFor: id }, field.title), box, this.faults);
  }

  makeInput(id) {
    const { choices = [], suggestions = [], name, is_text } = this.field;
    if (choices.length) return element("select");
    if (is_text && name === "notes") return element("textarea", { rows: 3 });
    const input = element("input", { autocomplete: "off", spellcheck: false, onkeydown: (event) => this.stepped(event) });
    if (suggestions.length) {
      this.list = element("datalist", { id: `${id}-list` }, ...suggestions.map((value) => element("option", { value })));
      input.setAttribute("list", this.list.id);
    }
    return input;
  }

  // `inUse` is what the calculation takes while the key is not stated.
  show(value, inUse, faults) {
    // Most fields are as they were, and touching them would slow every keystroke.
    const state = JSON.stringify([value, inUse, faults, this.input.value, document.activeElement === this.input, spec.source === this.key]);
    if (state !== this.state) this.update(value, inUse, faults);
    this.state = state;
  }

  update(value, inUse, faults) {
    const texts = [value ?? ""].flat().filter((one) => typeof one === "string");
    const assumed = inUse ?? this.field.default ?? "";
    const isTyping = document.activeElement === this.input && (spec.source === this.key || this.input.value !== this.shown);
    if (this.input.tagName === "SELECT") this.showChoices(texts[0] ?? "", assumed);
    else if (!isTyping) this.shown = this.input.value = this.withoutUnit(texts);
    this.input.placeholder = assumed || (this.field.required ? "required" : "");
    this.input.ariaInvalid = String(faults.length > 0);
    this.faults.replaceChildren(...faults.map((fault) => element("p", {}, ...faultText(fault))));
    this.showUnit();
  }

  showChoices(value, assumed) {
    const { choices } = this.field;
    const options = ["", ...choices, ...(value && !choices.includes(value) ? [value] : [])];
    const labels = options.map((choice) => choice || (assumed ? `${assumed} (assumed)` : ""));
    if (labels.join() !== this.labels) this.input.replaceChildren(...options.map((choice, at) => new Option(labels[at], choice)));
    this.labels = labels.join();
    if (spec.source !== this.key) this.input.value = value;
  }

  // A unit that all its values share stands beside the box, so that only the numbers are typed.
  withoutUnit(texts) {
    const parts = texts.map((text) => this.field.numeric !== false && text.match(WITH_UNIT));
    const shared = parts.length > 0 && parts.every((part) => part && part[2] === parts[0][2]);
    const lacksUnit = texts.some((text) => BARE.test(text));
    this.unit = shared ? parts[0][2] : lacksUnit ? "" : (this.field.unit ?? "");
    return (shared ? parts.map((part) => part[1]) : texts).join("; ");
  }

  items() {
    const text = this.input.value.trim();
    return (this.field.several ? text.split(/;|,\s/) : [text]).map((item) => item.trim()).filter(Boolean);
  }

  // In "-70; -120 um", both are micrometres.
  unitOfNumbers() {
    return this.items().findLast((item) => WITH_UNIT.test(item))?.match(WITH_UNIT)[2] ?? this.unit;
  }

  showUnit() {
    const unit = this.unitOfNumbers();
    const applies = this.items().some((item) => BARE.test(item)) || !(this.input.value || this.input.placeholder);
    this.unitText.textContent = applies ? (PRINTED[unit] ?? unit.replace("*", "·").replace("^3", "³")) : "";
  }

  typed() {
    this.unit ||= this.field.unit ?? "";
    const items = this.items().map((item) => (BARE.test(item) ? `${item} ${this.unitOfNumbers()}`.trim() : item));
    const shown = this.input.value;
    this.showUnit();
    edit(this.path, items.length > 1 ? items : (items[0] ?? null), this.key).then(() => (this.shown = shown));
  }

  // The arrow keys change the last digit of a number.
  stepped(event) {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const [number, , mark = ".", decimals = ""] = this.input.value.match(/^-?\d+(([.,])(\d+))?$/) ?? [];
    if (!direction || !number || this.field.numeric === false) return;
    event.preventDefault();
    const next = Number(number.replace(",", ".")) + direction / 10 ** decimals.length;
    this.input.value = (Math.abs(next) < 1e-12 ? 0 : next).toFixed(decimals.length).replace(".", mark);
    this.typed();
  }

  showHelp() {
    const { help = "", only_for, several } = this.field;
    const more = [help, only_for && `Only for ${only_for} gears.`, several && "Put ; between the values."];
    $("#help").replaceChildren(element("code", {}, this.key), " ", more.filter(Boolean).join(" "));
  }
}
