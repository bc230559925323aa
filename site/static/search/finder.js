// Where a key occurs: Pagefind gives positions in its pages, and the layouts say whose they are.

export class Finder {
  #store;
  #ready;
  #found = new Map();

  constructor(store) {
    this.#store = store;
  }

  /** The passages that hold a key: a Map from {item, part, length} to the key's positions there. */
  find(key) {
    if (!this.#found.has(key)) this.#found.set(key, this.#find(key));
    return this.#found.get(key);
  }

  async #find(key) {
    const { pagefind, pages } = await (this.#ready ??= this.#start());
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

  async #start() {
    const { shards } = await this.#store.contents();
    const [primary, ...others] = shards.map((name) => new URL(`search/${name}/`, this.#store.root));
    const layouts = shards.map((name) => this.#store.load(`search/${name}/layout.bin`));
    const pagefind = await import(new URL("pagefind.js", primary));
    await pagefind.options({ noWorker: true });
    await Promise.all(others.map((folder) => pagefind.mergeIndex(folder.href)));
    const pages = new Map();
    for (const layout of await Promise.all(layouts)) {
      const passages = passagesOf(layout);
      for (const [id, first] of Object.entries(layout.pages)) pages.set(id, { passages, first });
    }
    return { pagefind, pages };
  }
}

function passagesOf({ parts, steps, lengths }) {
  let item = 0;
  return steps.flatMap((step, row) => {
    item += step;
    return parts.map((part, column) => ({ item, part, length: lengths[column][row] }));
  });
}
