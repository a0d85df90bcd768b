// What `search` and `find` do in every scheme: one pass over the records.

import { SayhashError, show, tagOf } from "../error.js";
import { badOption } from "../options.js";
import type { Hit, Searches } from "../types.js";
import { type Reader, type Sought, keepSurest, namesInside, readings } from "./message.js";

const MAX_CHARACTERS = 10_000;

/** Which name a digest has, among those that are sought. It throws if the digest has none at all. */
export type Matcher = (digest: unknown) => Sought | undefined;

/** What a scheme with its options does in a search. */
export interface Finder extends Reader {
  readonly spell: (name: Sought) => string;
  readonly matcher: (names: readonly Sought[]) => Matcher;
  /** Only where a name stands for the start of its digest. */
  readonly ranges?: ((names: readonly Sought[], digits: number) => [string, string][]) | undefined;
}

/** `calls` with the searches. Like `pin`, they are not enumerable, so each value takes one argument. */
export function withSearch<Calls extends object, Input>(
  calls: Calls,
  finder: Finder,
): Calls & Searches<Input> {
  /** The names of the namer's own length, each once and in its surest reading. */
  function namesIn(text: string): Sought[] {
    if (typeof text !== "string")
      throw new SayhashError(`the text is ${show(text)}; give a string`);
    if (isTooLong(text)) {
      throw new SayhashError(
        `the text has over ${MAX_CHARACTERS} characters; search a part at a time`,
      );
    }
    const [whole, names] = [readings(text, finder), new Map<string, Sought>()];
    for (const name of [...(Array.isArray(whole) ? whole : []), ...namesInside(text, finder)]) {
      if (name.length === finder.length) keepSurest(names, name.code.join(), name);
    }
    return [...names.values()];
  }

  function search<Item>(text: string, records: Iterable<Item>, key?: Key<Item>): Hit<Item>[] {
    const match = finder.matcher(namesIn(text));
    const found = matching(records, key, (it) =>
      it === null || it === undefined ? undefined : match(it),
    );
    return found.map(([record, name]) => ({ record, name: finder.spell(name), how: name.how }));
  }

  function find<Item>(text: string, records: Iterable<Item>, key?: Key<Item>): Item[] {
    const whole = readings(text, finder);
    const canSearch = typeof text === "string" && !isTooLong(text);
    const names = Array.isArray(whole) ? whole : canSearch ? namesInside(text, finder) : [];
    if (whole instanceof SayhashError && names.length === 0) throw whole;
    return matching(records, key, finder.matcher(names)).map(([record]) => record);
  }

  function ranges(text: string, digits: number): [string, string][] {
    const names = namesIn(text);
    if (finder.ranges) return finder.ranges(names, digits);
    throw new SayhashError(
      "these names say nothing of how a digest begins, so they have no ranges; search all the " +
        "records, or store a hash of each id and name that in clear or pet, without `mix`",
    );
  }

  const searches = { search: { value: search }, find: { value: find }, ranges: { value: ranges } };
  return Object.defineProperties(calls, searches) as Calls & Searches<Input>;
}

/** What the schemes without words share. All that is sought has one length, which `nameOf` is told. */
export function withoutWords(
  spell: Finder["spell"],
  nameOf: (digest: unknown, length?: number) => string,
): Omit<Finder, "length" | "nameCount" | "read"> {
  function matcher(names: readonly Sought[]): Matcher {
    const byName = new Map(names.map((name) => [spell(name), name]));
    return (digest) => byName.get(nameOf(digest, names[0]?.length));
  }
  return { lists: [], separator: "", spell, matcher };
}

/** It counts characters as Rust and Python do. One takes at most two of JavaScript's units. */
function isTooLong(text: string): boolean {
  return [...text.slice(0, 2 * MAX_CHARACTERS + 1)].length > MAX_CHARACTERS;
}

type Key<Item> = (record: Item) => unknown;

function matching<Item>(
  records: Iterable<Item>,
  key: Key<Item> | undefined,
  match: Matcher,
): [Item, Sought][] {
  const isOneDigest = typeof records === "string" || tagOf(records) === "[object Uint8Array]";
  if (isOneDigest || typeof records?.[Symbol.iterator] !== "function") {
    throw new SayhashError(`the records are ${show(records)}; give an array or another iterable`);
  } else if (key !== undefined && typeof key !== "function") {
    throw badOption("key", key, "give a function from a record to its digest");
  }
  const found: [Item, Sought][] = [];
  let position = 0;
  for (const record of records) {
    const digest = key ? key(record) : record;
    position++;
    try {
      const name = match(digest);
      if (name) found.push([record, name]);
    } catch (error) {
      if (!(error instanceof SayhashError)) throw error;
      throw new SayhashError(`record ${position}: ${error.message}`, error.position);
    }
  }
  return found;
}
