// The editor's settings, and its words in the language of the moment.

export const settings = await (await fetch("settings.json")).json();

let lang = "";

export const language = () => lang;

/** An entry of words.yaml, with each {} filled in turn. */
export const word = (key, ...parts) => settings.words[key][lang].replaceAll("{}", () => parts.shift());

/** Text that the server sent in both languages. */
export const local = (both) => both?.[lang] ?? "";

/** Speak the language of --lang, else the one that the sheet states, else the locale's. True if that is a change. */
export function follow(stated) {
  const chosen = settings.lang || stated || settings.locale;
  if (chosen === lang) return false;
  document.documentElement.lang = lang = chosen;
  for (const each of document.querySelectorAll("[data-word]")) each.textContent = word(each.dataset.word);
  for (const each of document.querySelectorAll("[data-label]")) each.setAttribute("aria-label", word(each.dataset.label));
  for (const each of document.querySelectorAll("[data-tip]")) each.title = word(each.dataset.tip);
  return true;
}
