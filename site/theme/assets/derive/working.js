// The numbers line of a step, with enough digits to give its printed result: the counterpart of derive/working/step_lines.py
// and substitution.py.
"use strict";

Derive.working = (() => {
  const { numbers, evaluate } = Derive;
  const [DIGITS, MOST_DIGITS] = [4, 17];
  const PLAIN = { scale: 1 };

  // `shown` is the unit that the number is printed in. Only degrees are written out, and so keep their size.
  function literal(value, shown, digits, stated = true) {
    if (Array.isArray(value)) return { op: "list", args: value.map((item) => literal(item, shown, digits, stated)) };
    if (typeof value !== "number") return { op: "literal", value };
    const text = (stated ? numbers.operand : numbers.significant)(numbers.fromBase(value, shown), digits);
    return { op: "literal", text, unit: shown.printed, value: Number(text) * (shown.printed ? shown.scale : 1) };
  }

  const binary = (op, ...args) => ({ op, args });

  // `trials` collects the conditions that each `if` tried.
  function substituted(node, values, digits, trials = []) {
    const apply = (part) => substituted(part, values, digits, trials);
    const of = (part) => evaluate.value(part, values);
    if (node.text) return { ...literal(node.value, node.shown, MOST_DIGITS), text: node.text };
    if (node.shown) return literal(of(node), node.shown, digits, node.op !== "name" || values.stated.has(node.name));
    switch (node.op) {
      case "if": {
        const taken = evaluate.taken(node, values);
        trials.push(...node.args.slice(0, Math.min(taken, node.args.length - 2)).filter((_, index) => index % 2 === 0));
        return apply(node.args[taken]);
      }
      case "num":
        return node.factor === 1 ? apply(node.args[0]) : binary("*", apply(node.args[0]), literal(node.factor, PLAIN, digits));
      case "interp": {
        const [x, xs, ys] = node.args.map(of);
        const low = evaluate.segment(x, xs);
        const ends = (list, shown) => list.slice(low, low + 2).map((each) => literal(each, shown, digits));
        const [[x0, x1], [y0, y1]] = [ends(xs, node.axes[0]), ends(ys, node.axes[1])];
        const share = binary("/", binary("-", apply(node.args[0]), x0), binary("-", x1, x0));
        return binary("+", y0, binary("*", binary("-", y1, y0), share));
      }
      case "min":
      case "max":
        return { ...node, args: node.args.map(apply), governing: node.args.map(of).indexOf(of(node)) };
    }
    return node.args ? { ...node, args: node.args.map(apply) } : node;
  }

  // What `make` gives with the fewest digits that are enough.
  function shortest(make, isEnough) {
    for (let digits = DIGITS; digits < MOST_DIGITS; digits += 1) {
      const made = make(digits);
      if (evaluate.attempt(() => isEnough(made), false)) return made;
    }
    return make(MOST_DIGITS);
  }

  // Null where a part that `and` or `or` never reached has no value.
  function condition(node, values, make = (digits) => substituted(node, values, digits)) {
    const holds = evaluate.value(node, values);
    return evaluate.attempt(() => shortest(make, (tree) => evaluate.value(tree, values) === holds), null);
  }

  function sides(node, values, digits) {
    const isStated = (part) => part.op === "literal" || values.stated.has(part.name);
    const side = (part) => literal(evaluate.value(part, values), node.sides, digits, isStated(part));
    if (node.op === "compare" && node.sides) return { ...node, args: node.args.map(side) };
    if (["and", "or", "not"].includes(node.op)) return { ...node, args: node.args.map((part) => sides(part, values, digits)) };
    return substituted(node, values, digits);
  }

  // The forms that follow the symbols, the result in `unit` last; and how each condition of an `if` came out.
  function step(formula, values, unit) {
    const [value, tried] = [values.get(formula.result), []];
    evaluate.attempt(() => substituted(formula.tree, values, DIGITS, tried));
    const trials = tried.map((node) => ({ numbers: condition(node, values), holds: evaluate.value(node, values) }));
    if (formula.is_rule) {
      const worked = condition(formula.tree, values, (digits) => sides(formula.tree, values, digits));
      return { forms: [condition(formula.tree, values), worked].filter(Boolean), trials };
    }
    if (typeof value !== "number") return { forms: [literal(value, unit, DIGITS)], trials };
    const inner = formula.working_unit;
    const printed = (base, shown, digits) => numbers.significant(numbers.fromBase(base, shown), digits);
    const quantity = (text, shown) => ({ op: "literal", text, unit: shown.printed });
    // What was rounded to a step is not rounded again, unless it has no end.
    const inFull = shortest((count) => count, (count) => Number(printed(value, unit, count)) === Number(printed(value, unit, 11)));
    const shownDigits = ["floor", "ceil", "round"].includes(formula.tree.op) && inFull < 10 ? inFull : DIGITS;
    const result = printed(value, unit, shownDigits);
    const back = (digits) => numbers.toBase(Number(printed(value, inner, digits)), inner);
    const digits = shortest((count) => count, (count) => Number(printed(back(count), unit, shownDigits)) === Number(result));
    const target = printed(value, inner, digits);
    const line = shortest(
      (count) => substituted(formula.tree, values, count),
      (tree) => Number(numbers.significant(evaluate.value(tree, values), digits)) === Number(target),
    );
    const converts = Math.abs(inner.scale / unit.scale - 1) > 1e-9 || inner.offset !== unit.offset;
    const forms = [line.op !== "literal" && line, converts && quantity(target, inner), quantity(result, unit)];
    return { forms: forms.filter(Boolean), trials };
  }

  return { step, literal };
})();
