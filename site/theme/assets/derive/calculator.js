// The calculator of a formula's page, or of a case's with several results. Its inputs live in the address, so that a link
// shares them.
"use strict";

Derive.load = (data) => {
  const entries = Object.entries;
  const formulas = data.formulas.map((each) => [each.name, { ...each, defaults: new Map(each.defaults) }]);
  Derive.catalogue = { ...data, symbols: new Map(entries(data.symbols)), formulas: new Map(formulas), cases: new Map(entries(data.cases)) };
};

// One result. It has its `run`, or the `refusal` that says why there is none.
Derive.Answer = class {
  constructor(formula, isAlone) {
    const { element, Field, catalogue } = Derive;
    // No symbol has a dot in its name.
    Object.assign(this, { formula, key: `${isAlone ? "result" : formula.name}.unit`, output: element("output") });
    this.units = formula.is_rule ? [] : Field.unitsOf(catalogue.symbols.get(formula.result));
    this.choice = Field.unitChoice(this.units, formula.title);
    const link = !isAlone && element("a", { href: formula.page }, formula.label);
    this.row = element("div", { className: "result" }, link, this.output, this.choice);
  }

  get unit() {
    return this.units[this.choice.selectedIndex];
  }

  clear() {
    this.run = this.refusal = undefined;
    delete this.output.dataset.value;
    this.output.replaceChildren();
  }
};

Derive.Calculator = class {
  constructor(place, name) {
    const { element, Field, Answer, catalogue, chain } = Derive;
    this.case = catalogue.cases.get(name);
    const formulas = (this.case?.formulas ?? [name]).map((each) => catalogue.formulas.get(each));
    Object.assign(this, { name, title: (this.case ?? formulas[0]).title, listeners: [], search: location.search });
    this.answers = formulas.map((formula) => new Answer(formula, !this.case));
    // What one of a case's formulas works out for another is a result, and so no field.
    const isAnswered = (input) => formulas.some((each) => each.name === catalogue.symbols.get(input).provider);
    const inputs = [...new Set(formulas.flatMap(chain.accepted))].filter((input) => !isAnswered(input));
    const opensFilled = (input) => inputs.includes(input) && !(this.case && formulas.some((each) => each.defaults.has(input)));
    this.example = new Map(formulas.flatMap((each) => each.example).reverse().filter(([input]) => opensFilled(input)));
    this.fields = inputs.map((input) => new Field(input, catalogue.symbols.get(input)));
    this.notices = element("div", { className: "notices", ariaLive: "polite" });
    this.figures = element("div", { className: "diagrams" });
    this.working = element("div", { className: "working" });

    const first = new Set(formulas.flatMap((formula) => {
      const usual = chain.find(formula, this.example);
      const forRange = [...usual.steps.values()].flatMap((step) => step.range_inputs).filter((input) => !usual.steps.has(input));
      return [...formula.inputs, ...usual.taken, ...usual.missing, ...usual.defaults.keys(), ...forRange];
    }));
    const rows = (isFirst) => this.fields.filter((field) => first.has(field.name) === isFirst).map((field) => field.row);
    const grid = (isFirst) => element("div", { className: "fields" }, rows(isFirst));
    const more = rows(false).length && element("details", {}, element("summary", {}, catalogue.say.more_inputs), grid(false));
    const caution = element("span", { className: "badge known" }, catalogue.say.has_warning);
    const answer = element("div", { className: this.case ? "answer several" : "answer" }, this.answers.map((each) => each.row), caution);
    this.actions = element("div", { className: "actions" }, element("button", { type: "button", onclick: () => this.reset() }, catalogue.say.reset));
    const parts = [grid(true), more, answer, this.notices, this.figures, this.actions, this.working];
    const form = element("form", { onsubmit: (event) => event.preventDefault() }, parts);
    form.addEventListener("input", ({ target }) => this.changed(target));
    place.replaceChildren(form);
  }

  fill(query) {
    for (const field of this.fields) {
      // A link from an earlier release has the names of its day.
      const former = field.symbol.formerly.filter((name) => !this.fields.some((each) => each.name === name));
      field.text = query.get([field.name, ...former].find((name) => query.has(name)) ?? field.name) ?? this.example.get(field.name) ?? "";
      if (field.text) field.row.closest("details")?.setAttribute("open", "");
    }
    for (const { choice, units, key } of this.answers) choice.selectedIndex = Math.max(units.findIndex((unit) => unit.text === query.get(key)), 0);
    this.update();
  }

  reset() {
    this.fill(new URLSearchParams());
    this.keep("");
  }

  keep(search) {
    this.search = search;
    history.replaceState(null, "", location.pathname + search + location.hash);
  }

  changed(target) {
    const converted = this.fields.find((field) => field.choice === target);
    if (converted) this.convert(converted);
    this.update();
    const stated = this.fields.filter((field) => field.text || this.example.has(field.name));
    const query = new URLSearchParams(stated.map((field) => [field.name, field.text]));
    for (const { choice, key } of this.answers) if (choice.selectedIndex > 0) query.set(key, choice.value);
    this.keep(`?${query}`);
  }

  // With as few digits as leave every answer as it was: 300 mm as 11.811 in would fall on the other side of a limit.
  convert(field) {
    const standing = () => JSON.stringify(this.answers.map(({ run, formula }) => run && [
      run.outside.length,
      [run.values.get(formula.result)].flat().map((each) => (typeof each === "number" ? Derive.numbers.significant(each, 5) : each)),
    ]));
    const before = standing();
    for (let digits = 6; digits <= 12 && field.restate(digits); digits += 1) {
      this.update();
      if (standing() === before) return;
    }
  }

  // The old results go first, so that nothing can leave them standing.
  update() {
    for (const answer of this.answers) answer.clear();
    for (const part of [this.notices, this.figures, this.working]) part.replaceChildren();
    for (const listener of this.listeners) listener.clear();
    const bad = this.read();
    for (const answer of this.answers) {
      try {
        if (bad.length) throw new Derive.Refusal("correct", { names: bad });
        this.answer(answer);
      } catch (error) {
        answer.clear();
        if (!(error instanceof Derive.Refusal)) throw error;
        answer.refusal = error;
        answer.output.append(Derive.element("span", { className: "message" }, this.reason(answer)));
      }
    }
    this.diagrams = [];
    if (!bad.length) this.show();
    for (const listener of this.listeners) listener.show();
  }

  // Sets what is `given`, and returns the names of the bad fields, each of which has its message.
  read() {
    this.given = new Map();
    return this.fields.flatMap((field) => {
      field.suggest(undefined);
      field.row.classList.remove("unused");
      try {
        const value = field.read();
        if (value !== undefined) this.given.set(field.name, value);
        field.complain([]);
        return [];
      } catch (error) {
        if (!(error instanceof Derive.Refusal)) throw error;
        field.complain(Derive.phrase(error.key, ...error.parts));
        return [field.name];
      }
    });
  }

  answer(answer) {
    const { chain, steps, phrase, Refusal } = Derive;
    const found = chain.find(answer.formula, this.given);
    for (const field of this.fields) if (found.missing.has(field.name)) field.complain(phrase("needed"));
    if (found.missing.size) throw new Refusal("enter", { names: [...found.missing] });
    answer.run = { ...chain.run(found, this.given), taken: found.taken };
    answer.output.append(...steps.answer(answer.formula, answer.run, answer.unit));
    answer.output.dataset.value = JSON.stringify(answer.run.values.get(answer.formula.result));
  }

  reason({ formula, refusal }) {
    const where = refusal.formula && refusal.formula !== formula && `${refusal.formula.title}${Derive.catalogue.say.colon}`;
    return [where, ...Derive.steps.worded(refusal.key, refusal.parts, this.view.unitOf)];
  }

  get runs() {
    return this.answers.flatMap((answer) => answer.run ?? []);
  }

  // The fields whose values some result takes.
  get used() {
    return this.fields.filter((field) => this.runs.some((run) => run.taken.has(field.name)));
  }

  get view() {
    const unitOf = (name, formula) => {
      const giving = this.answers.filter((each) => each.formula.result === name);
      const owner = giving.find((each) => each.formula === formula) ?? this.fields.find((each) => each.name === name) ?? giving[0];
      return owner ? owner.unit : Derive.Field.unitsOf(Derive.catalogue.symbols.get(name))[0];
    };
    const titleOf = (formula) => (this.case?.formulas.includes(formula.name) ? formula.label : formula.title);
    return { unitOf, titleOf, isLinked: (formula) => formula.name !== this.name };
  }

  show() {
    const { steps, diagrams } = Derive;
    const { runs, view, used } = this;
    for (const field of this.fields) {
      field.suggest(runs.find((run) => run.values.has(field.name))?.values.get(field.name));
      field.row.classList.toggle("unused", runs.length === this.answers.length && this.given.has(field.name) && !used.includes(field));
    }
    this.notices.append(...steps.notices(runs, view));
    this.working.append(...steps.sections(runs, view));
    const modelled = runs.flatMap((run) => [...run.outcomes.values()]).find((outcome) => outcome.diagrams);
    this.diagrams = this.case?.diagrams ? diagrams.ofCase(this.case.diagrams, this.given) : (modelled?.diagrams() ?? []);
    this.figures.append(...diagrams.figures(this.diagrams, view.unitOf));
  }
};

// A catalogue's table on the page shows the cell in use, and a click on a cell chooses it.
Derive.followTable = (calculator, table) => {
  const fields = calculator.answers[0].formula.inputs.map((name) => calculator.fields.find((field) => field.name === name));
  const keys = (cell) => [cell.parentElement.dataset.row, cell.dataset.column];
  const cells = [...table.querySelectorAll("td[data-column]")];
  for (const cell of cells) {
    cell.onclick = () => {
      fields.forEach((field, index) => (field.text = keys(cell)[index]));
      calculator.changed();
    };
  }
  const isInUse = (cell) => fields.every((field, index) => calculator.runs[0]?.values.get(field.name) === keys(cell)[index]);
  const mark = () => cells.forEach((cell) => cell.classList.toggle("in-use", isInUse(cell)));
  return { clear: mark, show: mark };
};

// Gives a calculator its title block, its printout and its sheet.
Derive.equip = (calculator) => {
  const titleBlock = new Derive.TitleBlock(calculator);
  const [printout, takeaway] = [Derive.printout(calculator, titleBlock), Derive.takeaway(calculator, titleBlock)];
  calculator.listeners.push(printout, takeaway);
  return { printout, takeaway };
};

document.addEventListener("DOMContentLoaded", () => {
  const [place, table] = [document.querySelector("[data-calculator]"), document.querySelector(".rule-table")];
  const calculator = new Derive.Calculator(place, place.dataset.calculator);
  if (table) calculator.listeners.push(Derive.followTable(calculator, table));
  Derive.equip(calculator);
  calculator.fill(new URLSearchParams(location.search));
  // Going back from one section to another brings an older address, and leaves the fields as they are.
  addEventListener("popstate", () => calculator.keep(calculator.search));
});
