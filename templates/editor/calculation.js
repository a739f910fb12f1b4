// Keeping the report in step with the text. From a change until its result arrives, no verdict is shown as current.

import { Latest } from "./api.js";
import { known } from "./completion.js";
import { problemItem } from "./marks.js";
import { $, banner, setText, showVerdict } from "./page.js";
import { local, word } from "./words.js";

const ORDER = ["error", "ng", "warning"];
// Where a key cuts short a calculation that takes longer than this, the next waits for a pause in the typing.
const QUICK_MS = 300;
// One that takes longer than this always waits: cutting it short costs a warm process.
const SLOW_MS = 1000;

export class Calculation {
  #requests = new Latest();
  #turn = 0;
  #took = 0;

  /** pending, failed or gone; else the verdict. */
  state = "none";
  problems = [];
  /** Of the other files that the result was made from. */
  stamps = {};

  /** `panes` are text, form and report. `onLanguage` is given the one that the sheet states. */
  constructor(panes, goTo, onLanguage) {
    Object.assign(this, { panes, goTo, onLanguage });
  }

  clear() {
    this.panes.report.show();
    this.panes.form.clear();
    this.#list([]);
    [this.stamps, known.names, this.#took] = [{}, {}, 0];
  }

  /** End what is being calculated, and say that the report is not of this text. */
  outdate(state = "pending") {
    this.#requests.drop();
    this.#turn++;
    this.#show(state, word(state), true);
  }

  async run({ name, text }) {
    const { form, report } = this.panes;
    const wantsForm = !form.root.hidden && !form.isCurrent;
    const waits = this.#took > (this.state === "pending" ? QUICK_MS : SLOW_MS);
    this.outdate();
    const turn = this.#turn;
    if (waits) await new Promise((wake) => setTimeout(wake, QUICK_MS));
    if (turn !== this.#turn) return;
    const started = performance.now();
    try {
      const result = await this.#requests.ask("preview", { name, text, form: wantsForm });
      this.#took = performance.now() - started;
      this.onLanguage(result.lang);
      // An error may have stopped the reading, and the files that were not reached may yet mend it.
      this.stamps = result.report ? result.stamps : { ...this.stamps, ...result.stamps };
      if (result.form) form.build(result.form);
      this.#list(result.problems);
      if (!result.report) return this.outdate("failed");
      report.show(result.report);
      known.names = result.report.names;
      const { verdict, summary } = result.report;
      banner("unsaved", result.unsaved.length ? word("reads_unsaved", result.unsaved.join(", ")) : "");
      this.#show(verdict === "ok" && result.unsaved.length ? "warned" : verdict, local(summary), false);
    } catch (error) {
      this.#took = Math.max(this.#took, performance.now() - started);
      if (error.name === "AbortError") return;
      if (error.reason === "gone") return this.outdate("gone");
      this.#list([{ kind: "error", message: { en: error.message, ja: error.message }, ranges: [], line: 0 }]);
      this.outdate("failed");
    }
  }

  #show(state, text, isStale) {
    const { report } = this.panes;
    this.state = state;
    showVerdict($("status"), state, text);
    known.isFresh = !isStale;
    report.isStale = isStale;
    $("paper").dataset.stale = isStale ? state : "";
    if (!isStale) return;
    setText($("stale"), word(report.isEmpty ? state.replace("failed", "no_report") : `stale_${state}`));
  }

  #list(problems) {
    if (!problems.length && !this.problems.length) return;
    this.problems = problems.toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
    this.panes.text.mark(problems);
    this.panes.form.mark(problems);
    $("problems").replaceChildren(...this.problems.map((each) => problemItem(each, this.goTo)));
  }
}
