// One input of a calculator. What a reader or an address gives is only ever set as text or as a field's value.
"use strict";

Derive.element = (name, properties = {}, ...children) => {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children.flat(Infinity).filter(Boolean));
  return made;
};

// `markup` is MathML that the build wrote, with the catalogue's text already escaped.
Derive.maths = (markup) => Derive.element("span", { innerHTML: markup });

// A phrase with each of its {} filled in turn.
Derive.phrase = (key, ...parts) =>
  Derive.catalogue.say[key].split("{}").flatMap((words, index) => {
    const part = parts[index - 1];
    return [part?.markup ? Derive.maths(part.markup) : part, words].flat(2).filter(Boolean);
  });

Derive.Field = class {
  static LONGEST = 20000;
  // What may be one entry of a list or two: 1,200; 6,5; and 1 000, 6 1/2 or 4 D22.
  static THOUSANDS = /(?<![\d.D])\d{1,3},\d{3}(?![\d.])/;
  static DECIMAL_COMMA = /(?<![\d.,])0,\d|(?<![\d.D]|\d,)\d+,\d+(?![\d.]|,\d|-D)/;
  static SPACE_INSIDE = /(?<![\d.D])\d+ (?:0\d\d|\d+\/\d|D\d)/;

  constructor(name, symbol) {
    const { element, maths } = Derive;
    Object.assign(this, { name, symbol, units: Derive.Field.unitsOf(symbol) });
    const id = `field-${name}`;
    this.input =
      symbol.choices.length && !symbol.is_list
        ? element("select", { id }, ["", ...symbol.choices].map((choice, index) => new Option(symbol.labels[index - 1] ?? "", choice)))
        : element("input", { id, type: "text", className: symbol.units.length ? "" : "text", autocomplete: "off", spellcheck: false, autocapitalize: "off" });
    this.choice = Derive.Field.unitChoice(this.units, symbol.meaning || name);
    this.message = element("p", { className: "message", id: `message-${name}` });
    this.reading = element("p", { className: "note", id: `reading-${name}` });
    this.input.setAttribute("aria-describedby", `${this.message.id} ${this.reading.id}`);
    const label = element("label", { htmlFor: id }, maths(symbol.maths), element("small", {}, symbol.meaning));
    this.row = element("div", { className: symbol.is_list ? "field list" : "field" }, label, this.input, this.choice, this.message, this.reading);
  }

  static unitsOf(symbol) {
    return (symbol.units || []).map((text) => ({ text, ...Derive.catalogue.units[text] }));
  }

  // A choice in the reader's language.
  static label(symbol, value) {
    return symbol.labels[symbol.choices.indexOf(value)] ?? value;
  }

  static unitChoice(units, meaning) {
    const options = units.map((unit) => new Option(unit.printed || "–", unit.text));
    const ariaLabel = Derive.phrase("unit_of", meaning).join("");
    return Derive.element("select", { className: "unit", ariaLabel, hidden: units.length < 2 && !units[0]?.text }, options);
  }

  get unit() {
    return this.units[this.choice.selectedIndex];
  }

  // The text without the unit that ends it, and that unit.
  split(text) {
    const plain = (spelling) => Derive.numbers.fold(spelling).replace(/[*^ ]/g, "");
    for (let start = Math.max(text.length - 30, 1); start < text.length; start += 1) {
      const [number, written] = [text.slice(0, start), text.slice(start)];
      const unit = this.units.find((each) => each.text && [each.text, each.printed].map(plain).includes(plain(written)));
      if (unit && /[\d.\]]$/.test(number) && !/^[\d*^]/.test(written)) return [number, unit];
    }
    return [text, null];
  }

  // As an address or an example states it: `24 N/mm^2`. A bare number there is a plain ratio, never a percentage.
  set text(written) {
    const text = Derive.chain.choice(this.symbol, written);
    const [number, unit] = this.units.length ? this.split(Derive.numbers.fold(text.slice(0, Derive.Field.LONGEST + 1))) : [text];
    if (this.input.options && ![...this.input.options].some((option) => option.value === text)) this.input.add(new Option(text, text));
    this.input.value = number;
    this.restated = undefined;
    const plain = this.units.findIndex((each) => !each.text);
    this.choice.selectedIndex = unit ? this.units.indexOf(unit) : text ? Math.max(plain, 0) : 0;
  }

  get text() {
    const typed = this.input.value.trim().replace(this.symbol.is_list ? /(?<=\S) ?[,;，；、]$/ : /^$/, "");
    return typed && this.unit?.text && !this.split(Derive.numbers.fold(typed))[1] ? `${typed} ${this.unit.text}` : typed;
  }

  // In the inner units; undefined if the field is empty. It keeps each number as written, with its unit, in `items`.
  read() {
    const { Refusal } = Derive;
    const typed = this.input.value.trim();
    const isRestated = this.input.value === this.restated;
    if (!isRestated) this.origin = this.restated = undefined;
    this.reading.replaceChildren();
    if (!typed) return undefined;
    if (typed.length > Derive.Field.LONGEST) throw new Refusal("too_long");
    this.items = this.units.length ? this.quantities(typed) : this.texts(this.input.options ? typed : typed.normalize("NFKC"));
    const values = this.items.map((item) => item.value);
    if (!values.length) throw new Refusal("bad_number");
    if (this.units.length && !values.every(Number.isFinite)) throw new Refusal("overflow");
    Derive.chain.admit(this.symbol, values);
    if (!isRestated && this.units.length) this.origin = { typed, unit: this.unit, items: this.items };
    if (this.symbol.is_list && this.units.length) this.echo();
    return this.symbol.is_list ? values : values[0];
  }

  // A list can be split, and its units shared out, in more ways than one, so the page shows the way that it took.
  echo() {
    const entries = this.items.map(({ text, unit, bars }) => bars ?? `${text} ${unit.printed}`.trim());
    const said = entries.length > 1 ? ["read_as_many", String(entries.length)] : ["read_as_one"];
    this.reading.append(...Derive.phrase(...said, entries.join(" | ")));
  }

  texts(text) {
    if (!this.symbol.choices.length && /["“”\\]/.test(text)) throw new Derive.Refusal("bad_text");
    const parts = this.symbol.is_list ? text.replace(/^\[|\]$/g, "").split(/[,;、]/).map((part) => part.trim()).filter(Boolean) : [text];
    return parts.map((value) => ({ value }));
  }

  // A unit at the end is the field's. In a list a number may have its own.
  quantities(typed) {
    const { numbers, Refusal, Field } = Derive;
    const text = numbers.fold(typed);
    const [body, written] = this.split(this.symbol.is_list ? text.replace(/^\[(.*)\]$/, "$1") : text);
    if (written) this.choice.selectedIndex = this.units.indexOf(written);
    const item = ([number, own]) => {
      const unit = own ?? this.unit;
      if (unit.text === "deg" && number.includes("/")) throw new Refusal("slope_for_angle");
      if (!(this.symbol.is_area && number.includes("D"))) return { text: number, unit, value: numbers.toBase(numbers.read(number), unit) };
      const bars = Derive.evaluate.bars(number);
      if (bars.spacing) throw new Refusal("bad_number");
      return { bars: number.replaceAll(" ", ""), value: bars.total((size) => size.area) };
    };
    if (!this.symbol.is_list) return [item([body])];
    if (Field.THOUSANDS.test(typed.normalize("NFKC").replaceAll("、", ",")) || Field.DECIMAL_COMMA.test(body)) throw new Refusal("comma_in_list");
    if (Field.SPACE_INSIDE.test(body)) throw new Refusal("space_in_list");
    const parts = body.replace(/^\[|\]$/g, "").split(/\s*[,;]\s*|(?<![*/+^e-]) (?=[-+.]?\d|D\d)/i);
    if (parts.slice(0, -1).includes("")) throw new Refusal("empty_entry");
    return parts.filter(Boolean).map((part) => item(this.split(part.trim())));
  }

  // What was last typed, in the unit now chosen. False where that is no valid number: the unit may be what was wrong.
  restate(digits) {
    const { significant, fromBase } = Derive.numbers;
    if (!this.origin) return false;
    const { typed, unit, items } = this.origin;
    const converted = ({ bars, value }) => {
      const number = this.unit.offset ? Number(fromBase(value, this.unit).toFixed(10)) : fromBase(value, this.unit);
      const isShort = Number(number.toPrecision(9)) === Number(number.toPrecision(14));
      return bars ?? significant(Number(number.toPrecision(isShort ? 14 : digits)), 14);
    };
    const text = Derive.evaluate.attempt(() => (unit === this.unit ? typed : items.map(converted).join(", ")), typed + " " + unit.text);
    this.input.value = this.restated = text;
    return true;
  }

  // As a sheet states it. `quoted` writes a text.
  stated(quoted) {
    const written = ({ text, unit, bars, value }) => {
      if (!unit) return bars ?? quoted(value);
      const isPlain = /^-?(0|[1-9]\d*)(\.\d+)?(e-?\d+)?$/.test(text) || (!unit.text && !this.symbol.is_list && /^[1-9]\d*\/[1-9]\d*$/.test(text));
      return `${isPlain ? text : Derive.numbers.significant(Derive.numbers.read(text), 15)} ${unit.text}`.trim();
    };
    return this.symbol.is_list ? `[${this.items.map(written).join(", ")}]` : written(this.items[0]);
  }

  // The bars that an area was given as.
  get notation() {
    const bars = this.text && this.items.some((item) => item.bars);
    return bars ? ` (${this.input.value.trim()})` : "";
  }

  complain(parts) {
    this.message.replaceChildren(...parts);
    this.input.setAttribute("aria-invalid", parts.length > 0);
    if (parts.length) this.row.closest("details")?.setAttribute("open", "");
  }

  // An empty field shows the value that stands in for it.
  suggest(value) {
    const { significant, fromBase } = Derive.numbers;
    const item = (each) => (typeof each === "number" ? significant(fromBase(each, this.unit)) : Derive.Field.label(this.symbol, each));
    const shown = Derive.evaluate.attempt(() => [value ?? []].flat().map(item).join(", "), "");
    if (this.input.options) this.input.options[0].text = shown && `(${shown})`;
    else this.input.placeholder = shown;
  }
};
