// The pin: a short checksum of all that gives stored names their meaning. People store pins, so the
// rule never changes. docs/list-reference.md states it.

import { SayhashError, show } from "./error.js";
import { badOption } from "./options.js";
import type { Pinned } from "./types.js";

/** Node and browsers have this global. */
declare const TextEncoder: new () => { encode: (text: string) => Uint8Array };

/** The 32-bit FNV-1a hash of `text`, as 8 hex digits. */
export function pinOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** Throws unless the option `expected` is `pin`. */
export function checkPin(expected: unknown, pin: string, scheme: string): void {
  const lists = `these ${scheme} lists have the pin "${pin}"`;
  if (typeof expected !== "string" || !/^[\da-f]{8}$/i.test(expected.trim())) {
    throw badOption("pin", expected, `give a string of 8 hex digits; ${lists}`);
  }
  if (expected.trim().toLowerCase() === pin) return;
  throw new SayhashError(
    `\`pin\` is ${show(expected)}, but ${lists}, so stored names may now mean something else; ` +
      "undo the change, and drop a word with a substitution, or in regidi with a further " +
      "blocklist. If that is all you did, set the new pin",
  );
}

/** `calls` with the property `pin`. It is not enumerable, so a namer's values are all functions. */
export function withPin<Calls extends object>(calls: Calls, pin: () => string): Calls & Pinned {
  return Object.defineProperty(calls, "pin", { get: pin }) as Calls & Pinned;
}
