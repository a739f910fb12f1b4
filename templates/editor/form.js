// The sheet's inputs as a form. A box stands for one span of the text, and typing in it changes that span alone.

import { describeProblem } from "./marks.js";
import { element } from "./page.js";
import { local, settings, word } from "./words.js";

// What would end a box's span too early.
const NOT_IN = { text: /["“”＂]/g, cell: /[|｜]/g };
const PLAIN_NUMBER = /^\s*[-+−]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i;
const CONVERTED_DIGITS = 10;
const EDITED_HERE = "input.form";

export class FormPane {
  #boxes = [];
  #rows = [];
  #lastChoices = new Map();

  /** False once the text has changed by other means, until it is built again. */
  isCurrent = false;

  constructor(root, view) {
    this.root = root;
    this.view = view;
    root.onsubmit = () => false;
    root.onkeydown = (event) => {
      if (event.key !== "Enter" || event.isComposing || event.target.tagName !== "INPUT") return;
      const inputs = [...root.querySelectorAll("input, select:not(.unit), textarea")];
      const next = inputs[inputs.indexOf(event.target) + (event.shiftKey ? -1 : 1)];
      event.preventDefault();
      next?.focus();
      next?.select?.();
    };
  }

  clear() {
    this.#lastChoices.clear();
    this.#outdate();
    this.root.replaceChildren();
    this.root.scrollTop = 0;
  }

  /** Called with each change of the text. */
  follow(update) {
    if (!update.transactions.every((each) => each.isUserEvent(EDITED_HERE))) this.#outdate();
  }

  #outdate() {
    this.isCurrent = false;
    this.root.inert = true;
  }

  build(entries) {
    [this.#boxes, this.#rows] = [[], []];
    const shown = entries.filter((each, index) => !each.heading || (entries[index + 1] && !entries[index + 1].heading));
    const parts = shown.map((each) => (each.heading ? element("h3", {}, each.heading) : this.#row(each)));
    const hasInputs = shown.some((each) => each.name || each.table);
    this.root.replaceChildren(...parts, hasInputs ? "" : element("p", { className: "quiet" }, word("no_inputs")));
    this.isCurrent = true;
    this.root.inert = false;
  }

  mark(problems) {
    for (const row of this.#rows) {
      const own = problems.filter(({ file, line }) => !file && this.#rowAt(line) === row);
      const lacksNumber = row.boxes.some((box) => box.kind === "number" && this.#textOf(box) === "?");
      const advice = lacksNumber ? { hint: settings.words.plain_number } : {};
      row.messages.replaceChildren(...own.map((each) => describeProblem({ ...each, ...advice })));
      for (const { control } of row.boxes) control.ariaInvalid = own.some(({ kind }) => kind === "error");
    }
  }

  /** False if that line is not in the form. */
  goTo(line) {
    const boxes = this.#rowAt(line)?.boxes ?? [];
    const box = boxes.find(({ from }) => this.view.state.doc.lineAt(from).number === line) ?? boxes[0];
    box?.control.focus();
    return Boolean(box);
  }

  #rowAt(line) {
    if (!this.isCurrent) return undefined;
    const lineAt = (position) => this.view.state.doc.lineAt(position).number;
    return this.#rows.find(({ boxes }) => boxes.length && lineAt(boxes[0].from) <= line && line <= lineAt(boxes.at(-1).to));
  }

  #row(entry) {
    const [first, messages] = [this.#boxes.length, element("div", { className: "messages" })];
    const parts = entry.table ? this.#table(entry) : this.#field(entry);
    this.#rows.push({ boxes: this.#boxes.slice(first), messages });
    return element("div", { className: entry.table ? "grid" : entry.key ? "field header" : "field" }, ...parts, messages);
  }

  #field({ name, typed, key, meaning, boxes, after }) {
    // While the sheet has an error, the server cannot say what an input's choices are.
    const { choices, suggestions } = boxes[0];
    if (choices || suggestions) this.#lastChoices.set(name, { choices, suggestions });
    else if (boxes[0].kind === "text") Object.assign(boxes[0], this.#lastChoices.get(name));
    const controls = boxes.map((box) => this.#control(box));
    controls[0].id = `field-${name ?? `header-${key}`}`;
    controls[1]?.setAttribute("aria-label", word("unit_of", typed));
    if (boxes[1]) this.#convertOnChoice(...boxes);
    const title = element("span", {}, key ? word(key) : local(meaning));
    const label = element("label", { htmlFor: controls[0].id }, title, name && element("code", {}, typed));
    const chips = (boxes[0].suggestions ?? []).map((text) => {
      const onclick = () => this.#write([boxes[0], (controls[0].value = text)]);
      return element("button", { type: "button", className: "chip", onclick }, text);
    });
    return [label, element("span", { className: "boxes" }, ...controls, after, ...chips)];
  }

  /** Another unit keeps the quantity. Each is worked from what was last typed, so rounding never adds up. */
  #convertOnChoice(number, unit) {
    let typed;
    const note = () => (typed = { text: number.control.value, unit: unit.control.value });
    note();
    number.control.addEventListener("input", note);
    unit.control.oninput = () => {
      const chosen = unit.control.value;
      if (wouldMislead("number", typed.text)) return this.#write([unit, chosen]);
      number.control.value = chosen === typed.unit ? typed.text : converted(typed.text, unit.sizes[typed.unit], unit.sizes[chosen]);
      this.#write([number, number.control.value], [unit, chosen]);
    };
  }

  #table({ table, rows: [heads, ...rows] }) {
    const titles = heads.map((box) => this.#textOf(box));
    const body = rows.map((row, index) => {
      const cells = row.map((box, column) => {
        const control = this.#control(box);
        control.setAttribute("aria-label", `${titles[column] ?? ""} ${index + 1}`);
        return element("td", {}, control);
      });
      return element("tr", {}, ...cells);
    });
    const head = element("tr", {}, ...titles.map((title) => element("th", {}, title)));
    return [element("table", {}, element("caption", {}, table), head, ...body)];
  }

  #textOf({ from, to }) {
    return this.view.state.sliceDoc(from, to);
  }

  #control(box) {
    const value = this.#textOf(box);
    const choices = box.choices && (box.choices.includes(value) ? box.choices : [value, ...box.choices]);
    const options = choices?.map((each) => element("option", { value: each }, box.kind === "unit" ? printed(each) : each));
    const control = options ? element("select", {}, ...options) : element(box.kind === "lines" ? "textarea" : "input");
    Object.assign(control, { value, className: box.kind, spellcheck: false });
    if (box.kind === "lines") control.rows = value.split("\n").length;
    control.oninput = (event) => {
      const text = NOT_IN[box.kind] ? control.value.replace(NOT_IN[box.kind], "") : control.value;
      if (text !== control.value && !event.isComposing) control.value = text;
      this.#write([box, text]);
    };
    this.#boxes.push(Object.assign(box, { control }));
    return control;
  }

  /** Pairs of a box and its text, as one change, so that no number is ever seen with another's unit. */
  #write(...pairs) {
    const changes = pairs.map(([box, text]) => {
      const insert = wouldMislead(box.kind, text) ? "?" : text && (box.lead ?? "") + text;
      return { box, from: box.from, to: box.to, insert };
    });
    for (const { box, from, to, insert } of changes) {
      const growth = insert.length - (to - from);
      for (const later of this.#boxes.slice(this.#boxes.indexOf(box) + 1)) {
        later.from += growth;
        later.to += growth;
      }
      box.to += growth;
    }
    this.view.dispatch({ changes, userEvent: EDITED_HERE });
  }
}

function converted(text, [scale, offset], [newScale, newOffset]) {
  const value = (Number(text.normalize("NFKC").replace("−", "-")) * scale + offset - newOffset) / newScale;
  return String(Number(Number(offset || newOffset ? value.toFixed(9) : value).toPrecision(CONVERTED_DIGITS)));
}

/** Such text is written as ?, which is an error. `2+3 %` is not 5 %, `t =` runs on, and # starts a comment. */
function wouldMislead(kind, text) {
  if (kind === "number") return !PLAIN_NUMBER.test(text.normalize("NFKC"));
  if (kind === "value") return !text.trim() || /[#＃]/.test(text.replace(/"[^"]*"/g, ""));
  return kind === "lines" && !text.trim();
}

const printed = (unit) => unit.replaceAll("*", "·").replace(/\^?([234])(?![\d.])/g, (_, power) => "²³⁴"[power - 2]);
