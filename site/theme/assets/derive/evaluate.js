// The value of an expression tree, in N, mm and s: the counterpart of derive/evaluate.
"use strict";

Derive.evaluate = (() => {
  const { Refusal, numbers } = Derive;
  const TOLERANCE = 1e-10;

  const equal = (a, b) =>
    a === b || (typeof a === "number" && Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b)));
  const add = (a, b) => (Math.abs(a + b) < 1e-15 * Math.abs(a) ? 0 : a + b);
  const whole = (round) => (x) => (Math.abs(x - Math.round(x)) <= TOLERANCE * Math.abs(x) ? Math.round(x) : round(x));
  const snapped = (wave) => (x) => (Math.abs(wave(x)) < 1e-15 * Math.min(Math.abs(x), 10) ? 0 : wave(x));
  const [sin, cos] = [snapped(Math.sin), snapped(Math.cos)];

  function refuse(key, ...parts) {
    throw new Refusal(key, ...parts);
  }

  const divide = (a, b) => (b === 0 ? refuse("by_zero") : a / b);
  const slack = (count) => Math.min(TOLERANCE * Math.max(Math.abs(count), 1), 1e-4);
  const down = (count) => Math.floor(count + slack(count));
  const nearest = (count) => Math.sign(count) * Math.floor(Math.abs(count) + 0.5 + slack(count)) + 0;
  const inSteps = (round, unstepped) => (x, step) =>
    step === undefined ? unstepped(x) : step > 0 ? round(x / step) * step + 0 : refuse("no_value");

  function mod(x, divisor) {
    const count = divide(x, divisor);
    return count - down(count) <= slack(count) ? 0 : x - down(count) * divisor;
  }

  const logarithm = (log) => (x) => (x > 0 ? log(x) : refuse("no_value"));

  function segment(x, xs) {
    const [first, last] = [xs[0], xs.at(-1)];
    if (xs.length < 2 || xs.some((each, index) => index && each <= xs[index - 1])) refuse("bad_table");
    if (!((first <= x && x <= last) || equal(x, first) || equal(x, last))) refuse("outside_table");
    return Math.min(Math.max(xs.filter((each) => each <= x).length - 1, 0), xs.length - 2);
  }

  function interp(x, xs, ys) {
    if (xs.length !== ys.length) refuse("bad_table");
    const low = segment(x, xs);
    return ys[low] + ((ys[low + 1] - ys[low]) * (x - xs[low])) / (xs[low + 1] - xs[low]);
  }

  function lookup(key, keys, values) {
    if (keys.length !== values.length) refuse("bad_table");
    return values[keys.findIndex((known) => equal(key, known))] ?? refuse("outside_table");
  }

  function bars(text) {
    const notation = /^((?:\d{1,4}-)?D\d+(?:\+(?:\d{1,4}-)?D\d+)*)(?:-?@(\d{1,6}(?:\.\d+)?))?$/;
    const match = notation.exec(numbers.fold(text).replaceAll(" ", ""));
    if (!match || Number(match[2]) === 0) refuse("bad_bars");
    if (match[2] && match[1].includes("+") && !match[1].includes("-")) refuse("alternating_bars");
    const sizes = Derive.catalogue.bars;
    const groups = [...match[1].matchAll(/(?:(\d+)-)?(D\d+)/g)].map(([, count, size]) => ({
      count: Number(count ?? 1),
      ...(sizes[size] ?? refuse("bad_size", Object.keys(sizes).join(", "))),
    }));
    const total = (part) => groups.reduce((sum, group) => sum + group.count * part(group), 0);
    return { groups, total, spacing: match[2] && Number(match[2]) };
  }

  const RELATIONS = {
    "==": equal,
    "!=": (a, b) => !equal(a, b),
    "<=": (a, b) => a <= b || equal(a, b),
    ">=": (a, b) => a >= b || equal(a, b),
    "<": (a, b) => a < b && !equal(a, b),
    ">": (a, b) => a > b && !equal(a, b),
  };
  const AS_IN_MATH = "exp abs sign min max asin acos atan atan2 sinh cosh tanh".split(" ");
  const OPERATIONS = {
    ...Object.fromEntries(AS_IN_MATH.map((name) => [name, Math[name]])),
    "+": add,
    "-": (a, b) => add(a, -b),
    "*": (a, b) => a * b,
    "/": divide,
    "^": (a, b) => (a === 0 && b < 0 ? refuse("by_zero") : a < 0 && b % 1 ? refuse("negative_root") : a ** b),
    negate: (a) => -a,
    not: (a) => !a,
    list: (...items) => items,
    pi: () => Math.PI,
    sqrt: (x) => (x < 0 ? refuse("negative_root") : Math.sqrt(x)),
    ln: logarithm(Math.log),
    log10: logarithm(Math.log10),
    floor: inSteps(down, whole(Math.floor)),
    ceil: inSteps((count) => -down(-count), whole(Math.ceil)),
    round: inSteps(nearest, nearest),
    mod,
    sin,
    cos,
    tan: (x) => divide(sin(x), cos(x)),
    cot: (x) => divide(cos(x), sin(x)),
    interp,
    lookup,
    bar_area: (text) => bars(text).total((size) => size.area),
    bar_perimeter: (text) => bars(text).total((size) => size.perimeter),
    bar_count: (text) => bars(text).total(() => 1),
    bar_diameter: (text) => Math.max(...bars(text).groups.map((size) => size.diameter)),
    bar_spacing: (text) => bars(text).spacing ?? refuse("no_spacing"),
  };

  // The index among the arguments of an `if` of the value that it takes.
  function taken(node, values) {
    let index = 0;
    while (index < node.args.length - 1 && !value(node.args[index], values)) index += 2;
    return Math.min(index + 1, node.args.length - 1);
  }

  function value(node, values) {
    const { op, args = [] } = node;
    const of = (part) => value(part, values);
    switch (op) {
      case "literal":
        return node.value;
      case "name":
        return values.get(node.name);
      case "and":
        return args.every(of);
      case "or":
        return args.some(of);
      case "if":
        return of(args[taken(node, values)]);
      case "compare":
        return node.signs.every((sign, index) => RELATIONS[sign](of(args[index]), of(args[index + 1])));
      case "num":
        return numbers.fromBase(of(args[0]), node.unit);
    }
    const result = OPERATIONS[op](...args.map(of));
    if (typeof result === "number" && !Number.isFinite(result)) refuse(Number.isNaN(result) ? "no_value" : "overflow");
    return result;
  }

  // What `job` returns, or `otherwise` if it meets bad input.
  function attempt(job, otherwise) {
    try {
      return job();
    } catch (error) {
      if (error instanceof Refusal) return otherwise;
      throw error;
    }
  }

  // Demand over capacity; null where that would mislead.
  function ratio(node, values) {
    const link = (sign, index) => {
      const pair = node.args.slice(index, index + 2).map((side) => value(side, values));
      const [demand, capacity] = sign[0] === "<" ? pair : sign[0] === ">" ? pair.reverse() : [-1, 0];
      return demand >= 0 && capacity > demand * 1e-300 ? demand / capacity : null;
    };
    let ratios = [null];
    if (node.op === "compare") ratios = attempt(() => node.signs.map(link), [null]);
    if (node.op === "and" || node.op === "or") ratios = node.args.map((part) => ratio(part, values));
    return ratios.includes(null) ? null : (node.op === "or" ? Math.min : Math.max)(...ratios);
  }

  return { value, taken, segment, ratio, bars, attempt, OPERATIONS };
})();
