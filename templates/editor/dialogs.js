// Choosing a sheet, saving a copy, and finding a formula.

import { ask } from "./api.js";
import { $, element, failIn, showDialog, tell } from "./page.js";
import { language, local, settings, word } from "./words.js";

/** An event's handler, which shows in its dialog what went wrong. */
function attempt(dialog, work) {
  return async (event) => {
    event.preventDefault();
    try {
      await work();
    } catch (error) {
      failIn(dialog, error);
    }
  };
}

function freeName(stem, taken) {
  let name = `${stem}.md`;
  for (let number = 2; taken.includes(name); number++) name = `${stem}_${number}.md`;
  return name;
}

/** `open` is given a sheet's name. It closes the dialog when it succeeds. */
export async function chooseSheet(open, current) {
  const dialog = $("sheets-dialog");
  const { sheets, starters } = await ask("listing");
  const items = sheets.map((name) => {
    const button = element("button", { onclick: attempt(dialog, () => open(name)), ariaCurrent: name === current }, name);
    return element("li", {}, button);
  });
  $("folder").textContent = settings.folder;
  $("sheet-list").replaceChildren(...(items.length ? items : [element("li", { className: "quiet" }, word("no_sheets"))]));

  const rank = ({ name, lang }) => 2 * (lang !== language()) + !name.startsWith("starter");
  starters.sort((a, b) => rank(a) - rank(b));
  $("starters").replaceChildren(...starters.map(({ name, title }) => element("option", { value: name }, title || name)));
  $("starters").selectedIndex = 0;
  let offered = ($("new-name").value = "");
  $("starters").onchange = () => {
    const stem = $("starters").value.replace(/^starter.*/, "sheet");
    if ($("new-name").value === offered) $("new-name").value = offered = freeName(stem, sheets);
  };
  $("starters").onchange();
  $("starters").onkeydown = ({ key }) => key !== "Enter" || ($("new-name").select(), $("new-name").focus(), false);
  $("create").onsubmit = attempt(dialog, async () => {
    const { name, differing } = await ask("create", { name: $("new-name").value, starter: $("starters").value });
    await open(name);
    if (differing.length) tell("file", word("kept_differing", differing.join(", ")));
  });
  showDialog(dialog);
  ($("sheet-list").querySelector("[aria-current=true]") ?? $("sheet-list").querySelector("button") ?? $("starters")).focus();
}

export function saveCopy(sheet, open) {
  const dialog = $("copy-dialog");
  $("copy-name").value = sheet.name.replace(/\.md$/i, "_2.md");
  dialog.querySelector("form").onsubmit = attempt(dialog, async () => {
    const { name } = await ask("save_copy", { name: $("copy-name").value, text: sheet.text });
    sheet.abandon();
    await open(name);
  });
  showDialog(dialog);
}

export function findFormula(sheet, pane) {
  const [dialog, input] = [$("find-dialog"), $("words")];
  let searched, shown;

  const insert = (id) =>
    attempt(dialog, async () => {
      const [{ name, text }, line] = [sheet, pane.insertionLine];
      const { lines } = await ask("insertion", { name, text, formula_id: id, line });
      if (text !== pane.text || !dialog.open) return;
      dialog.close();
      pane.insert(line, lines);
    });

  function item({ id, title, cite, equation }) {
    const head = [element("b", {}, local(title)), element("span", { className: "quiet" }, `${id} · ${local(cite)}`)];
    return element("li", {}, element("button", { onclick: insert(id) }, ...head, element("code", {}, equation)));
  }

  /** After the one `before`, which is not dropped: the first has to load the catalogue for all the rest. */
  async function search(before) {
    await before;
    const words = input.value;
    if (words === shown) return true;
    $("found-count").textContent = word("searching");
    try {
      const { count, found } = await ask("search", { name: sheet.name, text: sheet.text, words });
      shown = words;
      $("found").replaceChildren(...found.map(item));
      $("found").scrollTop = 0;
      $("found-count").textContent = count ? word("found", found.length, count) : word("none_found");
      failIn(dialog);
      return true;
    } catch (error) {
      failIn(dialog, error);
      return false;
    }
  }

  input.placeholder = word("find_example");
  input.oninput = () => (searched = search(searched));
  input.onkeydown = async (event) => {
    if (event.isComposing || !["ArrowDown", "Enter"].includes(event.key)) return;
    event.preventDefault();
    const first = (await searched) && $("found").querySelector("button");
    if (first) event.key === "Enter" ? first.click() : first.focus();
  };
  showDialog(dialog);
  input.select();
  searched = search();
}
