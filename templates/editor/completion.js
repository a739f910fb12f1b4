// Completion and hover: what may be typed here, and what a word means.

import { hoverTooltip } from "./codemirror/index.js";
import { describeProblem, problemsAt } from "./marks.js";
import { element } from "./page.js";
import { NAME, NUMBER, PATH, contextAt, contextOf } from "./syntax.js";
import { local, settings } from "./words.js";

/** `names` are those of the last report. Their values are shown only while that `isFresh`. */
export const known = { units: {}, sources: {}, symbols: {}, formulas: {}, names: {}, isFresh: false };

const pattern = (source, flags = "") => new RegExp(source, `u${flags}`);
const DEFINITION = pattern(String.raw`^\s*(${NAME})\s*(?:\([^()]*\)\s*)?[=＝](?!=)[^#＃]*(?:[#＃]\s*(.*))?`);
const UNIT_SO_FAR = pattern(String.raw`(?:${NUMBER}\s*|->\s*|\?\s+)([\p{L}%‰°][\p{L}\p{N}*/]*)$`);
const WORD_SO_FAR = pattern(String.raw`(?<![\p{L}\p{N}_'.])(?:${PATH}\.?)?$`);
const OPEN_CALL = pattern(String.raw`(${PATH})\((?:[^()]|\([^()]*\))*$`);
const CHOICE_SO_FAR = pattern(String.raw`(${NAME})\s*=\s*"([^"]*)$`);
const IN_COMMENT_OR_TEXT = /^(?:[^"#＃]|"[^"]*")*(?:[#＃]|"[^"]*$)/;

const own = (entries, key) => (Object.hasOwn(entries, key) ? entries[key] : undefined);
const symbolOf = (formula, name) => own(known.symbols[formula.split(".")[0]], name);
const withUnit = ({ meaning, unit }) => `${local(meaning)}${unit ? ` [${unit}]` : ""}`;

/** From the text itself, so that a name is known while the sheet has an error, and from the last report. */
function sheetNames(state) {
  const names = new Map();
  for (let number = 1; number <= state.doc.lines; number++) {
    const found = contextOf(state, number) === "calc" && DEFINITION.exec(state.doc.line(number).text);
    if (found) names.set(found[1], { meaning: found[2] ?? "", value: "" });
  }
  for (const [name, { meaning, value }] of Object.entries(known.names)) {
    names.set(name, { meaning: names.get(name)?.meaning || local(meaning), value: known.isFresh ? value : "" });
  }
  return names;
}

/** The catalogue formula between whose brackets the text ends. */
function calledIn(before) {
  const id = OPEN_CALL.exec(before)?.[1];
  return id && own(known.formulas, id) ? id : "";
}

function formulaCard(id, { title, cite, equation, inputs }) {
  const rows = inputs.map((name) => [name, symbolOf(id, name)]).filter(([, symbol]) => symbol);
  const terms = rows.flatMap(([name, symbol]) => [element("dt", {}, name), element("dd", {}, withUnit(symbol))]);
  const head = [element("b", {}, local(title)), element("span", { className: "quiet" }, local(cite))];
  return element("div", { className: "card" }, ...head, element("code", {}, equation), element("dl", {}, ...terms));
}

function callOf(name) {
  return (view, _option, from, to) => {
    const insert = view.state.sliceDoc(to, to + 1) === "(" ? name : `${name}()`;
    const selection = { anchor: from + name.length + 1 };
    view.dispatch({ changes: { from, to, insert }, selection, userEvent: "input.complete" });
  };
}

const options = (entries, describe) => Object.entries(entries).map(([label, each]) => ({ label, ...describe(each, label) }));

const nameOptions = (state) =>
  [...sheetNames(state)].map(([label, { meaning, value }]) => {
    return { label, detail: [meaning, value].filter(Boolean).join("  "), boost: 50 };
  });

const formulaOptions = () =>
  options(known.formulas, (formula, id) => {
    return { detail: local(formula.title), info: () => formulaCard(id, formula), apply: callOf(id), boost: -20 };
  });

function wordOptions(state, before, typed) {
  const called = /[(,]\s*$/.test(before) ? calledIn(before) : "";
  const inputs = (called ? known.formulas[called].accepts : []).map((name) => {
    return { label: `${name} =`, apply: `${name} = `, detail: withUnit(symbolOf(called, name)), boost: 90 };
  });
  return [
    ...inputs,
    ...nameOptions(state),
    ...options(settings.words.language, (each) => ({ detail: local(each) })),
    ...options(settings.words.functions, (each, name) => ({ detail: local(each), apply: callOf(name) })),
    ...(typed.length > 1 ? formulaOptions() : options(known.sources, (title) => ({ detail: local(title) }))),
  ];
}

export function complete({ state, pos, explicit, view }) {
  const before = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - 500), pos);
  const typed = WORD_SO_FAR.exec(before)?.[0] ?? "";
  const offer = (start, offered) => ({ from: pos - start.length, options: offered });
  if (view?.composing) return null;
  if (contextAt(state, pos) !== "calc") return /\{\{[^}]*$/.test(before) ? offer(typed, nameOptions(state)) : null;
  const [choice, called] = [CHOICE_SO_FAR.exec(before), calledIn(before)];
  if (choice && called) return offer(choice[2], (symbolOf(called, choice[1])?.choices ?? []).map((label) => ({ label })));
  if (IN_COMMENT_OR_TEXT.test(before) || before.trimStart().startsWith("|")) return null;
  const unit = UNIT_SO_FAR.exec(before)?.[1] ?? (explicit && /(?:\d|->) $/.test(before) ? "" : undefined);
  const units = unit === undefined ? [] : Object.keys(known.units).filter((each) => each.startsWith(unit));
  if (units.length) return offer(unit, units.map((label) => ({ label, detail: local(known.units[label]) })));
  if (!typed && !explicit) return null;
  return offer(typed, wordOptions(state, before.slice(0, before.length - typed.length), typed));
}

const card = (head, meaning) =>
  element("div", { className: "card" }, element("code", {}, head), meaning && element("span", {}, meaning));

function tokenAt(source, text, column) {
  return [...text.matchAll(pattern(source, "dg"))].find(({ indices }) => indices[1][0] <= column && column <= indices[1][1]);
}

function meaningAt(state, position) {
  const { from, text } = state.doc.lineAt(position);
  const [column, isCalc] = [position - from, contextAt(state, position) === "calc"];
  if (isCalc ? IN_COMMENT_OR_TEXT.test(text.slice(0, column)) : !/\{\{[^}]*$/.test(text.slice(0, column))) return null;
  const unit = tokenAt(String.raw`(?:${NUMBER}\s*|->\s*)([\p{L}%‰°][\p{L}\p{N}*/^]*)`, text, column)?.[1];
  const listed = unit && own(known.units, unit.replaceAll("^", ""));
  if (listed) return card(unit, local(listed));
  const token = tokenAt(`(${PATH})`, text, column);
  if (!token) return null;
  const [name, called] = [token[1], calledIn(text.slice(0, token.index))];
  const input = called && /^\s*=(?!=)/.test(text.slice(token.index + name.length)) && symbolOf(called, name);
  if (input) return card(name, withUnit(input));
  const named = sheetNames(state).get(name);
  if (named) return card(named.value ? `${name} = ${named.value}` : name, named.meaning);
  if (own(known.formulas, name)) return formulaCard(name, known.formulas[name]);
  const builtIn = own(settings.words.language, name) ?? own(settings.words.functions, name);
  return builtIn ? card(builtIn.use, local(builtIn)) : null;
}

export const hover = hoverTooltip(
  ({ state }, pos) => {
    const parts = [...problemsAt(state, pos).map((each) => describeProblem(each)), meaningAt(state, pos)].filter(Boolean);
    return parts.length ? { pos, create: () => ({ dom: element("div", { className: "hover" }, ...parts) }) } : null;
  },
  { hideOnChange: true },
);
