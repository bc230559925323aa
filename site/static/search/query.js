// From the words typed to scored items. Every term must occur; "quoted words" must stand together.

import { END } from "./spelling.js";

const WEIGHT = { shelfmarks: 3, names: 2, summary: 1.5, notes: 1.2, text: 1 };
const USUAL_LENGTH = { shelfmarks: 4, names: 12, summary: 45, notes: 25, text: 400 };
const SHORTEST_STEM = 3;
const TOGETHER = 2;

/** Each term is a list of phrases, one for each set of spelling rules that folds it differently. */
function termsOf(query, folders) {
  const written = query.replace(/[«»“”„]/g, '"').match(/"[^"]*"|[^\s"]+/g) ?? [];
  return written
    .map((text) => ({
      phrases: phrasesOf(text, folders),
      quoted: text.startsWith('"'),
      starred: text.endsWith("*"),
    }))
    .filter(({ phrases }) => phrases.length);
}

function phrasesOf(text, folders) {
  const distinct = new Set(folders.map((fold) => fold(text).join(" ")));
  return [...distinct].filter(Boolean).map((phrase) => phrase.split(" "));
}

/** The same phrases, with the last word standing for any that starts so. */
function opened(phrases) {
  return phrases.map((keys) => {
    const stem = keys.at(-1).slice(0, -END.length);
    return stem.length < SHORTEST_STEM ? keys : [...keys.slice(0, -1), stem];
  });
}

/** How often any of the phrases occurs in each passage of the wanted part. */
async function occurrences(phrases, part, finder) {
  const counts = new Map();
  for (const keys of phrases) {
    const [first, ...rest] = await Promise.all(keys.map((key) => finder.find(key)));
    for (const [passage, positions] of first) {
      if (part && passage.part !== part) continue;
      const followed = (start) => rest.every((next, n) => next.get(passage)?.includes(start + n + 1));
      const count = positions.filter(followed).length;
      if (count) counts.set(passage, Math.max(count, counts.get(passage) ?? 0));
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

async function lookUp({ phrases, quoted, starred }, part, finder) {
  if (!starred) {
    const counts = await occurrences(phrases, part, finder);
    // A word that is nowhere may be the start of one, but shelfmark 212 is not 2123.
    const numeric = /^\d/.test(phrases[0].at(-1));
    if (counts.size || quoted || numeric) return { phrases, counts };
  }
  return { phrases: opened(phrases), counts: await occurrences(opened(phrases), part, finder) };
}

/** `scores` maps each matching item to its relevance; `keys` are what to mark in excerpts. */
export async function search(query, part, { finder, folders, items }) {
  const terms = await Promise.all(termsOf(query, folders).map((t) => lookUp(t, part, finder)));
  const [scores = new Map(), ...others] = terms.map(({ counts }) => scoresOf(counts, items));
  for (const [item, score] of scores) {
    const sum = others.reduce((total, other) => total + other.get(item), score);
    if (Number.isNaN(sum)) scores.delete(item);
    else scores.set(item, sum);
  }
  if (others.length && scores.size) {
    const together = await occurrences(phrasesOf(query, folders), part, finder);
    for (const item of new Set([...together.keys()].map((passage) => passage.item))) {
      if (scores.has(item)) scores.set(item, scores.get(item) * TOGETHER);
    }
  }
  return { scores, keys: terms.flatMap(({ phrases }) => phrases.flat()) };
}
