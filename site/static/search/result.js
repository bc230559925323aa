// One result, drawn from the page's own <template>, which holds the words of the interface.

import { excerpt, matcher } from "./excerpt.js";

const PARTS = ["text", "summary", "names", "shelfmarks", "notes"];
const MOST_EXCERPTS = 2;

/** The wordings of each part that an excerpt may come from, the preferred one first. */
async function wordings(card, part, searching, store) {
  const wanted = searching && card.text && ["", "text", "names"].includes(part);
  const text = wanted ? await store.load(card.text) : { written: "", read: "", names: [] };
  const { summary, shelfmarks, notes } = card;
  const names = [...card.names, ...text.names];
  return { text: [text.written, text.read], summary, names, shelfmarks, notes };
}

export async function resultOf(item, { store, finder, folders, template, pages, part, phrases }) {
  const searching = phrases.length > 0;
  const card = await store.card(item);
  const languages = searching ? await finder.languages(item) : {};
  const match = (name) => matcher(phrases, folders, languages[name]);
  const result = template.content.firstElementChild.cloneNode(true);
  const title = excerpt(card.title, match("notes"), 60);
  const link = result.querySelector("a");
  link.href = new URL(card.path, pages);
  link.append(...title.nodes);
  const facts = [card.place, card.date[document.documentElement.lang], card.shelfmark];
  result.querySelector(".result-facts").textContent = facts.filter(Boolean).join(" · ");
  if (!card.invented) result.querySelector(".invented").remove();

  const sources = await wordings(card, part, searching, store);
  const seen = new Set(part ? [] : title.keys);
  const shown = new Map();
  for (const name of part ? [part] : PARTS) {
    const matches = match(name);
    const best = sources[name]
      .map((text) => excerpt(text, matches))
      .reduce((a, b) => (a && a.keys.size >= b.keys.size ? a : b), null);
    const telling = best && [...best.keys].some((key) => name === "text" || !seen.has(key));
    if (!telling || shown.size === MOST_EXCERPTS) continue;
    best.keys.forEach((key) => seen.add(key));
    shown.set(name, best);
  }
  if (!shown.size && card.summary.length) {
    shown.set("summary", excerpt(card.summary[0], match("summary")));
  }
  for (const line of result.querySelectorAll("[data-part]")) {
    if (shown.has(line.dataset.part)) line.append(" ", ...shown.get(line.dataset.part).nodes);
    else line.remove();
  }
  return result;
}
