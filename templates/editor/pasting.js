// Cells pasted from a spreadsheet become a table.

import { EditorView } from "./codemirror/index.js";
import { contextOf } from "./syntax.js";

// A cell with a line break or a tab in it arrives between quotation marks.
const CELL = /(?:"((?:[^"]|"")*[\n\t](?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;

function rowsOf(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").matchAll(CELL)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
    if (!end) break;
  }
  return rows.filter((row) => row.some(Boolean));
}

/** Lines of a sheet may have tabs in them too. One column of them, kept in a spreadsheet, stays as it is. */
function areCells(rows, isFromTable) {
  const looksTyped = rows.some((row) => row.some((cell) => /^#|=/.test(cell)));
  if (!rows.length || rows[0].length < 2) return isFromTable && rows.length > 1 && !looksTyped;
  const isEven = rows.every((row) => row.length === rows[0].length);
  return isEven && (isFromTable || (!looksTyped && rows.some((row) => row[0])));
}

const width = (text) => text.length + (text.match(/[\u2e80-\ud7ff\uff01-\uff60]/g)?.length ?? 0);

function barred(rows) {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, width(row[column])), 1));
  return rows.map((row) => `| ${row.map((cell, at) => cell + " ".repeat(widths[at] - width(cell))).join(" | ")} |`);
}

function freeName(text) {
  let number = 1;
  while (text.includes(`table_${number}`)) number++;
  return `table_${number}`;
}

/** In a calc block, a table to calculate with, or more rows for the one above. Elsewhere, one that is only printed. */
function tableLines(state, line, rows) {
  const replaced = (bar) => rows.map((row) => row.map((cell) => cell.replace(/[|｜]/g, bar)));
  if (contextOf(state, line.number) !== "calc") {
    const [head, ...body] = barred(replaced("\\|"));
    return ["", head, `|${" --- |".repeat(rows[0].length)}`, ...body, ""];
  }
  const lines = barred(replaced("¦")).map((each) => `    ${each}`);
  const above = line.text.trim() || state.doc.line(line.number - 1).text.trim();
  return /^(?:\||table\s+[^=\s])/.test(above) ? lines : [`table ${freeName(state.sliceDoc())}`, ...lines, "end"];
}

export const pasting = EditorView.domEventHandlers({
  paste({ clipboardData }, view) {
    const [text, { state }] = [clipboardData.getData("text/plain"), view];
    const rows = rowsOf(text);
    if (state.readOnly || !areCells(rows, /<table/i.test(clipboardData.getData("text/html")))) return false;
    const cleared = state.update(state.replaceSelection(""));
    const line = cleared.state.doc.lineAt(cleared.state.selection.main.head);
    if (!["calc", "prose"].includes(contextOf(cleared.state, line.number))) return false;
    const lines = tableLines(cleared.state, line, rows);
    const [from, insert] = line.text.trim() ? [line.to, `\n${lines.join("\n")}`] : [line.from, lines.join("\n")];
    const changes = cleared.changes.compose(cleared.state.changes({ from, to: line.to, insert }));
    // The cursor stands after the last row, where the table's formulas go.
    const anchor = from + insert.length - (lines.at(-1) === "end" ? "\nend".length : 0);
    view.dispatch({ changes, selection: { anchor }, scrollIntoView: true, userEvent: "input.paste" });
    return true;
  },
});
