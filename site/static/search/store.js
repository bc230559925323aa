// The files under search/, each fetched once.

export class Store {
  #files = new Map();

  /** `root` is the address of the output folder. */
  constructor(root) {
    this.root = root;
  }

  /** A `.json` file, or a `.bin` one, which is the same compressed. */
  load(path) {
    if (!this.#files.has(path)) {
      const loading = this.#fetch(path);
      loading.catch(() => this.#files.delete(path));
      this.#files.set(path, loading);
    }
    return this.#files.get(path);
  }

  async #fetch(path) {
    // These files refer to one another by position, so a stale one would give wrong results.
    const response = await fetch(new URL(path, this.root), { cache: "no-cache" });
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    if (!path.endsWith(".bin")) return response.json();
    return new Response(response.body.pipeThrough(new DecompressionStream("deflate"))).json();
  }

  contents() {
    return this.load("search/contents.json");
  }

  async card(item) {
    const { cardsInAFile } = await this.contents();
    const cards = await this.load(`search/cards/${Math.floor(item / cardsInAFile)}.bin`);
    return cards[item % cardsInAFile];
  }
}
