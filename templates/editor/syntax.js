// Enough of a sheet's syntax to colour it and to know where the cursor is. The server alone decides what it means.

import { Decoration, StateField, ViewPlugin } from "./codemirror/index.js";

export const NAME = String.raw`[\p{L}_][\p{L}\p{N}_']*`;
export const PATH = String.raw`${NAME}(?:\.${NAME})*`;
export const NUMBER = String.raw`(?<![\p{L}\p{N}_'.])\p{Nd}+(?:[.．]\p{Nd}*)?(?:[eE][-+]?\d+)?`;

const KEYWORDS = "check|require|if|else|elif|end|table|pick|where|by|least|greatest|include|plot|draw|appendix"
  .concat("|for|from|to|against|at|and|or|not");
const UNIT_WORD = String.raw`(?!(?:${KEYWORDS})\b)[\p{L}%‰°]+(?:\^?-?\d)?[²³⁴]?(?![\p{L}\p{N}_(])`;
const CALC_TOKEN = new RegExp(
  [
    String.raw`(?<comment>[#＃][^|]*$|[#＃](?<!^\s*\|.*).*)`,
    String.raw`(?<text>(?<!\d)"[^"]*")`,
    String.raw`(?<number>${NUMBER}(?:-D\d+|@\d+)*)(?<unit>[ 　]*${UNIT_WORD}(?:[*/·]${UNIT_WORD})*)?`,
    String.raw`(?<keyword>->|\b(?:${KEYWORDS})\b(?! *=(?!=)))`,
    String.raw`(?<call>${PATH}(?=\())`,
    String.raw`(?<defined>(?<=^\s*)${NAME}(?= *[=＝](?!=)))`,
    PATH,
  ].join("|"),
  "dgu",
);
const TOKENS = {
  calc: CALC_TOKEN,
  header: /(?<keyword>^\s*\w+(?=\s*[:：]))|(?<comment>(?<=^|\s\s)#\s.*)/dg,
  prose: /(?<heading>^#{1,6} .*)|(?<call>\{\{.*?\}\})|(?<text>\$[^$]+\$|`[^`]+`)/dg,
  fence: /(?<comment>.+)/dg,
};
const LONGEST_COLOURED_LINE = 2000;

/** What each line is part of: header, prose, fence (its first or last line), calc or code. */
function contextsOf(doc) {
  const found = [];
  let inside = "start";
  let opened = "";
  for (const line of doc.iterLines()) {
    const start = line.slice(0, 40).normalize("NFKC");
    const [, marks, info] = /^ {0,3}(`{3,}|~{3,}) *\{?(\w*)/.exec(start) ?? [];
    const before = inside;
    if (inside === "start" && start.trim()) inside = start.trim() === "---" ? "header" : "prose";
    else if (inside === "header" && /^\s*(---|\.\.\.)\s*$/.test(start)) inside = "prose";
    if (inside === "prose" && marks) [inside, opened] = [info.toLowerCase() === "calc" ? "calc" : "code", marks];
    else if (opened && marks?.startsWith(opened) && !info) [inside, opened] = ["prose", ""];
    const isFence = before !== inside && (marks || [before, inside].includes("header"));
    found.push(isFence ? (marks ? "fence" : "header") : inside === "start" ? "prose" : inside);
  }
  return found;
}

const contexts = StateField.define({
  create: (state) => contextsOf(state.doc),
  update: (old, change) => (change.docChanged ? contextsOf(change.newDoc) : old),
});

export const contextOf = (state, number) => state.field(contexts)[number - 1];

export const contextAt = (state, position) => contextOf(state, state.doc.lineAt(position).number);

function colours({ state, viewport }) {
  const marks = [];
  for (let number = state.doc.lineAt(viewport.from).number; number <= state.doc.lineAt(viewport.to).number; number++) {
    const [{ from, text }, context] = [state.doc.line(number), contextOf(state, number)];
    marks.push(Decoration.line({ class: `in-${context}` }).range(from));
    if (!TOKENS[context] || text.length > LONGEST_COLOURED_LINE) continue;
    for (const token of text.matchAll(TOKENS[context])) {
      for (const [kind, span] of Object.entries(token.indices.groups)) {
        if (span) marks.push(Decoration.mark({ class: `is-${kind}` }).range(from + span[0], from + span[1]));
      }
    }
  }
  return Decoration.set(marks, true);
}

const highlighter = ViewPlugin.define(
  (view) => ({
    decorations: colours(view),
    update(update) {
      if (update.docChanged || update.viewportChanged) this.decorations = colours(update.view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

export const syntax = [contexts, highlighter];
