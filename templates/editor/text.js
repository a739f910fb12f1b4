// The text pane: CodeMirror, as it comes with NiceGUI.

import * as cm from "./codemirror/index.js";
import { complete, hover } from "./completion.js";
import { marks, setProblems } from "./marks.js";
import { pasting } from "./pasting.js";
import { contextOf, syntax } from "./syntax.js";
import { language, settings, word } from "./words.js";

const offered = (view) => view.dom.querySelector(".cm-tooltip-autocomplete li[aria-selected]");

/** As in Excel, Tab takes an offer. Enter does so only after an arrow key, or a new line might turn `m` into `mm`. */
function offerKeys() {
  let isChosen = false;
  const choose = (view) => void (isChosen = Boolean(offered(view)));
  // NiceGUI does not export CodeMirror's command for this, so the offer is clicked.
  const take = (view) => {
    const offer = offered(view);
    offer?.dispatchEvent(new MouseEvent("mousedown", { bubbles: true, cancelable: true }));
    return Boolean(offer);
  };
  const keys = [
    { key: "ArrowDown", run: choose },
    { key: "ArrowUp", run: choose },
    { key: "Tab", run: take },
    { key: "Enter", run: (view) => (isChosen && take(view)) || cm.insertNewlineKeepIndent(view) },
  ];
  const forget = cm.EditorView.updateListener.of(({ docChanged, selectionSet }) => {
    if (docChanged || selectionSet) isChosen = false;
  });
  return [cm.Prec.highest(cm.keymap.of(keys)), forget];
}

function explain(view) {
  cm.activateHover(view, view.state.selection.main.head, 1, { until: (change) => change.docChanged || change.selection });
  return true;
}

export class TextPane {
  #wording = new cm.Compartment();
  #locking = new cm.Compartment();
  #onChange;

  /** `onChange` is given each of CodeMirror's updates that changes the text. */
  constructor(parent, onChange) {
    this.#onChange = onChange;
    this.view = new cm.EditorView({ parent });
    this.lock();
  }

  get text() {
    return this.view.state.sliceDoc();
  }

  /** Another sheet, with an undo history of its own. */
  load(doc) {
    const data = [{ autocomplete: complete, commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "["] } }];
    const extensions = [
      offerKeys(),
      cm.keymap.of([{ key: "Mod-i", run: explain }]),
      cm.basicSetup,
      cm.EditorView.lineWrapping,
      cm.scrollPastEnd(),
      cm.EditorView.scrollMargins.of(() => ({ bottom: 90 })), // the list of errors opens there
      cm.EditorState.languageData.of(() => data),
      cm.EditorView.updateListener.of((update) => update.docChanged && this.#onChange(update)),
      [syntax, marks, hover, pasting, this.#wording.of([]), this.#locking.of([])],
    ];
    this.view.scrollDOM.scrollTop = 0;
    this.view.setState(cm.EditorState.create({ doc, extensions }));
    this.reword();
  }

  reword() {
    const phrases = cm.EditorState.phrases.of(language() === "ja" ? settings.words.codemirror : {});
    const label = cm.EditorView.contentAttributes.of({ "aria-label": word("text") });
    this.view.dispatch({ effects: this.#wording.reconfigure([phrases, label]) });
  }

  lock() {
    const locked = [cm.EditorState.readOnly.of(true), cm.EditorView.editable.of(false)];
    const isLoaded = this.#locking.get(this.view.state);
    this.view.dispatch({ effects: isLoaded ? this.#locking.reconfigure(locked) : cm.StateEffect.appendConfig.of(locked) });
  }

  /** One step that can be undone. The cursor stays on its line. */
  replace(text) {
    const { doc, selection } = this.view.state;
    const above = text.split("\n").slice(0, doc.lineAt(selection.main.head).number - 1);
    const anchor = Math.min(text.length, above.reduce((sum, line) => sum + line.length + 1, 0));
    const changes = { from: 0, to: doc.length, insert: text };
    this.view.dispatch({ changes, selection: { anchor }, annotations: cm.isolateHistory.of("full") });
  }

  mark(problems) {
    this.view.dispatch({ effects: setProblems.of(problems) });
  }

  goTo(number, range) {
    const { doc } = this.view.state;
    const anchor = Math.min(range?.[0] ?? doc.line(Math.min(Math.max(number, 1), doc.lines)).from, doc.length);
    this.view.dispatch({ selection: { anchor }, effects: cm.EditorView.scrollIntoView(anchor, { y: "center" }) });
    this.view.focus();
  }

  /** The line below which a call goes: the cursor's, or the sheet's last where the cursor is not in its body. */
  get insertionLine() {
    const { state } = this.view;
    const { number } = state.doc.lineAt(state.selection.main.head);
    const isInBody = state.selection.main.head > 0 && ["calc", "prose", "fence"].includes(contextOf(state, number));
    return isInBody ? number : state.doc.lines;
  }

  /** Calc lines below the line `number`, in a block of their own if need be. The first value to give is selected. */
  insert(number, lines) {
    const { state } = this.view;
    const [line, context] = [state.doc.line(number), contextOf(state, number)];
    const isInCalc = context === "calc" || (context === "fence" && /calc/i.test(line.text.normalize("NFKC")));
    const body = (isInCalc ? lines : ["", "```calc", ...lines, "```", ""]).join("\n");
    const [from, insert] = line.text.trim() ? [line.to, `\n${body}`] : [line.from, body];
    const blank = /= [["]?\?/.exec(insert);
    const head = from + (blank ? blank.index + blank[0].length : insert.length - (isInCalc ? 0 : "\n```\n".length));
    const selection = { anchor: blank ? head - 1 : head, head };
    this.view.dispatch({ changes: { from, to: line.to, insert }, selection, scrollIntoView: true });
    this.view.focus();
  }
}
