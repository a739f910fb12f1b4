// The numerical models that take lists: the counterparts of derive/models/continuous.py and column.py. Their laws are the
// catalogue's own formulas. Each gives its value, and perhaps tables, diagrams, warnings and failures.
"use strict";

Derive.models = (() => {
  const { Refusal, evaluate } = Derive;
  const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
  const upTo = (count) => Array.from({ length: count }, (_, index) => index);
  const greatest = (items, size) => items.reduce((best, each) => (size(each) > size(best) ? each : best));
  const named = (name) => ({ markup: Derive.catalogue.symbols.get(name).maths });

  // `given`, with the results of these formulas one after another.
  function worked(laws, given) {
    const values = new Map(Object.entries(given));
    for (const law of laws.map((name) => Derive.catalogue.formulas.get(name))) values.set(law.result, evaluate.value(law.tree, values));
    return Object.fromEntries(values);
  }

  class Beam {
    static MOST_SPANS = 20;

    constructor(inputs) {
      this.lengths = inputs.L_i;
      const count = (this.count = this.lengths.length);
      if (count > Beam.MOST_SPANS) throw new Refusal("most_entries", named("L_i"), String(Beam.MOST_SPANS));
      const forEachSpan = (name) => {
        if (![1, count].includes(inputs[name].length)) throw new Refusal("one_for_each_span", named(name), String(count));
        return upTo(count).map((span) => inputs[name][span] ?? inputs[name][0]);
      };
      this.hasPatterns = "q_i" in inputs;
      this.permanent = forEachSpan(this.hasPatterns ? "g_i" : "w_i");
      this.variable = this.hasPatterns ? forEachSpan("q_i") : this.lengths.map(() => 0);
      this.stiffnesses = forEachSpan("k_i");
      this.unknown = upTo(count + 1).slice(inputs.left_end === "fixed" ? 0 : 1, inputs.right_end === "fixed" ? count + 1 : count);
      const alone = (span) => this.solved(this.variable.map((load, each) => (each === span ? load : 0)));
      this.singly = upTo(count).filter((span) => this.variable[span]).map((span) => [span, alone(span)]);
      this.loadings = new Map();
    }

    static cleaned = (value, size) => (Math.abs(value) <= 1e-11 * size ? 0 : value);

    // The three-moment law is linear, so trials give each support's moment from its neighbours'. One sweep solves them.
    solved(loads) {
      const spans = loads.map((w, at) => worked(["span_flexibility", "span_load_term"], { L: this.lengths[at], w, k_s: this.stiffnesses[at] }));
      const [fromNext, rest, moments] = [[], [], upTo(this.count + 1).fill(0)];
      for (const at of this.unknown) {
        const [before, after] = [spans[at - 1], spans[at]].map((span) => span ?? { f_s: 0, B_s: 0 });
        const trial = (changed) => worked(["three_moments"], { f_a: before.f_s, f_b: after.f_s, B_a: 0, B_b: 0, M_prev: 0, M_next: 0, ...changed }).M_j;
        const fromPrevious = trial({ M_prev: 1 });
        const pivot = 1 - fromPrevious * (fromNext[at - 1] ?? 0);
        fromNext[at] = trial({ M_next: 1 }) / pivot;
        rest[at] = (trial({ B_a: before.B_s, B_b: after.B_s }) + fromPrevious * (rest[at - 1] ?? 0)) / pivot;
      }
      for (const at of [...this.unknown].reverse()) moments[at] = rest[at] + fromNext[at] * (moments[at + 1] ?? 0);
      if (!moments.every(Number.isFinite)) throw new Refusal("overflow");
      const found = moments.map((each) => Beam.cleaned(each, Math.max(...moments.map(Math.abs))));
      const withShears = (span, at) => worked(["span_left_shear", "span_right_shear"], { ...span, M_l: found[at], M_r: found[at + 1] });
      return { moments: found, spans: spans.map(withShears) };
    }

    // `pattern` lists the spans that carry the variable load.
    loading(pattern) {
      const loads = this.permanent.map((load, at) => load + (pattern.includes(at) ? this.variable[at] : 0));
      if (!this.loadings.has(String(pattern))) this.loadings.set(String(pattern), this.solved(loads));
      return this.loadings.get(String(pattern));
    }

    worst(effect, sign) {
      return this.singly.filter(([, loading]) => sign * effect(loading) > 0).map(([span]) => span);
    }

    reaction(support, { spans }) {
      const found = worked(["support_reaction"], { Q_r: spans[support - 1]?.Q_r ?? 0, Q_l: spans[support]?.Q_l ?? 0 });
      return { ...found, R_j: Beam.cleaned(found.R_j, Math.abs(found.Q_l)) };
    }

    momentAt(span, x, { spans }) {
      const { M_l, Q_l } = spans[span];
      return Beam.cleaned(worked(["span_moment_at"], { ...spans[span], x }).M_x, Math.abs(M_l) + Math.abs(Q_l) * x);
    }

    shearAt(span, x, { spans }) {
      return spans[span].Q_l - spans[span].w * x;
    }

    peak(span, sign, pattern) {
      const { w, M_l, M_r, Q_l, ...others } = this.loading(pattern).spans[span];
      const { x_p } = worked(["span_peak_place"], { ...others, w: sign * w, M_l: sign * M_l, M_r: sign * M_r, Q_l: sign * Q_l });
      return { pattern, figures: { w, M_l, M_r, Q_l, x_p, M_x: this.momentAt(span, x_p, this.loading(pattern)) } };
    }

    // The worst pattern changes only where the moment from one span's load changes its sign.
    worstInSpan(span, sign) {
      const zeros = ({ w, Q_l, M_l }) => (w ? [1, -1].map((side) => (Q_l + side * Math.sqrt(Q_l ** 2 + 2 * w * M_l)) / w) : [-M_l / Q_l]);
      const inside = this.singly.flatMap(([, loading]) => zeros(loading.spans[span])).filter((x) => x > 0 && x < this.lengths[span]);
      const turns = [0, ...inside.sort((one, other) => one - other), this.lengths[span]];
      const patterns = turns.slice(1).map((x, index) => this.worst((loading) => this.momentAt(span, (x + turns[index]) / 2, loading), sign));
      return greatest(patterns.map((pattern) => this.peak(span, sign, pattern)), (each) => sign * each.figures.M_x);
    }

    diagram(name, effect) {
      const line = (sign) => upTo(this.count).map((span) => {
        const start = sum(this.lengths.slice(0, span));
        const added = (x) => sum(this.singly.map(([, loading]) => effect.call(this, span, x, loading)).filter((each) => sign * each > 0));
        return { from: start, to: start + this.lengths[span], at: (x) => effect.call(this, span, x - start, this.loading([])) + added(x - start) };
      });
      return { along: "L", name, downward: name === "M_x", lines: (this.singly.length ? [1, -1] : [1]).map(line) };
    }
  }

  // `find` gives one entry of the result: its pattern, and its figures, of which the last is the entry.
  const analysed = (place, find) => (inputs) => {
    const beam = new Beam(inputs);
    const found = upTo(beam.count + (place === "support")).map((at) => find(beam, at));
    const labels = beam.hasPatterns ? found.map(({ pattern }) => pattern.map((span) => span + 1).join(", ") || "–") : undefined;
    const terms = beam.loading([]).spans.map(({ L, w, k_s, f_s, B_s }) => (beam.hasPatterns ? { L, k_s, f_s } : { L, w, k_s, f_s, B_s }));
    return {
      value: found.map((each) => Object.values(each.figures).at(-1)),
      tables: [{ place: "span", rows: terms }, { place, labels, rows: found.map((each) => each.figures) }],
      diagrams: () => [beam.diagram("Q_x", beam.shearAt), beam.diagram("M_x", beam.momentAt)],
    };
  };

  // A pinned end has no moment under any pattern, so it shares its neighbour's.
  function supportMoment(beam, support) {
    const nearest = beam.unknown.length ? greatest(beam.unknown, (each) => -Math.abs(each - support)) : support;
    const pattern = beam.worst((loading) => loading.moments[nearest], -1);
    return { pattern, figures: { M_j: beam.loading(pattern).moments[support] } };
  }

  const reaction = (sign) => (beam, support) => {
    const pattern = beam.worst((loading) => beam.reaction(support, loading).R_j, sign);
    return { pattern, figures: beam.reaction(support, beam.loading(pattern)) };
  };

  const shear = (end) => (beam, span) => {
    const patterns = [1, -1].map((sign) => beam.worst((loading) => loading.spans[span][end], sign));
    const pattern = greatest(patterns, (each) => Math.abs(beam.loading(each).spans[span][end]));
    const values = beam.loading(pattern).spans[span];
    return { pattern, figures: { w: values.w, M_l: values.M_l, M_r: values.M_r, [end]: values[end] } };
  };

  // Bent so that the face from which `depths` are measured is the more compressed. The neutral axis is sought by an angle.
  function section({ whole, layer, hasBlock }, inputs, depths) {
    const barred = depths.filter((_, index) => inputs.A_i[index]);
    const given = { ...inputs, d_top: Math.min(...barred), d_bot: Math.max(...barred) };

    function at(angle) {
      const concrete = worked(whole, { ...given, x_N: inputs.D * Math.tan(angle) });
      const layers = depths.map((d_k, index) => worked(layer, { ...concrete, A_s: inputs.A_i[index], d_k }));
      const total = (name) => sum(layers.map((each) => each[name]));
      return { angle, concrete, layers, force: concrete.C_c + total("F_s"), moment: concrete.M_cc + total("M_s") };
    }

    // The force falls as the block passes a layer that displaces it, so each stretch between has its own root.
    const steps = [...(hasBlock ? barred.map((depth) => depth / inputs.lambda_c) : []), inputs.D].map((x) => Math.atan(x / inputs.D));
    const angles = [...new Set([hasBlock ? 0 : -Math.PI / 2, ...steps, Math.PI / 2])].sort((one, other) => one - other);
    const ends = angles.slice(1).map((high, index) => [at(angles[index] + 1e-10), at(high - 1e-10)]);
    const limits = [ends[0][0].force, ends.at(-1)[1].force];
    const noise = 1e-8 * (limits[1] - limits[0]);

    function root(force, [low, high]) {
      while (high.angle - low.angle > 1e-15) {
        const middle = at((low.angle + high.angle) / 2);
        [low, high] = middle.force < force ? [middle, high] : [low, middle];
      }
      return high;
    }

    // Of the states that carry the force, the one with the least moment.
    function under(force) {
      const roots = ends.filter(([low, high]) => low.force < force && force < high.force).map((pair) => root(force, pair));
      const found = [...ends.flat().filter((each) => Math.abs(each.force - force) <= noise), ...roots];
      return found.length && limits[0] - noise <= force && force <= limits[1] + noise && greatest(found, (each) => -each.moment);
    }

    return { under, limits, noise };
  }

  function barArea({ A_i }) {
    if (!sum(A_i)) throw new Refusal("no_bars");
    return { value: sum(A_i) };
  }

  const column = (theory) => (inputs) => {
    const { A_i, d_i, b, D, N, M_d } = inputs;
    if (A_i.length !== d_i.length) throw new Refusal("as_many", named("A_i"), named("d_i"));
    if (A_i.length > 50) throw new Refusal("most_entries", named("A_i"), "50");
    if (Math.max(...d_i) >= D || barArea(inputs).value >= b * D) throw new Refusal("bars_outside");
    const [bent, turned] = [d_i, d_i.map((depth) => D - depth)].map((depths) => section(theory, inputs, depths));
    const [state, opposite, noise] = [bent.under(N), turned.under(N), bent.noise * D];
    if (!state || !opposite) throw new Refusal("beyond_axial_limit", named("N"), { name: "N", value: bent.limits[Number(N > 0)] });
    const [value, least] = [state.moment, -opposite.moment].map((each) => (Math.abs(each) <= noise ? 0 : each));
    const picked = (values, names) => Object.fromEntries(names.filter((name) => name in values).map((name) => [name, values[name]]));
    const concrete = picked(state.concrete, ["x_N", "k_N", "kappa", "a_N", "C_c", "M_cc"]);
    const layers = state.layers.map((each) => picked(each, ["d_k", "A_s", "epsilon_s", "sigma_s", "F_s", "M_s"]));
    const warnings = M_d < least - noise ? [["moment_below_diagram", { name: "M_d", value: least }, named("M_d")]] : [];
    const failures = M_d > value + noise ? [["moment_above_diagram", named("M_d"), { name: "M_d", value }]] : [];
    return { value, warnings, failures, tables: [{ rows: [concrete] }, { place: "layer", rows: layers }] };
  };

  return {
    "continuous.support_moments": analysed("support", supportMoment),
    "continuous.span_moments": analysed("span", (beam, span) => beam.worstInSpan(span, 1)),
    "continuous.least_span_moments": analysed("span", (beam, span) => beam.worstInSpan(span, -1)),
    "continuous.left_shears": analysed("span", shear("Q_l")),
    "continuous.right_shears": analysed("span", shear("Q_r")),
    "continuous.reactions": analysed("support", reaction(1)),
    "continuous.least_reactions": analysed("support", reaction(-1)),
    "column.bar_area": barArea,
    "column.allowable": column({
      whole: ["stress_gradient", "compressed_depth", "elastic_concrete_force", "elastic_concrete_moment"],
      layer: ["elastic_layer_stress", "elastic_layer_force", "layer_moment"],
    }),
    "column.ultimate": column({
      whole: ["ultimate_curvature", "block_depth", "block_force", "block_moment"],
      layer: ["layer_strain", "plastic_layer_stress", "plastic_layer_force", "layer_moment"],
      hasBlock: true,
    }),
  };
})();
