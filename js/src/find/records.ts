// What `search` does in every scheme: one pass over the records.

import { attempt } from "../attempt.js";
import { SayhashError, show, tagOf } from "../error.js";
import { badOption } from "../options.js";
import type { Hit, How, Searches } from "../types.js";
import { FEWEST_NAMES, wordsIn } from "./message.js";

const MAX_CHARACTERS = 100_000;

/** What a scheme with its options does in a search. */
export interface Finder {
  /** Gives what tells which name of `text` a digest has. That throws if the digest has none at all. */
  readonly matcher: (text: string) => (digest: unknown) => { name: string; how: How } | undefined;
  /** Only where a name stands for the start of its digest. */
  readonly ranges?: ((text: string, digits: number) => [string, string][]) | undefined;
}

/** `calls` with the searches. Like `pin`, they are not enumerable, so each value takes one argument. */
export function withSearch<Calls extends object, Input>(
  calls: Calls,
  finder: Finder,
): Calls & Searches<Input> {
  function search<Item>(
    text: string,
    records: Iterable<Item>,
    key?: (record: Item) => unknown,
  ): Hit<Item>[] {
    const match = finder.matcher(checked(text));
    const isOneDigest = typeof records === "string" || tagOf(records) === "[object Uint8Array]";
    if (isOneDigest || typeof records?.[Symbol.iterator] !== "function") {
      throw new SayhashError(`the records are ${show(records)}; give an array or another iterable`);
    } else if (key !== undefined && typeof key !== "function") {
      throw badOption("key", key, "give a function from a record to its digest");
    }
    const hits: Hit<Item>[] = [];
    let position = 0;
    for (const record of records) {
      const digest = key ? key(record) : record;
      position++;
      try {
        const found = digest === null || digest === undefined ? undefined : match(digest);
        if (found) hits.push({ record, name: found.name, how: found.how });
      } catch (error) {
        if (!(error instanceof SayhashError)) throw error;
        throw new SayhashError(`record ${position}: ${error.message}`, error.position);
      }
    }
    return hits;
  }

  function ranges(text: string, length: number | { bytes: number }): unknown[] {
    if (!finder.ranges) {
      throw new SayhashError(
        "these names say nothing of how a digest begins, so they have no ranges; search all the " +
          "records, or name and store `digestOf(id)` in clear or pet, without `mix`",
      );
    }
    const { bytes } = Object(length) as { bytes?: number };
    if (bytes === undefined) return finder.ranges(checked(text), length as number);
    if (!Number.isInteger(bytes)) throw badOption("bytes", bytes, "give a whole number");
    const toBytes = (hex: string): Uint8Array =>
      Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
    return finder.ranges(checked(text), 2 * bytes).map((ends) => ends.map(toBytes));
  }

  const searches = { search: { value: search }, ranges: { value: ranges } };
  return Object.defineProperties(calls, searches) as Calls & Searches<Input>;
}

/** The search of a scheme without lists. `read` gives today's spelling of a name, or throws. */
export function withoutWords(
  nameCount: number,
  read: (text: string) => string,
  nameOf: (digest: unknown) => string,
): Finder {
  return {
    matcher(text) {
      const words = wordsIn(text, "", []).map(([start, end]) => text.slice(start, end));
      const tried = new Set([
        text,
        ...(nameCount >= FEWEST_NAMES || words.length === 1 ? words : []),
      ]);
      const names = new Set([...tried].map((word) => attempt(() => read(word))));
      return (digest) => {
        const name = nameOf(digest);
        return names.has(name) ? { name, how: "exact" } : undefined;
      };
    },
  };
}

/** It counts characters as Rust and Python do. One takes at most two of JavaScript's units. */
function checked(text: string): string {
  if (typeof text !== "string") throw new SayhashError(`the text is ${show(text)}; give a string`);
  if ([...text.slice(0, 2 * MAX_CHARACTERS + 1)].length <= MAX_CHARACTERS) return text;
  throw new SayhashError(
    `the text is over the limit of ${MAX_CHARACTERS} characters; search a part at a time`,
  );
}
