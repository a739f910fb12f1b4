// The search box, the language switch and the gallery's previews.
"use strict";

(() => {
  const MOST_RESULTS = 40;
  const lang = document.documentElement.lang;
  const [box, toggle] = [document.querySelector(".md-search"), document.getElementById("__search")];
  const [input, list, summary] = ["input", "ol", ".md-search-result__meta"].map((part) => box.querySelector(part));
  const root = new URL(box.dataset.root + "/", location.href);
  const fold = (text) => text.normalize("NFKC").toLowerCase();
  let ranked;

  function element(name, className, ...children) {
    const made = Object.assign(document.createElement(name), { className });
    made.append(...children);
    return made;
  }

  // The index is a script, because a page opened from a disk cannot fetch.
  function load() {
    if (ranked) return;
    ranked = () => [];
    window.deriveSearchIndex = (index) => {
      ranked = Derive.ranked = Derive.searchIn(index);
      search();
    };
    document.head.append(Object.assign(document.createElement("script"), { src: new URL("assets/derive/search-index.js", root) }));
  }

  // One hit for each page. The manual's other language is shown only where its own has nothing.
  function hits(query) {
    const entries = ranked(query).map((each) => each.entry);
    const hasOwn = entries.some((entry) => Object.keys(entry.pages).join() === lang);
    const found = new Map();
    for (const { pages, texts } of entries.filter((entry) => !hasOwn || lang in entry.pages)) {
      const page = pages[lang] ?? Object.values(pages)[0];
      if (!found.has(page.url)) found.set(page.url, { ...page, text: page.text || (texts.text?.[0] ?? "") });
    }
    return [...found.values()];
  }

  function excerpt(text, word) {
    const start = Math.max(fold(text).indexOf(word) - 40, 0);
    return (start ? "…" : "") + text.slice(start, start + 140) + (text.length > start + 140 ? "…" : "");
  }

  function result(page, words) {
    const parts = [element("h2", "", page.title), element("p", "label", page.label), element("p", "", excerpt(page.text, words[0]))];
    const link = element("a", "md-search-result__link", element("article", "md-search-result__article md-typeset", ...parts));
    link.href = new URL(page.url, root);
    return element("li", "md-search-result__item", link);
  }

  function search() {
    const words = fold(input.value).split(/\s+/).filter(Boolean);
    const found = words.length ? hits(input.value) : [];
    list.replaceChildren(...found.slice(0, MOST_RESULTS).map((page) => result(page, words)));
    summary.textContent = words.length ? box.dataset.found.replace("{}", found.length) : box.dataset.prompt;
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

  // A browser ignores loading="lazy" on a disk, and would lay out every report at once.
  const previews = new IntersectionObserver((seen) => {
    for (const { target } of seen.filter((each) => each.isIntersecting)) {
      target.firstChild.src = target.firstChild.dataset.src;
      previews.unobserve(target);
    }
  });
  document.querySelectorAll(".gallery .preview").forEach((each) => previews.observe(each));

  // The other language opens on the same case and section.
  const other = document.querySelector(".language");
  for (const moment of ["click", "focus", "pointerenter"]) {
    other.addEventListener(moment, () => Object.assign(other, { search: location.search, hash: location.hash }));
  }
})();
