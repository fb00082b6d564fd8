import { KeyIndex } from "./key-index.ts";

/** A Map in which `get([1, 2])` finds what `set([1, 2], …)` stored. */
export class ValueMap<K, V> extends Map<K, V> {
  readonly #index = new KeyIndex<K>();

  #stored(key: K): K {
    const index = this.#index.find(key);
    return index < 0 ? key : this.#index.keys[index];
  }

  override get(key: K): V | undefined {
    return super.get(this.#stored(key));
  }

  override has(key: K): boolean {
    return super.has(this.#stored(key));
  }

  override delete(key: K): boolean {
    return super.delete(this.#stored(key));
  }

  override set(key: K, value: V): this {
    return super.set(this.#index.keys[this.#index.add(key)], value);
  }
}

/** A Map whose keys compare by value: a plain one where that is enough. */
export function mapOf<K, V>(entries: readonly (readonly [K, V])[]): Map<K, V> {
  const map = entries.some(([key]) => typeof key === "object") ? new ValueMap<K, V>() : new Map<K, V>();
  for (const [key, value] of entries) map.set(key, value);
  return map;
}
