// The 8 digits of a pin, which are a 32-bit FNV-1a hash.

import { utf8 } from "../utf8.js";

export const OF_NOTHING = 0x811c9dc5 | 0;
const PRIME = 0x01000193;
/** Times `PRIME`, this is 1 in 32 bits. */
const INVERSE = 0x359c449b;

/** The hash of the same text with the bytes from `start` to `end` after it. */
export function hashWith(hash: number, bytes: Uint8Array, start: number, end: number): number {
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], PRIME);
  return hash;
}

/** The hash of the same text without those bytes at its end. */
export function hashWithout(hash: number, bytes: Uint8Array, start: number, end: number): number {
  for (let at = end - 1; at >= start; at--) hash = Math.imul(hash, INVERSE) ^ bytes[at];
  return hash;
}

/** The digits for a pin's text. People store them, and docs/list-reference.md states the rule. */
export function digitsOf(text: string): string {
  const bytes = utf8(text);
  return (hashWith(OF_NOTHING, bytes, 0, bytes.length) >>> 0).toString(16).padStart(8, "0");
}
