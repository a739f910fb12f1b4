// What a page with a calculator prints: one sheet of paper with a title block, the inputs, the steps and the source.
"use strict";

// The project and the author are remembered in this browser. A checker's name is not, since it vouches for one calculation.
Derive.TitleBlock = class {
  static KEYS = ["project", "member", "author", "checker", "date"];
  static KEPT = ["project", "author"];

  constructor(calculator) {
    const { element, catalogue } = Derive;
    const today = new Date().toLocaleDateString("sv");
    this.inputs = Derive.TitleBlock.KEYS.map((name) => {
      const value = name === "date" ? today : Derive.TitleBlock.kept(name);
      return element("input", { id: `title-${name}`, name, type: "text", maxLength: 200, value, oninput: (event) => Derive.TitleBlock.kept(name, event.target.value) });
    });
    const labels = this.inputs.map((input) => element("label", {}, element("small", {}, catalogue.say[input.name]), input));
    calculator.actions.before(element("details", {}, element("summary", {}, catalogue.say.title_block), element("div", { className: "title-fields" }, labels)));
  }

  // A browser may refuse its storage to a page from a disk.
  static kept(name, value) {
    if (!Derive.TitleBlock.KEPT.includes(name)) return "";
    try {
      if (value !== undefined) localStorage.setItem(`derive.${name}`, value);
      return localStorage.getItem(`derive.${name}`) ?? "";
    } catch {
      return "";
    }
  }

  get values() {
    return Object.fromEntries(this.inputs.map((input) => [input.name, input.value.trim()]));
  }
};

Derive.printout = (calculator, titleBlock) => {
  const { element, maths, phrase, typeset, steps, diagrams, catalogue } = Derive;
  const { source, say } = catalogue;
  // In CSS pixels: inside the margins of both A4 and Letter. What would need smaller type than this takes a second page.
  const [WIDTH, HEIGHT, SMALLEST] = [680, 925, 0.68];
  const paper = element("div", { className: "printout derive" });
  const row = (kind, cells) => element("tr", {}, cells.map((cell) => element(kind, {}, cell)));
  const heading = (key) => element("h2", {}, say[key]);

  function inputs(unitOf) {
    const runs = calculator.runs;
    const rows = calculator.fields.flatMap(({ name, symbol }) => {
      const run = runs.find((each) => each.values.stated.has(name));
      if (!run) return [];
      const value = typeset(steps.form(name, run.values.get(name), unitOf(name), 12));
      return [row("td", [maths(symbol.maths), [symbol.meaning, !run.taken.has(name) && say.is_default], [value, calculator.fields.find((each) => each.name === name).notation]])];
    });
    const half = rows.length > 7 && !calculator.case ? Math.ceil(rows.length / 2) : rows.length;
    // A list sets the number of spans or layers, which a sketch cannot follow.
    const sketch = calculator.case && !calculator.fields.some((field) => field.symbol.is_list) && document.querySelector(".sketch img")?.cloneNode();
    return element("div", { className: "columns" }, [rows.slice(0, half), rows.slice(half)].map((part) => part.length && element("table", {}, part)), sketch);
  }

  function results(notices) {
    const isWarned = notices.some((notice) => notice.matches(".warning"));
    const rows = calculator.answers.map((answer) => {
      const { formula, run, unit } = answer;
      const said = run ? steps.answer(formula, run, unit, true) : [say.no_result, calculator.reason(answer)];
      return row("td", [calculator.view.titleOf(formula), [said, run && isWarned && ` (${say.has_warning})`]]);
    });
    const half = rows.length > 5 ? Math.ceil(rows.length / 2) : rows.length;
    return element("div", { className: "columns results" }, [rows.slice(0, half), rows.slice(half)].map((part) => part.length && element("table", {}, part)));
  }

  function citation() {
    const used = steps.once(calculator.runs).map(([formula]) => formula);
    const editions = [...new Set(used.map((formula) => formula.edition).filter(Boolean))];
    const lines = [
      [source.citation, editions.map((edition) => phrase("in_place", edition))],
      calculator.case && !used.some((formula) => formula.model) && source.summary,
      used.some((formula) => formula.status === "restated") && say.prints_restated,
      ...used.filter((formula) => formula.status === "inferred").map((formula) => [formula.title, say.colon, phrase("inferred_because", formula.reason)]),
      [source.read_from, " ", !source.is_own && say.check_the_original],
      `derive ${source.release} · ${source.name}.${calculator.name}`,
    ];
    return lines.filter(Boolean).map((line) => element("p", { className: "note" }, line));
  }

  function show() {
    const { runs, view } = calculator;
    const { values } = titleBlock;
    const notices = steps.notices(runs, view);
    const notes = [...new Set(calculator.answers.map((answer) => answer.formula.note).filter(Boolean))];
    paper.replaceChildren(element(
      "div",
      {},
      element("h1", {}, calculator.title),
      element("table", { className: "title_block" }, row("th", Object.keys(values).map((key) => say[key])), row("td", Object.values(values))),
      runs.length && [heading("inputs_heading"), inputs(view.unitOf), heading("steps_heading"), element("div", { className: "steps" }, steps.sections(runs, view))],
      heading("results_heading"),
      results(notices),
      notices,
      runs.length && notes.map((note) => element("p", { className: "note" }, note)),
      element("div", { className: "diagrams" }, diagrams.figures(calculator.diagrams, view.unitOf)),
      heading("source"),
      citation(),
    ));
  }

  // Smaller type, until it fits. Returns the pages that it then takes.
  function fit() {
    paper.classList.add("measured");
    const tall = (zoom) => {
      Object.assign(paper.firstChild.style, { zoom, width: `${WIDTH / zoom}px` });
      return Math.max(paper.getBoundingClientRect().height / HEIGHT, paper.scrollWidth / (WIDTH + 1));
    };
    let zoom = 1;
    while (tall(zoom) > 1 && zoom > SMALLEST) zoom -= 0.04;
    const pages = Math.ceil(tall(zoom));
    paper.classList.remove("measured");
    return pages;
  }

  document.querySelector(".printout")?.remove();
  document.body.append(paper);
  addEventListener("beforeprint", fit);
  calculator.actions.prepend(element("button", { type: "button", onclick: () => print() }, say.print));
  return { show, fit, clear: () => paper.replaceChildren(element("div")) };
};
