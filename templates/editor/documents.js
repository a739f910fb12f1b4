// Files in and out: exports, batches, and reports to verify.

import { Failure, Latest, ask, bytesOf } from "./api.js";
import { $, banner, complain, download, element, failIn, showDialog, showVerdict } from "./page.js";
import { fill } from "./report.js";
import { local, settings, word } from "./words.js";

const exporting = new Latest();
const batching = new Latest();
const verifying = new Latest();
let runAgain;

/** A job's result for the text that is on screen when it arrives. If that has changed, the job is done again. */
async function forTextOnScreen(requests, job, sheet, parts) {
  for (;;) {
    const { name, text } = sheet;
    const result = await requests.ask(job, { name, text, ...parts });
    if (text === sheet.text) return result;
  }
}

export async function exportReport(sheet, button) {
  const cancel = () => (exporting.drop(), banner("export"));
  banner("failure");
  banner("export", word("exporting", button.textContent), { cancel }, "floating");
  try {
    const { name, content } = await forTextOnScreen(exporting, "export", sheet, { extension: button.value });
    download(name, bytesOf(content));
  } catch (error) {
    if (error.name === "AbortError") return;
    complain(error);
  }
  banner("export");
}

/** What was being made is of a sheet, or of a text, that is no longer on screen. */
export function outdate({ isOtherSheet = false } = {}) {
  $("batch-dialog").close();
  if (!isOtherSheet) return;
  exporting.drop();
  banner("export");
}

/** A file that the sheet reads has changed. */
export const refresh = () => $("batch-dialog").open && runAgain();

function upload(file) {
  return new Promise((done, failed) => {
    if (file.size > settings.upload_limit) throw new Failure(word("too_large", file.name, settings.upload_limit / 1e6));
    const reader = new FileReader();
    reader.onload = () => done({ file: file.name, content: file.size ? reader.result.split(",").at(-1) : "" });
    reader.onerror = () => failed(new Failure(word("unreadable", file.name)));
    reader.readAsDataURL(file);
  });
}

export async function runBatch(sheet, file) {
  if (!sheet) throw new Failure(word("open_first"));
  const [dialog, table, options] = [$("batch-dialog"), await upload(file), $("batch-options").querySelector("form")];
  let chosen, verdict;

  async function work(extension, progress, use) {
    showVerdict($("batch-status"), "pending", progress);
    failIn(dialog);
    try {
      await use(await forTextOnScreen(batching, "batch", sheet, { ...table, ...chosen, extension }));
    } catch (error) {
      if (error.name === "AbortError") return;
      failIn(dialog, error);
      if (extension === ".html") $("batch-options").open = true;
    }
    showVerdict($("batch-status"), ...verdict);
  }

  function show(hasResult) {
    $("batch-report").style.visibility = hasResult ? "" : "hidden";
    for (const button of $("batch-exports").querySelectorAll("button")) button.disabled = !hasResult;
  }

  function run() {
    chosen = { ...Object.fromEntries(new FormData(options)), sheet_units: options.sheet_units.checked };
    runAgain = run;
    verdict = ["failed", word("failed")];
    show(false);
    work(".html", word("pending"), async (result) => {
      const asked = chosen;
      await fill($("batch-report"), new TextDecoder().decode(bytesOf(result.content)));
      if (asked !== chosen) throw new DOMException("", "AbortError");
      verdict = [result.verdict, local(result.summary)];
      if (result.unsaved.length) failIn(dialog, new Failure(word("reads_unsaved", result.unsaved.join(", "))));
      show(true);
    });
  }

  for (const button of $("batch-exports").querySelectorAll("button")) {
    const progress = word("exporting", button.textContent);
    button.onclick = () => work(button.value, progress, ({ name, content }) => download(name, bytesOf(content)));
  }
  options.reset();
  options.onsubmit = () => (run(), false);
  dialog.onclose = () => dialog.open || batching.drop();
  $("batch-options").open = false;
  $("batch-title").textContent = word("batch_title", file.name);
  showDialog(dialog);
  run();
}

export async function verifyReport(file) {
  const [dialog, report] = [$("verify-dialog"), await upload(file)];
  $("verify-title").textContent = word("verify_title", file.name);
  $("verify-details").replaceChildren();
  showVerdict($("verify-status"), "pending", word("pending"));
  dialog.onclose = () => dialog.open || verifying.drop();
  showDialog(dialog);
  try {
    const { holds, headline, details } = await verifying.ask("verify", report);
    // Not the green of OK: a report that agrees with its record may well be NG.
    showVerdict($("verify-status"), holds ? "verified" : "ng", local(headline));
    $("verify-details").replaceChildren(...details.map((each) => element("li", {}, local(each))));
  } catch (error) {
    if (error.name !== "AbortError") showVerdict($("verify-status"), "failed", word("failed"));
    failIn(dialog, error);
  }
}

async function useDropped(sheet, files) {
  if (files.length !== 1) throw new Failure(word("one_file"));
  const [file] = files;
  if (/\.(pdf|docx|html?|json)$/i.test(file.name)) return verifyReport(file);
  if (/\.xlsx$/i.test(file.name) && (await ask("is_report", await upload(file))).is_report) return verifyReport(file);
  if (/\.(csv|tsv|txt|xls[xm]?)$/i.test(file.name)) return runBatch(sheet, file);
  throw new Failure(word("unknown_file", file.name));
}

/** Take files that are dropped on any of `pages`, before CodeMirror would paste them or the browser open them. */
export function acceptDrops(pages, currentSheet) {
  const on = (name, handle) => {
    const listener = (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event);
    };
    for (const page of pages) page.addEventListener(name, listener, true);
  };
  let leaving;
  on("dragover", () => {
    $("drop").hidden = false;
    clearTimeout(leaving);
    leaving = setTimeout(() => ($("drop").hidden = true), 600);
  });
  on("drop", ({ dataTransfer }) => {
    $("drop").hidden = true;
    banner("failure");
    useDropped(currentSheet(), [...dataTransfer.files]).catch(complain);
  });
}
