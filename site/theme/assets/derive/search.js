// The ranked search: the counterpart of derive/catalogue/search.py and search_terms.py. The index brings their
// vocabulary, their points and their entries.
"use strict";
var Derive = Derive || {};

Derive.searchIn = ({ entries, synonyms, fillers, folds, fieldPoints, points, naming, longest }) => {
  const tokensOf = (text) =>
    [...text.normalize("NFKC")].map((char) => folds[char] ?? char).join("").match(/[0-9]+(?:\.[0-9]+)*|[A-Za-z]+|[\p{L}\p{N}]/gu) ?? [];
  const phraseOf = (text) => tokensOf(text).map(singular).join(" ");
  const fieldOf = (texts) => [...new Set(texts)].filter(Boolean).map((text) => ` ${phraseOf(text)} `).join("|");
  const symbolOf = (text) => tokensOf(text).join("");
  const lower = (text) => text.toLowerCase();
  const isAscii = (token) => token < "\x80";

  function singular(written) {
    const token = lower(written);
    if (token.length < 4 || !/[^sui]s$/.test(token)) return token;
    return token.endsWith("ies") ? `${token.slice(0, -3)}y` : token.slice(0, /(ss|x|ch|sh)es$/.test(token) ? -2 : -1);
  }

  const folded = entries.map((entry) => {
    const fields = Object.fromEntries(Object.keys(fieldPoints).map((key) => [key, fieldOf(entry.texts[key] ?? [])]));
    const [results, inputs] = [entry.results.map(symbolOf), entry.inputs.map(symbolOf).map(lower)];
    return { entry, fields, results, inputs, text: Object.values(fields).join("|"), titles: (entry.texts.title ?? []).map(phraseOf) };
  });

  // A query is read against the formulas alone, as derive list reads it.
  const formulas = folded.filter((each) => each.entry.id);
  const allText = formulas.map((each) => each.text).join("|");
  const symbols = new Set(formulas.flatMap((each) => [...each.results.map(lower), ...each.inputs]).filter(Boolean));
  const unneeded = new Set(fillers.map(phraseOf));
  const known = new Map([...unneeded].map((phrase) => [phrase, []]));
  for (const phrases of synonyms.map((group) => group.map(phraseOf).filter(Boolean))) {
    for (const phrase of phrases) known.set(phrase, [...(known.get(phrase) ?? []), ...phrases.filter((each) => each !== phrase)]);
  }

  function completions(typed) {
    const found = typed.length > 2 ? [...known.keys()].filter((phrase) => phrase.startsWith(typed)) : [];
    return found.length && !allText.includes(` ${typed} `) ? found : [];
  }

  function isOneSlipFrom(typed, word) {
    const same = [...typed.slice(0, word.length)].findIndex((letter, index) => letter !== word[index]);
    if (same < 0) return Math.abs(typed.length - word.length) === 1;
    const [one, other] = [typed.slice(same), word.slice(same)];
    return [other, other.slice(1)].includes(one.slice(1)) || one === other.slice(1) || (one[1] ?? "") + one[0] + one.slice(2) === other;
  }

  function guesses(typed) {
    let meant = completions(typed);
    if (!meant.length && /^[a-z]{5,}$/.test(typed) && !allText.includes(typed)) {
      meant = [...new Set([...allText.split(" "), ...known.keys()])].filter((word) => isOneSlipFrom(typed, word));
    }
    return meant.flatMap((phrase) => [phrase, ...(known.get(phrase) ?? [])]);
  }

  function termsOf(query) {
    let words = query.slice(0, longest).split(/\s+/).map(tokensOf).filter((word) => word.length);
    if (symbols.has(lower(symbolOf(query)))) words = [tokensOf(query)];
    const tokens = words.flat().map(singular);
    const between = (start, stop) => tokens.slice(start, stop).join(" ");

    function knownUntil(start) {
      let stop = Math.min(tokens.length, start + 20);
      while (stop > start && !known.has(between(start, stop))) stop -= 1;
      return stop;
    }

    function unknownUntil(start, end) {
      let stop = start + 1;
      while (stop < end && isAscii(tokens[stop]) === isAscii(tokens[start]) && knownUntil(stop) === stop) stop += 1;
      for (let each = stop; each >= start + (isAscii(tokens[start]) ? 1 : 2); each -= 1) {
        if (allText.includes(` ${between(start, each)}`)) return each;
      }
      return stop;
    }

    const terms = [];
    let [start, end] = [0, 0];
    for (const word of words) {
      const [first, whole] = [end, symbols.has(lower(word.join(""))) ? word.join("") : ""];
      end += word.length;
      while (start < end) {
        let stop = knownUntil(start);
        if (whole && start === first && stop <= end) stop = end;
        else if (stop < tokens.length && completions(between(start)).length) stop = tokens.length;
        else if (stop === start) stop = unknownUntil(start, end);
        const [typed, symbol] = [between(start, stop), start === first && stop === end ? whole : ""];
        const others = known.get(typed)?.length ? known.get(typed) : symbol ? [] : guesses(typed);
        terms.push({ typed, others, symbol, isFiller: unneeded.has(typed) });
        start = stop;
      }
    }
    return terms.every((term) => term.isFiller) ? terms.map((term) => ({ ...term, isFiller: false })) : terms;
  }

  function phrasePoints({ text, fields }, phrase, isTyped) {
    if (!text.includes(phrase)) return 0;
    let best = `|${fields.keywords}|`.includes(`| ${phrase} |`) ? points.keyword : 0;
    for (const [key, full] of Object.entries(fieldPoints)) {
      if (fields[key].includes(` ${phrase} `)) best = Math.max(best, full);
      else if (isTyped && fields[key].includes(` ${phrase}`)) best = Math.max(best, phrase.length > 2 ? Math.floor(full / 2) : 2);
      else if (isTyped && phrase.length > 2 && /^\p{L}/u.test(phrase) && fields[key].includes(phrase)) best = Math.max(best, 1);
    }
    return best + (best > fieldPoints.task && fields.task.includes(` ${phrase} `) ? points.also_in_task : 0);
  }

  function termPoints(each, { typed, others, symbol }) {
    const best = Math.max(phrasePoints(each, typed, true), ...others.map((other) => phrasePoints(each, other, false) + points.synonym));
    if (each.results.includes(symbol)) return Math.max(best, points.result);
    if (each.results.map(lower).includes(lower(symbol))) return Math.max(best, points.result_in_other_case);
    return each.inputs.includes(lower(symbol)) ? Math.max(best, points.input) : best;
  }

  function share(terms, title) {
    const held = (phrase) => (` ${title} `.includes(` ${phrase} `) ? phrase.length + 1 : 0);
    const total = terms.reduce((sum, term) => sum + Math.max(...[term.typed, ...term.others].map(held)), 0);
    return Math.floor((points.whole_title * Math.min(total, title.length + 1)) / (title.length + 1));
  }

  function score(each, terms, phrase, spare) {
    let [total, isMention] = [each.entry.weight, false];
    for (const term of terms) {
      const got = termPoints(each, term);
      spare -= !term.isFiller && !got;
      if (spare < 0) return [];
      isMention ||= !term.isFiller && got <= points.mention;
      total += term.isFiller ? Math.floor(got / 8) : got;
    }
    if (terms.length > 1) total += points.phrase * naming.filter((key) => each.fields[key].includes(` ${phrase} `)).length;
    return [{ entry: each.entry, isMention, total: total + Math.max(0, ...each.titles.map((title) => share(terms, title))) }];
  }

  // The entries that match, the best first, and mere mentions last.
  return (query) => {
    const terms = termsOf(query);
    const phrase = terms.map((term) => term.typed).join(" ");
    const found = terms.length ? folded.flatMap((each) => score(each, terms, phrase, 0)) : [];
    if (!found.some((each) => each.entry.id) && terms.filter((term) => !term.isFiller).length >= 3) {
      found.push(...formulas.flatMap((each) => score(each, terms, phrase, 1)));
    }
    return found.sort((one, other) => one.isMention - other.isMention || other.total - one.total);
  };
};
