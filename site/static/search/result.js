// One result, drawn from the page's own <template>, which holds the words of the interface.

import { excerpt, matcher } from "./excerpt.js";
import { wordings } from "./shortlist.js";

const PARTS = ["text", "summary", "names", "shelfmarks", "notes"];
const MOST_EXCERPTS = 2;
const SECOND_STRETCH = 18;

/** The excerpt of the first wording that has the most keys. */
function bestOf(texts, matches, length) {
  return texts
    .map((text) => excerpt(text, matches, length))
    .reduce((a, b) => (a && a.keys.size >= b.keys.size ? a : b), null);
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
  const facts = [card.people, card.place, card.date[document.documentElement.lang], card.shelfmark];
  result.querySelector(".result-facts").textContent = facts.filter(Boolean).join(" · ");
  if (!card.invented) result.querySelector(".invented").remove();

  const sources = await wordings(card, searching && ["", "text", "names"].includes(part), store);
  const seen = new Set(part ? [] : title.keys);
  const shown = new Map();
  for (const name of part ? [part] : PARTS) {
    const matches = match(name);
    const best = bestOf(sources[name], matches);
    const telling = best && [...best.keys].some((key) => name === "text" || !seen.has(key));
    if (!telling || shown.size === MOST_EXCERPTS) continue;
    best.keys.forEach((key) => seen.add(key));
    shown.set(name, best);
    if (name !== "text") continue;
    // In a long letter the words may be pages apart.
    const rest = bestOf(sources.text, (run) => matches(run).filter((key) => !seen.has(key)), SECOND_STRETCH);
    if (rest.keys.size) best.nodes.push(document.createElement("br"), ...rest.nodes);
    rest.keys.forEach((key) => seen.add(key));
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
