// One open sheet and its file: saving it, noticing changes on disk, and keeping what is not saved.

import { ask } from "./api.js";
import { settings } from "./words.js";

const KEEP_AFTER_MS = 300;

/**
 * Unsaved text is kept twice. The browser has it at once, and without a server; the folder has it for any browser and
 * any port. `version` is that of the file from which `text` was made.
 */
export class Sheet {
  #key;
  #turn = Promise.resolve();
  #timer;
  #release;
  #savedText;

  isKept = true;
  isTakenOver = false;

  /** `whenTakenOver` is called if another tab opens it, since two would write over each other's unsaved text. */
  static async open(name, whenTakenOver) {
    const sheet = new Sheet(name);
    const file = await ask("open", { name });
    await sheet.#claim(whenTakenOver);
    const newest = [file.draft, sheet.#inBrowser()].filter(Boolean).sort((a, b) => b.time - a.time)[0];
    const draft = newest?.text !== undefined && newest.text !== file.text ? newest : undefined;
    sheet.#savedText = file.text;
    sheet.text = draft?.text ?? file.text;
    sheet.version = draft?.version ?? file.version;
    sheet.versionOnDisk = file.version;
    sheet.restoredFrom = draft?.time;
    sheet.lang = file.lang;
    if (newest) sheet.keep();
    return sheet;
  }

  constructor(name) {
    this.name = name;
    this.#key = `unsaved ${settings.folder} ${name}`;
  }

  get isSaved() {
    return this.text === this.#savedText && this.versionOnDisk !== "";
  }

  get hasConflict() {
    return this.versionOnDisk !== "" && this.versionOnDisk !== this.version;
  }

  edit(text) {
    this.text = text;
    this.isKept = this.isSaved;
    this.#toBrowser();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.keep(), KEEP_AFTER_MS);
  }

  /** Have the folder keep the text. It never fails: `isKept` says how it went. */
  keep() {
    this.#timer = void clearTimeout(this.#timer);
    return this.#inTurn(async () => {
      if (this.isTakenOver) return;
      const { name, text, version } = this;
      await (this.isSaved ? ask("forget", { name }) : ask("keep", { name, text, version, time: Date.now() }));
      this.isKept = text === this.text;
      if (this.isSaved) this.#store(null);
    }).catch(() => {});
  }

  /** As the tab closes. A browser may refuse this for a long text, which it then has alone. */
  keepAtOnce() {
    const { name, text, version } = this;
    if (this.isKept || this.isTakenOver) return;
    navigator.sendBeacon("api/keep", JSON.stringify({ name, text, version, time: Date.now() }));
  }

  save(asUtf8 = false) {
    return this.#inTurn(async () => {
      const { name, text } = this;
      const { version } = await ask("save", { name, text, version: this.version, as_utf8: asUtf8 });
      this.version = this.versionOnDisk = version;
      this.#savedText = text;
      this.edit(this.text);
    });
  }

  /** Take the file's text in place of ours. False if ours changed meanwhile: then it stays. */
  reload() {
    const before = this.text;
    return this.#inTurn(async () => {
      const file = await ask("open", { name: this.name });
      if (this.text !== before) return false;
      this.version = this.versionOnDisk = file.version;
      this.#savedText = file.text;
      this.edit(file.text);
      return true;
    });
  }

  /** Bring `versionOnDisk` up to date, and give the stamps of `others`. */
  look(others) {
    return this.#inTurn(async () => {
      const { version, stamps } = await ask("look", { name: this.name, others });
      this.versionOnDisk = version;
      return stamps;
    });
  }

  /** Give up the unsaved text, which has been saved under another name. */
  abandon() {
    this.edit(this.#savedText);
    this.versionOnDisk ||= "abandoned";
  }

  async close() {
    if (this.#timer || !this.isKept) await this.keep();
    this.#release?.();
  }

  /** One request at a time, or a look might take our own save for a stranger's. */
  #inTurn(work) {
    const done = this.#turn.then(work);
    this.#turn = done.catch(() => {});
    return done;
  }

  #claim(whenTakenOver) {
    return new Promise((granted) => {
      const hold = () => new Promise((release) => granted((this.#release = release)));
      navigator.locks.request(this.#key, { steal: true }, hold).catch(() => {
        this.isTakenOver = true;
        whenTakenOver(this);
        granted();
      });
    });
  }

  /** Where all is saved, a time alone outdates the folder's draft until that is forgotten. */
  #toBrowser() {
    const time = Date.now();
    this.#store(this.isSaved ? { time } : { text: this.text, version: this.version, time });
  }

  #store(draft) {
    try {
      localStorage.removeItem(this.#key);
      if (draft) localStorage.setItem(this.#key, JSON.stringify(draft));
    } catch {
      // Full or forbidden. The folder still keeps it, and the tab asks before closing until it has.
    }
  }

  #inBrowser() {
    try {
      return JSON.parse(localStorage.getItem(this.#key));
    } catch {
      return null;
    }
  }
}
