// A result drawn along a member. A line is a list of stretches, each with `from`, `to` and a function `at` that is smooth on it.
"use strict";

Derive.diagrams = (() => {
  const { numbers, element } = Derive;
  const [WIDTH, HEIGHT, SIDE, TOP, SAMPLES] = [300, 140, 8, 20, 32];

  function svg(name, attributes, ...children) {
    const made = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
    made.append(...children);
    return made;
  }

  // Each end is taken from just inside, so that a jump shows both its sides.
  function sampled({ from, to, at }) {
    const share = (index) => Math.min(Math.max(index / SAMPLES, 1e-8), 1 - 1e-8);
    return Array.from({ length: SAMPLES + 1 }, (_, index) => from + (to - from) * share(index)).map((x) => ({ x, y: at(x), at }));
  }

  // The greatest (`sign` 1) or least value, sought between the samples too.
  function extreme(stretches, sign) {
    const peaks = stretches.map((points) => {
      const index = points.reduce((best, each, place) => (sign * each.y > sign * points[best].y ? place : best), 0);
      const { at } = points[index];
      let [low, high] = [(points[index - 1] ?? points[index]).x, (points[index + 1] ?? points[index]).x];
      for (let round = 0; round < 40; round += 1) {
        const [one, other] = [(2 * low + high) / 3, (low + 2 * high) / 3];
        [low, high] = sign * at(one) < sign * at(other) ? [one, high] : [low, other];
      }
      return { x: low, y: at(low) };
    });
    return peaks.reduce((best, each) => (sign * each.y > sign * best.y ? each : best));
  }

  function figure({ name, along, downward, lines }, unitOf) {
    const [symbol, unit, across] = [Derive.catalogue.symbols.get(name), unitOf(name), unitOf(along)];
    const drawn = lines.map((line) => line.map(sampled));
    const [most, least] = [1, -1].map((sign) => extreme(drawn.flat(), sign));
    const [high, low, length] = [Math.max(most.y, 0), Math.min(least.y, 0), lines[0].at(-1).to];
    const placeX = (x) => (SIDE + ((WIDTH - 2 * SIDE) * x) / length).toFixed(1);
    const placeY = (y) => TOP + (HEIGHT - 2 * TOP) * (high === low ? 0.5 : (downward ? y - low : high - y) / (high - low));
    const outline = (line) => `M${placeX(0)} ${placeY(0)}${line.flat().map(({ x, y }) => `L${placeX(x)} ${placeY(y).toFixed(1)}`).join("")}L${placeX(length)} ${placeY(0)}`;
    // Seven digits first, so that what the samples fall short by cannot tip a half.
    const printed = (value, shown) => numbers.significant(Number(numbers.fromBase(value, shown).toPrecision(7))).replace("-", "−");
    const label = ({ x, y }) => {
      const anchor = x < 0.15 * length ? "start" : x > 0.85 * length ? "end" : "middle";
      return svg("text", { x: placeX(x), y: placeY(y) + (y > 0 === downward ? 15 : -6), "text-anchor": anchor }, printed(y, unit));
    };
    const marks = [0, ...lines[0].map((stretch) => stretch.to)].map((x) => `M${placeX(x)} ${placeY(0) - 3}v6`).join("");
    const picture = svg(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": symbol.meaning },
      ...drawn.map((line) => svg("path", { class: "area", d: outline(line) })),
      svg("path", { class: "member", d: `M${placeX(0)} ${placeY(0)}H${placeX(length)}${marks}` }),
      ...[most.y > 1e-6 * (high - low) && most, least.y < -1e-6 * (high - low) && least].filter(Boolean).map(label),
    );
    const reach = Derive.phrase(downward ? "drawn_down" : "drawn_up", `${printed(length, across)} ${across.printed}`.trim());
    const caption = [Derive.maths(symbol.maths), unit.printed && ` [${unit.printed}] `, element("small", {}, reach)];
    return element("figure", {}, picture, element("figcaption", {}, caption));
  }

  // A case's formulas along its member. Any other input of that dimension, such as a load's place, may be a corner.
  function ofCase({ along, to, formulas, downward }, given) {
    const { chain, catalogue } = Derive;
    const length = given.get(to);
    if (!(length > 0)) return [];
    const isLike = (name) => name !== along && catalogue.symbols.get(name).dimension === catalogue.symbols.get(along).dimension;
    const corners = [...given].filter(([name, value]) => isLike(name) && value > 0 && value < length).map(([, value]) => value);
    const ends = [...new Set([0, ...corners, length])].sort((one, other) => one - other);
    return formulas.flatMap((name) => {
      const [formula, values] = [catalogue.formulas.get(name), new Map([...given, [along, 0]])];
      const found = chain.find(formula, values);
      const at = (x) => chain.run(found, values.set(along, x)).values.get(formula.result);
      const line = ends.slice(1).map((end, index) => ({ from: ends[index], to: end, at }));
      return found.missing.size ? [] : [{ name: formula.result, along, downward: downward.includes(name), lines: [line] }];
    });
  }

  // One that has no value somewhere is left out.
  const figures = (diagrams, unitOf) => diagrams.flatMap((each) => Derive.evaluate.attempt(() => [figure(each, unitOf)], []));

  return { ofCase, figures };
})();
