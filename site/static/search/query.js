// From the words typed to scored items. Every term must occur; "quoted words" must stand together.

import { shortlist } from "./shortlist.js";
import { END } from "./spelling.js";

const WEIGHT = { shelfmarks: 3, names: 2, summary: 1.5, notes: 1.2, text: 1 };
const USUAL_LENGTH = { shelfmarks: 4, names: 12, summary: 45, notes: 25, text: 400 };
const SHORTEST_STEM = 3;
const TOGETHER = 2;
const SHORT_QUERY = 4;
const FEW_ITEMS = 10;

// The word between a shelfmark and a number, which the index does not hold: "II/2123, doc. 143".
const NUMBER_LABEL = /(\d\S*\s+)(?:doc|n[uú]m|nr|n\.?[oº°]?)\.?\s*(?=\d)/giu;
// Apart, the numeral of "Felipe II" would be found in any date or shelfmark.
const TERM = /"[^"]*"|\p{L}+\s+[ivx]+(?=[,.;:]?(?:$|\s+[^\s\d]))|[^\s"]+/giu;

function termsOf(query, folders) {
  return (query.match(TERM) ?? [])
    .map((text) => ({
      text,
      phrases: phrasesOf(text, folders),
      exact: /^"|\s/.test(text),
      starred: text.endsWith("*"),
    }))
    .filter(({ phrases }) => phrases.length);
}

/** The keys of a text under each language's rules. They hold only in passages of that language:
    Italian rules make "pero" of "perro". */
function phrasesOf(text, folders) {
  return Object.entries(folders)
    .map(([language, fold]) => ({ language, keys: fold(text) }))
    .filter(({ keys }) => keys.length);
}

/** The same phrases, with the last word standing for any that starts so. */
function opened(phrases) {
  return phrases.map(({ language, keys }) => {
    const stem = keys.at(-1).slice(0, -END.length);
    return { language, keys: stem.length < SHORTEST_STEM ? keys : [...keys.slice(0, -1), stem] };
  });
}

/** How often any of the phrases occurs in each passage of the wanted part. */
async function occurrences(phrases, part, finder) {
  const counts = new Map();
  for (const { language, keys } of phrases) {
    const [first, ...rest] = await Promise.all(keys.map((key) => finder.find(key)));
    for (const [passage, positions] of first) {
      if (passage.language !== language || (part && passage.part !== part)) continue;
      const followed = (start) => rest.every((next, n) => next.get(passage)?.includes(start + n + 1));
      const count = positions.filter(followed).length;
      if (count) counts.set(passage, count);
    }
  }
  return counts;
}

/** Okapi BM25, weighted by the part in which the term stands. */
function scoresOf(counts, items) {
  const scores = new Map();
  for (const [{ item, part, length }, count] of counts) {
    const damping = 1.2 * (0.5 + (0.5 * length) / USUAL_LENGTH[part]);
    scores.set(item, (scores.get(item) ?? 0) + (WEIGHT[part] * count) / (count + damping));
  }
  const rarity = Math.log(1 + items / scores.size);
  for (const [item, score] of scores) scores.set(item, score * rarity);
  return scores;
}

async function lookUp({ text, phrases, exact, starred }, part, finder) {
  if (!starred) {
    const counts = await occurrences(phrases, part, finder);
    // A word that is nowhere may be the start of one, but shelfmark 212 is not 2123.
    const numeric = /^\d/.test(phrases[0].keys.at(-1));
    if (counts.size || exact || numeric) return { phrases, counts };
  }
  const counts = await occurrences(opened(phrases), part, finder);
  return { phrases: opened(phrases), counts, widened: starred ? "" : text };
}

const itemsOf = (counts) => new Set([...counts.keys()].map((passage) => passage.item));

/** Narrows a long query down, from its longest word. Once the items are few they are read, by
    `reader`, and the index is `asked` only for a word that some of them seem to lack. */
async function narrow(terms, part, context) {
  const words = terms.flatMap((term) =>
    term.text[0] === '"' ? termsOf(term.text.slice(1, -1), context.folders) : term,
  );
  const asked = new Set();
  let items, reader;
  if (words.length <= SHORT_QUERY) return {};
  for (const word of words.toSorted((a, b) => b.text.length - a.text.length)) {
    const read = reader && itemsOf(await occurrences(word.phrases, part, reader));
    if (read && items.every((item) => read.has(item))) continue;
    asked.add(word.text);
    const found = itemsOf((await lookUp(word, part, context.finder)).counts);
    items = items?.filter((item) => found.has(item)) ?? [...found];
    if (items.length <= FEW_ITEMS) reader = await shortlist(items, context);
  }
  return { asked, reader };
}

/** `scores` maps each matching item to its relevance; `phrases` are what to mark in excerpts;
    `widened` are the words that were found only as the start of others. */
export async function search(typed, part, context) {
  const { finder, folders, items } = context;
  const query = typed
    .replace(/[«»“”„]/g, '"')
    .replace(/"[^"]*"|[^"]+/g, (run) => (run[0] === '"' ? run : run.replace(NUMBER_LABEL, "$1")));
  const wanted = termsOf(query, folders);
  const { asked, reader = finder } = await narrow(wanted, part, context);
  const terms = await Promise.all(
    wanted.map((term) => lookUp(term, part, asked?.has(term.text) ? finder : reader)),
  );
  const [scores = new Map(), ...others] = terms.map(({ counts }) => scoresOf(counts, items));
  for (const [item, score] of scores) {
    const sum = others.reduce((total, other) => total + other.get(item), score);
    if (Number.isNaN(sum)) scores.delete(item);
    else scores.set(item, sum);
  }
  if (others.length && scores.size) {
    for (const item of itemsOf(await occurrences(phrasesOf(query, folders), part, reader))) {
      if (scores.has(item)) scores.set(item, scores.get(item) * TOGETHER);
    }
  }
  return {
    scores,
    phrases: terms.flatMap(({ phrases }) => phrases),
    widened: terms.map(({ widened }) => widened).filter(Boolean),
  };
}
