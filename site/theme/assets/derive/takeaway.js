// A calculator's inputs as a sheet to download and as snippets to copy. The build writes the same snippets for the worked
// example, in derive/website/content/snippets.py.
"use strict";

Derive.takeaway = (calculator, titleBlock) => {
  const { element, phrase, catalogue } = Derive;
  const { source, say } = catalogue;
  const KEYWORDS = "and as assert async await break class continue def del elif else except finally for from global if import in is nonlocal not or pass raise return try while with yield None True False".split(" ");
  const quoted = JSON.stringify;
  const idOf = (formula) => `${source.name}.${formula.name}`;
  const comment = (text) => (text ? `  # ${text.replace(/\s+/g, " ")}` : "");
  const inSheet = (field) => field.stated(quoted);
  const asText = (field) => field.stated(field.symbol.is_list ? quoted : String);

  // Whether a sheet's variable of this name could be taken for a unit in use. A firm unit, such as N, is in doubt only as
  // the last factor: in 20 N, but not in 24 N/mm^2.
  function isLikeUnit(name) {
    const units = [...calculator.used.flatMap((field) => field.items), ...calculator.answers].map((each) => each.unit?.text.match(/[\p{L}_]+/gu) ?? []);
    return units.some((words) => (source.firm_units.includes(name) ? words.at(-1) === name : words.includes(name)));
  }

  // Each answer that has a value, with the fields that it takes and a name that nothing else has.
  function calls() {
    const taken = new Set(calculator.fields.map((field) => field.name));
    return calculator.answers.filter((answer) => answer.run).map(({ formula, run, unit }) => {
      let name = formula.result;
      for (let number = 2; taken.has(name) || (calculator.case && isLikeUnit(name)); number += 1) name = `${formula.result}_${number}`;
      taken.add(name);
      return { formula, unit, name, fields: calculator.fields.filter((field) => run.taken.has(field.name)) };
    });
  }

  function line({ formula, unit, name }, inputs) {
    return `${formula.is_rule ? "check" : `${name} =`} ${idOf(formula)}(${inputs})${unit?.text ? ` -> ${unit.text}` : ""}`;
  }

  // An input named like a unit is given in the call, where it is no variable.
  function block() {
    const variables = calculator.used.filter((field) => !isLikeUnit(field.name));
    const argument = (field) => `${field.name} = ${variables.includes(field) ? field.name : inSheet(field)}`;
    const stated = variables.map((field) => `${field.name} = ${inSheet(field)}${comment(field.symbol.meaning)}`);
    return [...stated, "", ...calls().map((call) => line(call, call.fields.map(argument).join(", ")) + comment(call.formula.title))].join("\n").trim();
  }

  function sheet() {
    const header = { title: calculator.title, ...titleBlock.values, lang: document.documentElement.lang, units: source.units, catalogue: source.is_own && source.name };
    const value = (text) => (/["'#＃\\]/.test(text) ? `"${text.replace(/["\\]/g, "\\$&")}"` : text);
    const lines = Object.entries(header).filter(([, text]) => text).map(([key, text]) => `${key}: ${value(text.replace(/\s+/g, " "))}`);
    return ["---", ...lines, "---", "```calc", block(), "```", ""].join("\n");
  }

  function python({ formula, fields, name }) {
    const argument = (field) => {
      const word = field.name === "lambda" ? "lambda_" : field.name;
      return word.includes("'") || KEYWORDS.includes(word) ? `**{${quoted(word)}: ${quoted(asText(field))}}` : `${word}=${quoted(asText(field))}`;
    };
    const inputs = fields.map((field) => `\n    ${argument(field)},`).join("");
    const result = calculator.case && /^\w+$/.test(name) && !["lambda", "f", ...KEYWORDS].includes(name) ? name : "result";
    return `f = derive.formula(${quoted(idOf(formula))}${source.is_own ? `, catalogue=${quoted(source.name)}` : ""})\n${result} = f(${inputs}${inputs && "\n"})`;
  }

  // Double quotes serve every shell of Windows too, where the text is safe in them.
  function shell({ formula, fields, unit }) {
    const word = (text) => (/^[\w.=/-]+$/.test(text) ? text : /["$`\\!]/.test(text) ? `'${text.replaceAll("'", `'"'"'`)}'` : `"${text}"`);
    const options = [...(unit?.text ? ["--to", unit.text] : []), ...(source.is_own ? ["--catalogue", source.name] : [])];
    return ["derive", "eval", idOf(formula), ...fields.map((field) => `${field.name}=${asText(field)}`), ...options].map(word).join(" ");
  }

  const withArguments = (call) => line(call, call.fields.map((field) => `\n  ${field.name} = ${inSheet(field)}`).join(","));
  const snippets = {
    sheet: () => (calculator.case ? block() : withArguments(calls()[0])),
    python: () => ["import derive", ...calls().map(python)].join("\n\n"),
    shell: () => calls().map(shell).join("\n"),
  };

  function download() {
    const href = URL.createObjectURL(new Blob([sheet()], { type: "text/markdown;charset=utf-8" }));
    element("a", { href, download: `${calculator.name}.md` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
    hint.replaceChildren(...phrase(source.is_own ? "run_own_sheet" : "run_sheet", element("code", {}, `derive report ${calculator.name}.md -o ${calculator.name}.pdf`), source.name));
  }

  const [button, hint] = [element("button", { type: "button", onclick: download }, say.download), element("p", { className: "note" })];
  calculator.actions.lastChild.before(button);
  calculator.actions.after(hint);

  function write(hasResult) {
    button.disabled = !hasResult;
    for (const [kind, text] of Object.entries(snippets)) {
      const code = document.querySelector(`[data-snippet=${kind}]`);
      if (code) code.textContent = hasResult ? text() : `# ${say.no_snippet}`;
    }
  }

  return { sheet, clear: () => write(false), show: () => write(calculator.runs.length > 0) };
};
