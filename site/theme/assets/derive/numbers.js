// Reading and printing numbers. These are classic scripts, because a page opened from a disk cannot load modules.
"use strict";
var Derive = Derive || {};

// Bad input, by the key of its phrase and what fills the phrase's gaps.
Derive.Refusal = class extends Error {
  constructor(key, ...parts) {
    super(key);
    Object.assign(this, { key, parts });
  }
};

Derive.numbers = (() => {
  const { Refusal } = Derive;
  const DECIMAL = String.raw`(?:\d+\.?\d*|\.\d+)`;
  const NUMBER = new RegExp(String.raw`^([-+]?${DECIMAL})(?:(?:e| ?\* ?10\^)([-+]?\d+))?(?: ?/ ?(${DECIMAL}))?$`, "i");
  const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

  // NFKC would turn 10³ into 103 and 1½ into 11⁄2, so these go first.
  function fold(text) {
    const lowered = (run) => "^" + [...run].map((char) => "0123456789-"[RAISED.indexOf(char)]).join("");
    return text
      .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+/g, lowered)
      .replace(/[¼-¾⅐-⅞]/g, "?")
      .normalize("NFKC")
      .replace(/[−–—‐ー]/g, "-")
      .replace(/[×·・⋅]/g, "*")
      .replace(/、/g, ", ")
      .replace(/度/g, "°")
      .replace(/。/g, ".")
      .replace(/\s+/g, " ")
      .trim();
  }

  function read(text) {
    if (text.includes(",")) throw new Refusal("bad_comma");
    const match = NUMBER.exec(text);
    if (!match) throw new Refusal("bad_number");
    const value = Number(`${match[1]}e${match[2] || 0}`) / Number(match[3] || 1);
    if (!Number.isFinite(value)) throw new Refusal(Number(match[3]) === 0 ? "by_zero" : "overflow");
    return value;
  }

  // Half-up on the decimal digits, as on paper: 205000 × 0.00149 is 305.45, although just under it in binary.
  function significant(value, count = 4) {
    if (!Number.isFinite(value)) throw new Refusal("overflow");
    if (value === 0) return "0";
    const size = Math.abs(value);
    const [mantissa, power] = size.toExponential(count < 12 ? Math.min(12, count + 6) : undefined).split("e");
    const all = mantissa.replace(".", "").replace(/0+$/, "");
    let [digits, exponent] = [all.slice(0, count), Number(power)];
    if (all[count] >= "5") {
      digits = String(BigInt(digits) + 1n);
      if (digits.length > count) [digits, exponent] = [digits.slice(0, count), exponent + 1];
    }
    const shift = exponent >= -4 && exponent < 6 ? 0 : Math.floor(exponent / 3) * 3;
    const whole = exponent - shift + 1;
    const plain =
      whole <= 0
        ? `0.${"0".repeat(-whole)}${digits}`
        : digits.slice(0, whole).padEnd(whole, "0") + (digits.length > whole ? `.${digits.slice(whole)}` : "");
    return `${value < 0 ? "-" : ""}${plain}${shift ? `e${shift}` : ""}`;
  }

  // A stated value that seven digits state exactly is never rounded.
  function operand(value, count) {
    const exact = Number(value.toPrecision(7)) === Number(value.toPrecision(14));
    return significant(value, exact ? Math.max(count, 7) : count);
  }

  // Two decimals, or as many more as it takes for a failing ratio to show above 1.
  function ratio(value, ok) {
    if (value >= 1e6) return significant(value, 3);
    const fixed = (decimals) => (value * (1 + 1e-13)).toFixed(decimals);
    let decimals = 2;
    while (!ok && Number(fixed(decimals)) <= 1 && value > 1 + 1e-10) decimals += 1;
    return fixed(decimals);
  }

  const toBase = (value, unit) => value * unit.scale + (unit.offset || 0);
  const fromBase = (value, unit) => (value - (unit.offset || 0)) / unit.scale;

  return { fold, read, significant, operand, ratio, toBase, fromBase };
})();
