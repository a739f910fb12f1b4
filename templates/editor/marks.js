// Errors, warnings and failing checks: marked in the text, and listed under it.

import { Decoration, EditorView, StateEffect, StateField } from "./codemirror/index.js";
import { element } from "./page.js";
import { local, word } from "./words.js";

export const setProblems = StateEffect.define();

function decorated(problems, doc) {
  const marks = problems.flatMap((problem) =>
    problem.ranges.flatMap(([from, to]) => [
      Decoration.line({ class: `has-${problem.kind}` }).range(doc.lineAt(from).from),
      ...(to > from ? [Decoration.mark({ class: `mark-${problem.kind}`, problem }).range(from, to)] : []),
    ]),
  );
  return Decoration.set(marks, true);
}

export const marks = StateField.define({
  create: () => Decoration.none,
  update(old, change) {
    const effect = change.effects.find((each) => each.is(setProblems));
    return effect ? decorated(effect.value, change.newDoc) : old.map(change.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function problemsAt(state, position) {
  const found = new Set();
  state.field(marks).between(position, position, (_from, _to, { spec }) => void found.add(spec.problem));
  return [...found].filter(Boolean);
}

export function describeProblem({ kind, message, hint }, place = "") {
  return element(
    "span",
    { className: `problem ${kind}` },
    element("b", {}, word(kind)),
    place && element("span", { className: "quiet" }, place),
    element("span", {}, local(message), element("small", {}, local(hint))),
  );
}

export function problemItem(problem, goTo) {
  const place = [problem.file, problem.line ? word("line", problem.line) : ""].join(" ").trim();
  return element("li", {}, element("button", { onclick: () => goTo(problem) }, describeProblem(problem, place)));
}
