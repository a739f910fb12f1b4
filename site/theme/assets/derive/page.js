// Search and the language switch.
// Search matches substrings: Japanese has no spaces to split at, and a number such as 解8.9 must stay whole.
"use strict";

(() => {
  const MOST_RESULTS = 40;
  const lang = document.documentElement.lang;
  const [box, toggle] = [document.querySelector(".md-search"), document.getElementById("__search")];
  const [input, list, summary] = ["input", "ol", ".md-search-result__meta"].map((part) => box.querySelector(part));
  const root = new URL(box.dataset.root + "/", location.href);
  const fold = (text) => text.normalize("NFKC").toLowerCase();
  let entries;

  function element(name, className, ...children) {
    const made = Object.assign(document.createElement(name), { className });
    made.append(...children);
    return made;
  }

  // The index is a script, because a page opened from a disk cannot fetch.
  function load() {
    if (entries) return;
    entries = [];
    window.deriveSearchIndex = (index) => {
      const folded = (entry, key) => fold(Object.values(entry.pages).map((page) => page[key]).join("\n"));
      entries = index.map((entry) => ({ ...entry, head: folded(entry, "title") + "\n" + folded(entry, "label"), body: folded(entry, "text") }));
      search();
    };
    document.head.append(Object.assign(document.createElement("script"), { src: new URL("assets/derive/search-index.js", root) }));
  }

  // A word that ends in a digit scores more where no digit follows: 解8.1 comes before 解8.10.
  function score(entry, words) {
    let total = entry.weight + (lang in entry.pages ? 1 : 0);
    for (const word of words) {
      const whole = (text) => text.split(word).slice(1).some((rest) => !/^[\w']/.test(rest));
      if (entry.head.includes(word)) total += whole(entry.head) ? 20 : 10;
      else if (entry.body.includes(word)) total += whole(entry.body) ? 2 : 1;
      else return 0;
    }
    return total;
  }

  function excerpt(text, word) {
    const start = Math.max(fold(text).indexOf(word) - 40, 0);
    return (start ? "…" : "") + text.slice(start, start + 140) + (text.length > start + 140 ? "…" : "");
  }

  function result({ pages }, words) {
    const page = pages[lang] || Object.values(pages)[0];
    const parts = [element("h2", "", page.title), element("p", "label", page.label), element("p", "", excerpt(page.text, words[0]))];
    const link = element("a", "md-search-result__link", element("article", "md-search-result__article md-typeset", ...parts));
    link.href = new URL(page.url, root);
    return element("li", "md-search-result__item", link);
  }

  function search() {
    const words = fold(input.value).split(/\s+/).filter(Boolean);
    const scored = words.length ? entries.map((entry) => [score(entry, words), entry]).filter(([points]) => points) : [];
    scored.sort((one, other) => other[0] - one[0]);
    list.replaceChildren(...scored.slice(0, MOST_RESULTS).map(([, entry]) => result(entry, words)));
    summary.textContent = words.length ? box.dataset.found.replace("{}", scored.length) : box.dataset.prompt;
  }

  function open() {
    load();
    if (!toggle.checked) toggle.click();
  }

  function close() {
    if (toggle.checked) toggle.click();
  }

  input.addEventListener("focus", open);
  input.addEventListener("input", () => (open(), search()));
  toggle.addEventListener("change", () => toggle.checked && setTimeout(() => toggle.checked && !box.matches(":focus-within") && input.focus(), 150));
  box.querySelector("form").addEventListener("submit", (event) => (event.preventDefault(), list.querySelector("a")?.click()));
  list.addEventListener("click", close);
  document.addEventListener("focusin", (event) => box.contains(event.target) || event.target === toggle || close());
  document.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (toggle.checked && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      const stops = [input, ...list.querySelectorAll("a")];
      stops[stops.indexOf(document.activeElement) + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    } else if (toggle.checked && event.key === "Escape") {
      close();
      document.activeElement.blur();
    } else if (event.key === "/" && !event.target.matches("input[type=text], select, textarea")) {
      open();
      input.focus();
    } else return;
    event.preventDefault();
  });

  // The other language opens on the same case and section.
  const other = document.querySelector(".language");
  for (const moment of ["click", "focus", "pointerenter"]) {
    other.addEventListener(moment, () => Object.assign(other, { search: location.search, hash: location.hash }));
  }
})();
