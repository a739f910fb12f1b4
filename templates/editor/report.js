// A report in a frame that runs no script. Only the blocks that changed are drawn again, so it stays where it is.

import { settings } from "./words.js";

const PREVIEW_STYLE = `
  body { margin: 1.2rem auto; }
  .step { content-visibility: auto; contain-intrinsic-height: auto 3em; }
  [tabindex], [data-place], .summary tr:has(a) { cursor: pointer; }
  .step:hover, .summary tr:has(a):hover, td[data-place]:hover { background: #f0f5fa; }
  :focus-visible { outline: 2px solid #1f4e79; }
  .stale .verdict.verdict.verdict { border-color: #999; background: none; color: #999; text-decoration: line-through; }
`;

/** The frame's document, once it holds `html`. Its links lead nowhere but within it. */
export function fill(frame, html) {
  return new Promise((done) => {
    frame.onload = () => {
      const page = frame.contentDocument;
      if (page.URL !== "about:srcdoc") return;
      page.addEventListener("click", (event) => {
        const address = event.target.closest("a")?.getAttribute("href");
        if (address !== undefined) event.preventDefault();
        if (address?.startsWith("#")) page.getElementById(address.slice(1))?.scrollIntoView({ block: "center" });
      });
      done(page);
    };
    frame.srcdoc = html;
  });
}

export class ReportPane {
  #drawn = [];
  #places = {};

  /** `goTo` is given the file and the line of what was clicked. */
  static async create(frame, goTo) {
    const style = `<style>${settings.report_style}${PREVIEW_STYLE}</style>`;
    return new ReportPane(await fill(frame, `<!DOCTYPE html>${style}<body class="derive"><article></article>`), goTo);
  }

  constructor(page, goTo) {
    this.page = page;
    this.article = page.querySelector("article");
    const follow = ({ target }) => {
      const place = this.#placeOf(target);
      if (place?.line) goTo(place);
    };
    page.addEventListener("click", (event) => page.getSelection().isCollapsed && follow(event));
    page.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.target.closest("a")) return;
      event.preventDefault();
      follow(event);
    });
  }

  get isEmpty() {
    return !this.#drawn.length;
  }

  set isStale(isStale) {
    this.page.documentElement.classList.toggle("stale", isStale);
  }

  reveal(step) {
    this.page.getElementById(`step-${step}`)?.scrollIntoView({ block: "center" });
  }

  show({ lang = "", blocks = [], places = {} } = {}) {
    const spare = new Map();
    for (const each of this.#drawn) spare.set(each.html, [...(spare.get(each.html) ?? []), each]);
    const unchanged = blocks.map((html) => spare.get(html)?.shift());
    const outdated = new Set([...spare.values()].flat().flatMap((each) => each.nodes));
    this.#drawn = blocks.map((html, index) => unchanged[index] ?? { html, nodes: this.#nodesOf(html, outdated) });
    this.#places = places;
    for (const node of outdated) node.remove();
    let next = this.article.firstChild;
    for (const node of this.#drawn.flatMap((each) => each.nodes)) {
      if (node === next) next = next.nextSibling;
      else this.article.insertBefore(node, next);
    }
    if (this.article.lang !== lang) this.article.lang = lang;
  }

  /**
   * The report's writer has escaped all of the sheet's text. A step out of sight is not laid out, and has the height
   * that it had last, so an `outdated` one is filled anew and not replaced.
   */
  #nodesOf(html, outdated) {
    const template = this.page.createElement("template");
    template.innerHTML = html;
    for (const step of template.content.querySelectorAll("[id^=step-]")) step.tabIndex = 0;
    return [...template.content.childNodes].map((node) => {
      const old = node.id && this.page.getElementById(node.id);
      if (!outdated.has(old) || !old.cloneNode().isEqualNode(node.cloneNode())) return node;
      outdated.delete(old);
      old.replaceChildren(...node.childNodes);
      return old;
    });
  }

  #placeOf(target) {
    const stepIn = (part) => part?.querySelector("[id^=step-], a[href^='#step-']");
    const step = target.closest("a[href^='#step-'], [id^=step-]") ?? stepIn(target.closest("td")) ?? stepIn(target.closest("tr"));
    const key = step ? step.id || step.getAttribute("href").slice(1) : target.closest("[data-place]")?.dataset.place;
    const block = this.#drawn.findIndex(({ nodes }) => nodes.some((node) => node.contains(target)));
    return this.#places[key] ?? this.#places[`block ${block}`];
  }
}
