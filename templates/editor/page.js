// Pieces of the page. Whatever is passed as a child stays text.

import { word } from "./words.js";

export const $ = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

/** Setting the same text again would lay it out again, and have a screen reader repeat it. */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/** One line above the panes. `actions` are functions, by the word on their button. Without `text` it goes. */
export function banner(name, text = "", actions = {}, kind = "") {
  const old = $(`banner-${name}`);
  if (old?.firstChild.textContent === text) return;
  old?.remove();
  if (!text) return;
  const buttons = Object.entries(actions).map(([key, onclick]) => element("button", { onclick }, word(key)));
  $("banners").append(element("div", { id: `banner-${name}`, className: kind }, element("span", {}, text), ...buttons));
}

/** A banner that its reader closes. */
export const tell = (name, text, actions = {}, kind = "") =>
  banner(name, text, { ...actions, close: () => banner(name) }, kind);

export const complain = (error, actions = {}) => tell("failure", error.message, actions, "bad");

export function showVerdict(target, verdict, text) {
  target.dataset.verdict = verdict;
  setText(target, text);
}

export function showDialog(dialog) {
  failIn(dialog);
  for (const other of document.querySelectorAll("dialog[open]")) if (other !== dialog) other.close();
  if (!dialog.open) dialog.showModal();
}

/** Show an error in a dialog, or clear it. One that only says that a request was dropped is none. */
export function failIn(dialog, error) {
  if (error?.name !== "AbortError") dialog.querySelector(".failure")?.replaceChildren(error?.message ?? "");
}

export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

for (const button of document.querySelectorAll("[data-close]")) button.onclick = () => button.closest("dialog").close();

for (const list of document.querySelectorAll(".choices")) {
  list.onkeydown = ({ key, target }) => {
    const next = { ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling" }[key];
    if (!next) return true;
    target.closest("li")[next]?.firstChild.focus();
    return false;
  };
}
