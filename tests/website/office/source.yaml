# An office's own catalogue. It uses every function of the language, and its text tries to be markup.
title: {en: "Office <img src=x onerror=window.ran=1> rules", ja: 事務所の式}
short: "</title><script>window.ran=1</script>"
citation: "Memo [7](missing.md) **bold** {{ 7*7 }} </div> &amp;"
summary: "First line\n\n```\n# not a heading\n```\n<script>window.ran=1</script>"
numbered: ["<b>1</b>"]
glossary:
  x: {unit: 1, en: "a number\" onfocus=\"window.ran=1"}
  y: {unit: 1, show: "<i>y", en: "</script><img src=x onerror=window.ran=1>"}
  L: {formerly: [span], unit: m, bounds: 0 < L, en: span}
  幅: {unit: mm, bounds: 0 < 幅, ja: 梁幅}
  "f'_c": {unit: MPa, bounds: "0 < f'_c", en: strength}
  f_t: {unit: MPa, en: tensile strength}
  w: {unit: kN/m, default: 10 kN/m, en: load}
  M: {unit: kN*m, en: moment}
  theta: {unit: deg, en: angle}
  T: {unit: degC, en: temperature}
  p: {unit: "%", bounds: 0 <= p <= 10 %, en: bar ratio}
  grade: {choices: [A, "<B>"], en: grade}
  bars: {text: true, en: bars}
  spans: {unit: m, list: true, en: tabulated spans}
  factors: {unit: 1, list: true, en: tabulated factors}
  constructor: {unit: mm, en: a name that every JavaScript object has}
  t: {unit: mm, en: a thickness named like the tonne}
  W: {unit: kg, en: mass}
