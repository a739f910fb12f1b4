// A calculator's steps and notices, for the screen and for paper.
"use strict";

Derive.steps = (() => {
  const { element, maths, phrase, typeset, working, numbers } = Derive;
  const symbolOf = (name) => Derive.catalogue.symbols.get(name);

  // A value in the reader's words and in `unit`.
  function form(name, value, unit, digits = 6, stated = true) {
    return working.literal(typeof value === "string" ? Derive.Field.label(symbolOf(name), value) : value, unit, digits, stated);
  }

  const named = (names, after = () => []) =>
    names.map((name, index) => [index && Derive.catalogue.say.comma, maths(symbolOf(name).maths), ...after(name)]);

  const verdict = (holds) => element("span", { className: `verdict ${holds ? "OK" : "NG"}` }, holds ? "OK" : "NG");

  // A refusal or a model's warning, among whose parts may be symbols, or a symbol's value.
  function worded(key, parts, unitOf) {
    const shown = (part) => (part?.names ? named(part.names) : part?.name ? typeset(form(part.name, part.value, unitOf(part.name), 5, false)) : part);
    return phrase(key, ...parts.map(shown));
  }

  function modelTable({ place, labels, rows }, unitOf) {
    const { say } = Derive.catalogue;
    const names = Object.keys(rows[0]);
    const heading = (name) => [maths(symbolOf(name).maths), unitOf(name).printed && ` [${unitOf(name).printed}]`];
    const cell = (name, value) => numbers.significant(numbers.fromBase(value, unitOf(name))).replace("-", "−");
    const row = (kind, cells) => element("tr", {}, cells.filter(Boolean).map((each) => element(kind, {}, each)));
    const body = rows.map((each, at) => row("td", [place && String(at + 1), labels?.[at], ...names.map((name) => cell(name, each[name]))]));
    return element("table", { className: "figures" }, row("th", [place && say[`place_${place}`], labels && say.loaded_spans, ...names.map(heading)]), body);
  }

  // `seen` holds the laws and tables that an earlier step has shown.
  function modelLines(formula, outcome, unitOf, seen) {
    const isNew = (key) => !seen.has(key) && seen.add(key);
    const laws = formula.laws.filter(isNew).map((name) => element("div", { className: "law", innerHTML: Derive.catalogue.formulas.get(name).maths }));
    const tables = (outcome.tables ?? []).filter((table) => Object.keys(table.rows[0]).length > 1 || table.labels);
    return [laws, tables.filter((table) => isNew(JSON.stringify(table))).map((table) => modelTable(table, unitOf))];
  }

  function step(formula, { values, outcomes }, { unitOf, titleOf, isLinked }, seen) {
    const [value, unit] = [values.get(formula.result), unitOf(formula.result, formula)];
    const isWorked = formula.tree && !formula.is_table;
    const { forms, trials } = isWorked ? working.step(formula, values, unit) : { forms: [], trials: [] };
    if (!isWorked || typeof value === "string") forms.splice(0, 9, form(formula.result, value, unit, 4, false));
    const lead = (index) => (formula.is_rule ? index > 0 && "⇒" : "=");
    const lines = forms.map((each, index) => element("div", { className: "form" }, typeset(each, lead(index))));
    const notes = trials.filter((trial) => trial.numbers).map((trial) => phrase(trial.holds ? "trial_holds" : "trial_fails", typeset(trial.numbers)));
    if (formula.is_table) {
      const keys = formula.inputs.map((name) => Derive.Field.label(symbolOf(name), values.get(name)));
      notes.push(phrase(keys.length > 1 ? "from_cell" : "from_row", ...keys));
    }
    const title = isLinked(formula) ? element("a", { href: formula.page }, titleOf(formula)) : formula.title;
    const head = element("div", { innerHTML: isWorked ? formula.maths : symbolOf(formula.result).maths });
    return element(
      "section",
      {},
      element("header", {}, element("span", {}, title), element("cite", {}, isWorked && `[${formula.system}] `, formula.cite)),
      element(
        "div",
        {},
        formula.model && element("div", { className: "model" }, modelLines(formula, outcomes.get(formula.name), unitOf, seen)),
        element("div", { className: "forms" }, head, lines),
        notes.map((parts) => element("p", { className: "note" }, parts)),
      ),
    );
  }

  // Each formula once, with the first of the `runs` that holds it.
  const once = (runs) => [...new Map(runs.flatMap((run) => run.steps.map((formula) => [formula, runs.find((each) => each.steps.includes(formula))])))];

  function sections(runs, view) {
    const seen = new Set();
    return once(runs).map(([formula, run]) => step(formula, run, view, seen));
  }

  function notices(runs, { unitOf, isLinked }) {
    return once(runs).flatMap(([formula, { values, outside, unchecked, outcomes }]) => {
      const notice = (className, ...parts) => element("p", { className }, isLinked(formula) && formula.title + Derive.catalogue.say.colon, parts);
      const own = (found) => found.filter((each) => each.formula === formula).map((each) => each.range);
      const stated = (name) => typeset(form(name, values.get(name), unitOf(name, formula)), "=");
      return [
        ...own(outside).map((range) => notice("warning", phrase("outside", { markup: range.maths }, named(range.names, stated)), " ", formula.valid_note)),
        ...(outcomes.get(formula.name)?.warnings ?? []).map(([key, ...parts]) => notice("warning", worded(key, parts, unitOf))),
        ...(outcomes.get(formula.name)?.failures ?? []).map(([key, ...parts]) => notice("failure", verdict(false), " ", worded(key, parts, unitOf))),
        ...own(unchecked).map((range) => notice("note", phrase("unchecked", { markup: range.maths }, named(range.names.filter((name) => !values.has(name)))))),
      ];
    });
  }

  // What a run gives, in `unit`: a verdict, or the symbol and its value.
  function answer(formula, { values }, unit, withUnit) {
    const value = values.get(formula.result);
    if (formula.is_rule) {
      const ratio = Derive.evaluate.ratio(formula.tree, values);
      return [verdict(value), ratio === null ? "" : ` ${Derive.catalogue.say.ratio} ${numbers.ratio(ratio, value)}`];
    }
    const shown = withUnit || !unit ? unit : { ...unit, printed: "" };
    const result = formula.tree && typeof value === "number" ? working.step(formula, values, shown).forms.at(-1) : form(formula.result, value, shown, 4, false);
    return [maths(symbolOf(formula.result).maths), ...typeset(result, "=")];
  }

  return { form, worded, once, sections, notices, answer };
})();
