// What `find` does in every scheme: one pass over the records.

import { SayhashError, show } from "../error.js";
import { badOption } from "../options.js";
import type { Searchable } from "../types.js";

/** Whether a digest has some name. It throws if the digest has none. */
export type HasName = (digest: unknown) => boolean;

/** `calls` with `find`. Like `pin`, it is not enumerable, so each value of a namer takes one argument. */
export function withFind<Calls extends object, Input>(
  calls: Calls,
  read: (text: string) => HasName,
): Calls & Searchable<Input> {
  function find<Item>(
    text: string,
    records: Iterable<Item>,
    key?: (record: Item) => unknown,
  ): Item[] {
    if (typeof records === "string" || typeof records?.[Symbol.iterator] !== "function") {
      throw new SayhashError(`the records are ${show(records)}; give an array or another iterable`);
    } else if (key !== undefined && typeof key !== "function") {
      throw badOption("key", key, "give a function from a record to its digest");
    }
    const [hasName, found] = [read(text), [] as Item[]];
    let position = 0;
    for (const record of records) {
      const digest = key ? key(record) : record;
      position++;
      try {
        if (hasName(digest)) found.push(record);
      } catch (error) {
        if (!(error instanceof SayhashError)) throw error;
        throw new SayhashError(`record ${position}: ${error.message}`, error.position);
      }
    }
    return found;
  }
  return Object.defineProperty(calls, "find", { value: find }) as Calls & Searchable<Input>;
}
