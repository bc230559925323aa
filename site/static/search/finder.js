// Where a key occurs: Pagefind gives positions in its pages, and the layouts say whose they are.

import { END } from "./spelling.js";

export class Finder {
  #store;
  #ready;
  #found = new Map();

  constructor(store) {
    this.#store = store;
  }

  /** The passages that hold a key: a Map from {item, part, length, language} to its positions. */
  find(key) {
    if (!this.#found.has(key)) this.#found.set(key, this.#find(key));
    return this.#found.get(key);
  }

  /** For each part of an item, the language whose spelling rules made its keys. */
  async languages(item) {
    const { all } = await (this.#ready ??= this.#start());
    const own = all.filter((passage) => passage.item === item);
    return Object.fromEntries(own.map(({ part, language }) => [part, language]));
  }

  async #find(key) {
    const { pagefind, pages } = await (this.#ready ??= this.#start());
    if (!key.endsWith(END)) await this.#loadAllThatStart(key, pagefind);
    const found = new Map();
    for (const result of (await pagefind.search(key)).results) {
      const { passages, first } = pages.get(result.id);
      let index = first;
      let start = 0;
      for (const position of result.words.toSorted((a, b) => a - b)) {
        while (position >= start + passages[index].length) start += passages[index++].length;
        if (!found.has(passages[index])) found.set(passages[index], []);
        found.get(passages[index]).push(position - start);
      }
    }
    return found;
  }

  /** By itself Pagefind fetches only the chunk where a stem would file, and misses the next ones. */
  async #loadAllThatStart(stem, pagefind) {
    const { shards } = await this.#store.contents();
    const lists = shards.map((name) => this.#store.load(`search/${name}/chunks.bin`));
    const words = (await Promise.all(lists)).flat().filter((word) => word.startsWith(stem));
    await Promise.all(words.map((word) => pagefind.preload(word)));
  }

  async #start() {
    const { shards } = await this.#store.contents();
    const [primary, ...others] = shards.map((name) => new URL(`search/${name}/`, this.#store.root));
    const layouts = shards.map((name) => this.#store.load(`search/${name}/layout.bin`));
    const pagefind = await import(new URL("pagefind.js", primary));
    await pagefind.options({ noWorker: true });
    await Promise.all(others.map((folder) => pagefind.mergeIndex(folder.href)));
    const pages = new Map();
    let all = [];
    for (const layout of await Promise.all(layouts)) {
      const passages = passagesOf(layout);
      all = all.concat(passages);
      for (const [id, first] of Object.entries(layout.pages)) pages.set(id, { passages, first });
    }
    return { pagefind, pages, all };
  }
}

function passagesOf({ parts, steps, lengths, languages }) {
  let item = 0;
  return steps.flatMap((step, row) => {
    item += step;
    return parts.map((part, column) => ({
      item,
      part,
      length: lengths[column][row],
      language: languages[column][row],
    }));
  });
}
