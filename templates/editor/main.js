// The editor's parts, joined: which sheet is open, what the buttons and keys do, and the watch on the disk.

import { ask } from "./api.js";
import { Calculation } from "./calculation.js";
import { known } from "./completion.js";
import { chooseSheet, findFormula, saveCopy } from "./dialogs.js";
import * as documents from "./documents.js";
import { FormPane } from "./form.js";
import { $, banner, complain, download, setText, showDialog, showVerdict, tell } from "./page.js";
import { ReportPane } from "./report.js";
import { Sheet } from "./sheet.js";
import { TextPane } from "./text.js";
import { follow, language, settings, word } from "./words.js";

const LOOK_EVERY_MS = 1000;

let sheet;
let catalogues;
let wantsFocus = false;

follow("");
const text = new TextPane($("text"), onChange);
const form = new FormPane($("form"), text.view);
const report = await ReportPane.create($("report"), goTo);
const calculation = new Calculation({ text, form, report }, goTo, (lang) => follow(lang) && text.reword());

const closeDialog = () => document.querySelector("dialog[open]")?.close();
const isEditable = () => Boolean(sheet) && !sheet.isTakenOver;

async function calculate() {
  if (!isEditable()) return;
  await calculation.run(sheet);
  if (wantsFocus && form.isCurrent && !document.querySelector("dialog[open]")) {
    wantsFocus = false;
    (form.root.querySelector(".field:not(.header) :is(input, select)") ?? form.root.querySelector("input"))?.focus();
  }
  showFile();
  if (calculation.state !== "pending") learnVocabulary();
}

function onChange(update) {
  sheet.edit(text.text);
  form.follow(update);
  documents.outdate();
  // Half a word from an input method is not worth an error.
  if (update.view.composing) calculation.outdate();
  else calculate();
  showFile();
}

/** Once, and again when the header names other catalogues. */
async function learnVocabulary() {
  const named = `${sheet.name} ${sheet.text.match(/^\s*(?:catalogue|include)\b.*(?:\n\s*- .*)*/gm)}`;
  if (named === catalogues || (catalogues && calculation.state === "failed")) return;
  catalogues = named;
  try {
    const vocabulary = await ask("vocabulary", { name: sheet.name, text: sheet.text });
    if (named === catalogues) Object.assign(known, vocabulary);
  } catch {
    // The report says what is wrong with a catalogue. Names are still completed.
  }
}

function showFile() {
  setText($("sheet-name"), sheet?.name ?? word("sheets"));
  setText($("saved"), sheet ? word(sheet.isSaved ? "saved" : "unsaved") : "");
  $("saved").classList.toggle("unsaved", sheet?.isSaved === false);
  setText(document.querySelector("title"), sheet ? `${sheet.isSaved ? "" : "● "}${sheet.name} – derive` : "derive");
  for (const button of document.querySelectorAll("[data-needs-sheet]")) button.disabled = !isEditable();
  const ways = { load_theirs: () => reload().catch(complain), save_copy: () => saveCopy(sheet, open) };
  banner("changed", isEditable() && sheet.hasConflict && !sheet.isSaved ? word("changed", sheet.name) : "", ways, "bad");
  banner("deleted", isEditable() && !sheet.versionOnDisk ? word("deleted", sheet.name) : "");
}

function remember() {
  const view = form.root.hidden ? "text" : "form";
  history.replaceState(null, "", `#${new URLSearchParams({ sheet: sheet.name, view })}`);
}

async function open(name) {
  if (name !== sheet?.name || sheet.isTakenOver) {
    if (sheet && !sheet.isKept) await sheet.keep();
    const opened = await Sheet.open(name, onTakenOver);
    closeDialog(); // first: as the focus returns, CodeMirror goes back to where it was scrolled
    sheet?.close();
    sheet = opened;
    follow(sheet.lang);
    $("banners").replaceChildren();
    documents.outdate({ isOtherSheet: true });
    text.load(sheet.text);
    calculation.clear();
    if (sheet.restoredFrom) {
      const when = new Date(sheet.restoredFrom).toLocaleString(language());
      tell("restored", word("restored", when), { discard: () => reload().catch(complain) });
    }
  }
  closeDialog();
  showView(!form.root.hidden);
  if (form.root.hidden) calculate();
}

function onTakenOver(taken) {
  if (taken !== sheet) return;
  calculation.outdate("failed");
  calculation.clear();
  documents.outdate({ isOtherSheet: true });
  closeDialog();
  showVerdict($("status"), "none", word("other_tab"));
  $("paper").dataset.stale = "";
  text.lock();
  showFile();
  banner("taken", word("other_tab"), { edit_here: () => open(sheet.name).catch(complain) });
}

async function reload() {
  const reloaded = sheet;
  if (!(await reloaded.reload()) || reloaded !== sheet) return;
  if (sheet.text !== text.text) {
    text.replace(sheet.text);
    tell("file", word("reloaded", sheet.name));
  }
  banner("restored");
  showFile();
}

async function save(asUtf8 = false) {
  banner("failure");
  try {
    await sheet.save(asUtf8);
    for (const name of ["restored", "file"]) banner(name);
  } catch (error) {
    if (error.reason === "changed") return look();
    complain(error, error.reason === "encoding" ? { save_utf8: () => save(true) } : { save_copy: () => saveCopy(sheet, open) });
  }
  showFile();
}

/** Notice a change to the sheet or to a file that it reads, and a server that has gone or come back. */
async function look() {
  if (!isEditable()) return;
  const [watched, { stamps }] = [sheet, calculation];
  try {
    const now = await watched.look(Object.keys(stamps));
    if (watched !== sheet) return;
    if (!sheet.isKept) sheet.keep();
    if (sheet.hasConflict && sheet.isSaved) await reload();
    banner("gone");
    const isOutdated = stamps === calculation.stamps && Object.keys(stamps).some((name) => stamps[name] !== now[name]);
    if (calculation.state === "gone" || (isOutdated && calculation.state !== "pending")) {
      calculation.stamps = now;
      documents.refresh();
      calculate();
    }
  } catch (error) {
    if (watched !== sheet) return;
    const rescue = { download_text: () => download(sheet.name.split("/").at(-1), sheet.text) };
    banner("gone", error.message, rescue, "bad");
    if (error.reason === "gone") calculation.outdate("gone");
  }
  showFile();
}

function showView(isForm) {
  [$("text").hidden, form.root.hidden, $("find").hidden] = [isForm, !isForm, isForm];
  [$("show-text").ariaPressed, $("show-form").ariaPressed] = [!isForm, isForm];
  if (!sheet) return;
  form.isCurrent = false;
  form.root.inert = true;
  wantsFocus = isForm;
  if (!isForm) text.view.focus();
  remember();
  showFile();
  if (isForm) calculate();
}

async function goTo({ file, line, ranges, kind, step }) {
  if (!isEditable()) return;
  report.reveal(step);
  if (!line) return;
  if (file) {
    const { name } = sheet;
    try {
      await open(file);
    } catch (error) {
      return complain(error);
    }
    tell("alone", word("opened_alone", file, name), { back: () => open(name).catch(complain) });
  }
  if (!form.root.hidden) {
    if (form.goTo(line) || kind !== "error") return;
    showView(false);
  }
  text.goTo(line, ranges?.[0]);
}

let visited;
function nextProblem() {
  const own = calculation.problems.filter(({ file, line }) => line && !file);
  visited = own[(own.indexOf(visited) + 1) % own.length];
  if (visited) goTo(visited);
}

function onPicked(input, use) {
  input.onchange = () => {
    const [file] = input.files;
    input.value = "";
    banner("failure");
    if (file) use(file).catch(complain);
  };
  return () => input.click();
}

$("sheets").onclick = () => chooseSheet(open, sheet?.name).catch(complain);
$("save").onclick = () => save();
$("show-text").onclick = () => showView(false);
$("show-form").onclick = () => showView(true);
$("find").onclick = () => form.root.hidden && findFormula(sheet, text);
$("batch").onclick = onPicked($("table-file"), (file) => documents.runBatch(sheet, file));
$("verify").onclick = onPicked($("report-file"), documents.verifyReport);
for (const button of $("exports").querySelectorAll("button")) button.onclick = () => documents.exportReport(sheet, button);
$("help").onclick = () => {
  $("help-files").textContent = word("help_files", settings.upload_limit / 1e6);
  showDialog($("help-dialog"));
};

function onKey(event) {
  const buttons = { s: "save", o: "sheets", k: "find", e: form.root.hidden ? "show-form" : "show-text" };
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
  const button = isCommand && buttons[event.key.toLowerCase()];
  if (event.isComposing || !(button || event.key === "F8")) return;
  event.preventDefault();
  event.stopPropagation();
  if (document.querySelector("dialog[open]")) return;
  if (button) $(button).click();
  else nextProblem();
}

const pages = [document, report.page];
for (const page of pages) page.addEventListener("keydown", onKey, true);
documents.acceptDrops(pages, () => (isEditable() ? sheet : undefined));
text.view.contentDOM.addEventListener("compositionend", () => setTimeout(calculate));
// A file that was missing may have been put there meanwhile.
addEventListener("focus", () => (calculation.state === "failed" ? calculate() : look()));
addEventListener("pagehide", () => sheet?.keepAtOnce());
addEventListener("beforeunload", (event) => isEditable() && !sheet.isKept && event.preventDefault());

const remembered = new URLSearchParams(location.hash.slice(1));
const first = remembered.get("sheet") ?? settings.sheet;
showView(remembered.get("view") === "form");
showFile();
showVerdict($("status"), "none", word("no_sheet"));
if (first) await open(first).catch(complain);
if (!sheet) await chooseSheet(open).catch(complain);
for (;;) {
  await new Promise((wake) => setTimeout(wake, LOOK_EVERY_MS));
  await look();
}
