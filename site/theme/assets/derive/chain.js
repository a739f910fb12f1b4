// Which formulas a call runs, and running them: the counterpart of derive/catalogue/chain.py and compiled.py.
"use strict";

Derive.chain = (() => {
  const { Refusal, evaluate } = Derive;
  const MAX_DEPTH = 100;

  // An input comes from what is given, else its default value, else the source's formula for it.
  function find(called, given) {
    const { formulas, symbols } = Derive.catalogue;

    function add(formula, outer, found) {
      const waiting = [...outer, formula.result];
      const atHand = (name) => given.has(name) && !waiting.includes(name);
      for (const name of formula.inputs) {
        const { provider, usually_given } = symbols.get(name);
        if (found.steps.has(name) || found.defaults.has(name) || found.missing.has(name)) continue;
        if (atHand(name)) found.taken.add(name);
        else if (formula.defaults.has(name)) found.defaults.set(name, formula.defaults.get(name));
        else if (!provider || waiting.includes(name) || waiting.length >= MAX_DEPTH) found.missing.add(name);
        else if (!usually_given) add(formulas.get(provider), waiting, found);
        else {
          const trial = add(formulas.get(provider), waiting, copyOf(found));
          if (trial.missing.size) found.missing.add(name);
          else Object.assign(found, trial, { missing: found.missing });
        }
      }
      formula.range_inputs.filter(atHand).forEach((name) => found.taken.add(name));
      found.steps.set(formula.result, formula);
      return found;
    }

    return add(called, [], copyOf({}));
  }

  function copyOf({ steps, taken, defaults }) {
    return { steps: new Map(steps), taken: new Set(taken), defaults: new Map(defaults), missing: new Set() };
  }

  // Every name that a call may be given.
  function accepted(called) {
    const { formulas, symbols } = Derive.catalogue;
    const [found, pending] = [new Set(), new Set([called])];
    for (const formula of pending) {
      for (const name of [...formula.inputs, ...formula.range_inputs]) found.add(name);
      for (const name of formula.inputs) {
        const { provider } = symbols.get(name);
        if (provider && name !== called.result && !formula.defaults.has(name)) pending.add(formulas.get(provider));
      }
    }
    found.delete(called.result);
    return [...found];
  }

  // The first spelling of a choice, which is the one that the trees hold. Any other value is left as it is.
  function choice(symbol, value) {
    if (typeof value !== "string") return value;
    const plain = (text) => text.normalize("NFKC").toLowerCase().replace(/\s/g, "");
    return symbol.spellings?.find((group) => group.map(plain).includes(plain(value)))?.[0] ?? value;
  }

  function admit(symbol, value) {
    const within = (x) => (symbol.low ?? -Infinity) <= x && x <= (symbol.high ?? Infinity);
    for (const item of [value].flat()) {
      if (typeof item === "string") {
        if (symbol.choices.length && !symbol.choices.includes(item)) throw new Refusal("bad_choice", symbol.choices.join(", "));
      } else if (!within(item)) {
        const percent = symbol.is_ratio && within(item / 100);
        throw new Refusal(percent ? "impossible_ratio" : "impossible", { markup: symbol.maths }, { markup: symbol.bounds });
      }
    }
  }

  // Every value by name (`values.stated` names those that are not results), the ranges that were left or could not be
  // checked, and what each numerical model gave.
  function run(chain, given) {
    const values = new Map([...chain.defaults, ...[...chain.taken].map((name) => [name, given.get(name)])]);
    values.stated = new Set(values.keys());
    const known = (condition) => condition.names.every((name) => values.has(name));
    const [steps, outside, unchecked, outcomes] = [[...chain.steps.values()], [], [], new Map()];
    for (const formula of steps) {
      try {
        for (const need of formula.requirements.filter(known)) {
          if (evaluate.value(need.tree, values)) continue;
          throw need.maths ? new Refusal("unmet", { markup: need.maths }, need.message) : new Refusal("blank_cell", need.blank);
        }
        if (formula.model) outcomes.set(formula.name, Derive.models[formula.model](Object.fromEntries(formula.inputs.map((name) => [name, values.get(name)]))));
        const value = formula.model ? outcomes.get(formula.name).value : evaluate.value(formula.tree, values);
        values.set(formula.result, choice(Derive.catalogue.symbols.get(formula.result), value));
        for (const range of formula.valid) {
          if (!known(range)) unchecked.push({ formula, range });
          else if (!evaluate.value(range.tree, values)) outside.push({ formula, range });
        }
        if (formula !== steps.at(-1)) admit(Derive.catalogue.symbols.get(formula.result), values.get(formula.result));
      } catch (error) {
        throw Object.assign(error, { formula });
      }
    }
    return { steps, values, outside, unchecked, outcomes };
  }

  return { find, accepted, choice, admit, run };
})();
