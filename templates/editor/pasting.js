// Cells pasted from a spreadsheet become a table.

import { EditorView } from "./codemirror/index.js";
import { banner, tell } from "./page.js";
import { contextAt, contextOf } from "./syntax.js";
import { word } from "./words.js";

// A cell with a line break or a tab in it arrives between quotation marks.
const CELL = /(?:"((?:[^"]|"")*[\n\t](?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;

// A number as a spreadsheet shows it, by the decimal mark. Brackets make it negative.
const SHOWN = {
  ".": /^([-−▲△(]?) ?([1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.(\d+))?( ?%|E[-+]\d+)?(\)?)$/,
  ",": /^([-−▲△(]?) ?([1-9]\d{0,2}(?:[. ]\d{3})+|\d+)(?:,(\d+))?( ?%|E[-+]\d+)?(\)?)$/,
};
const DATE = /^\d+\/\d+\/\d+$/;

function rowsOf(text, table) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").matchAll(CELL)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
    if (!end) break;
  }
  if (table) fillMerged(rows, table);
  return rows.filter((row) => row.some(Boolean));
}

/** A cell that is merged over several rows belongs to each. As text it arrives in the first alone. */
function fillMerged(rows, table) {
  if (table.rows.length !== rows.length - !rows.at(-1).some(Boolean)) return;
  const freeFrom = [];
  for (const [top, { cells }] of [...table.rows].entries()) {
    let column = 0;
    for (const { rowSpan, colSpan } of cells) {
      while (freeFrom[column] > top) column++;
      // Under a heading stands its unit, or nothing.
      for (const row of top ? rows.slice(top + 1, top + rowSpan) : []) if (row[column] === "") row[column] = rows[top][column];
      for (const end = column + colSpan; column < end; column++) freeFrom[column] = top + rowSpan;
    }
  }
}

/**
 * A sheet refuses 1,200, and would take (5) for 5 and a date for a fraction. The decimal mark is the browser's, unless a
 * cell speaks against it: then commas stay, for the sheet to ask about. The first column holds labels, such as (1).
 */
function forCalculation(rows) {
  const mark = (1.5).toLocaleString(navigator.language).includes(",") ? "," : ".";
  const [own, other] = [SHOWN[mark], SHOWN[mark === "." ? "," : "."]];
  const isInDoubt = rows.some((row) => row.slice(1).some((cell) => other.test(cell) && !own.test(cell)));
  let example;
  function plain(cell, column) {
    if (DATE.test(cell)) return `"${cell}"`;
    const [, sign, whole, fraction, suffix = "", closing] = (isInDoubt ? SHOWN["."] : own).exec(cell) ?? [];
    if (!whole || (sign === "(") !== (closing === ")") || (closing && !column) || (isInDoubt && cell.includes(","))) return cell;
    const number = `${closing ? "-" : sign}${whole.replace(/\D/g, "")}${fraction ? `.${fraction}` : ""}${suffix}`;
    if (number !== cell && (closing || !example)) example = [cell, number];
    return number;
  }
  const cells = rows.map((row) => row.map(plain));
  if (example) tell("pasted", word("pasted_as", ...example));
  return cells;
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
  const replaced = (cells, bar) => cells.map((row) => row.map((cell) => cell.replace(/[|｜]/g, bar)));
  if (contextOf(state, line.number) !== "calc") {
    const [head, ...body] = barred(replaced(rows, "\\|"));
    return ["", head, `|${" --- |".repeat(rows[0].length)}`, ...body, ""];
  }
  const lines = barred(replaced(forCalculation(rows), "¦")).map((each) => `    ${each}`);
  const above = line.text.trim() || state.doc.line(line.number - 1).text.trim();
  return /^(?:\||table\s+[^=\s])/.test(above) ? lines : [`table ${freeName(state.sliceDoc())}`, ...lines, "end"];
}

const forCell = (state, cell) =>
  contextAt(state, state.selection.main.head) === "calc" ? forCalculation([["", cell]])[0][1] : cell;

/** What is parsed so is inert: it runs no script and loads nothing. */
const tableIn = (html) => new DOMParser().parseFromString(html, "text/html").querySelector("table");

export const pasting = EditorView.domEventHandlers({
  paste({ clipboardData }, view) {
    const [text, { state }] = [clipboardData.getData("text/plain"), view];
    const table = tableIn(clipboardData.getData("text/html"));
    const rows = rowsOf(text, table);
    if (state.readOnly) return false;
    banner("pasted");
    // One cell comes with a line end, which would part a number from its unit.
    if (table && rows.flat().length === 1 && !text.trim().includes("\n")) {
      view.dispatch(state.replaceSelection(forCell(state, rows[0][0])), { scrollIntoView: true, userEvent: "input.paste" });
      return true;
    }
    if (!areCells(rows, Boolean(table))) return false;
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
