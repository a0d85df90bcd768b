// The names that a text holds. src/find/message.rs and src/find/reading.rs have the same rules.

import { attempt } from "../attempt.js";
import { SayhashError } from "../error.js";
import { lookupOf, spellingOf } from "../reading/lookup.js";
import type { How } from "../types.js";
import type { Wordlist } from "../wordlist.js";

/** A name, or some words of one. */
export interface Sought {
  /** The index of each word, or in a scheme without words the number that the name stands for. */
  readonly code: readonly number[];
  /** How many words it has, or in regidi how many bits. */
  readonly length: number;
  readonly how: How;
}

/** How a scheme with its options reads names. */
export interface Reader {
  /** The words or bits in each name that it gives. */
  readonly length: number;
  /** How many different names it can give. */
  readonly nameCount: number;
  readonly lists: readonly Wordlist[];
  readonly separator: string;
  /** Reads all of `text`, whose first word is from this `list`. It throws if that is no name. */
  readonly read: (text: string, list: number) => Sought;
}

/** A name among other words needs 24 bits. */
const FEWEST_NAMES = 2 ** 24;

/** A character before a capital, or before a number, unless it is a space or punctuation. */
const AT_CAPITALS = /[^\s!-/:-@[-`{-~](?=\p{Changes_When_Lowercased})/gu;
const AT_NUMBERS = /[^\s!-/:-@[-`{-~\p{N}](?=\p{N})/gu;

const WITH_CASE = String.raw`[\p{Lowercase}\p{Uppercase}\p{N}]`;
const MARKS = String.raw`[\p{M}\u180e\u200c\u200d]*`;
/** Letters with case and digits, or letters without case, or one sign: `订单`, `brave` or `-`. */
const PIECE = `(?:(?=[\\p{Alphabetic}\\p{N}])${WITH_CASE}${MARKS})+|(?:(?!${WITH_CASE})\\p{Alphabetic}${MARKS})+|[^]${MARKS}`;

/**
 * The readings of the text as it is, and of its words where capitals part them: `BraveOtter236`.
 * Those count beside another reading only if they are exact. Without any, it gives the error.
 */
export function readings(text: string, { read, lists }: Reader): Sought[] | SayhashError {
  const whole = attempt(() => read(text, 0));
  const parted = (lists.length > 0 ? partedAtCapitals(text) : []).flatMap((it) => {
    const reading = attempt(() => read(it, 0));
    return reading instanceof SayhashError ? [] : [reading];
  });
  const exact = parted.filter(({ how }) => how === "exact");
  if (!(whole instanceof SayhashError)) return [whole, ...exact];
  return exact.length > 0 ? exact : parted.length > 0 ? parted : whole;
}

/** Each run of words in `message` that reads as a name of the reader's own length. */
export function namesInside(message: string, reader: Reader): Sought[] {
  const { lists, separator, length } = reader;
  // To read a word that is in no list takes a comparison with all of theirs.
  const known = new Map<string, Sought | SayhashError>();
  const isRare = reader.nameCount >= FEWEST_NAMES;

  function nameAt(words: readonly string[], start: number): Sought[] {
    let [name, end] = [{ code: [], length: 0, how: "exact" } as Sought, start];
    for (; name.length < length && end < words.length; end++) {
      const list = name.length % (lists.length || 1);
      const key = `${list} ${words[end]}`;
      const more = known.get(key) ?? attempt(() => reader.read(words[end], list));
      known.set(key, more);
      if (more instanceof SayhashError) return [];
      const how = more.how === "exact" ? name.how : more.how;
      name = { code: [...name.code, ...more.code], length: name.length + more.length, how };
    }
    return name.length === length && (isRare || end - start === words.length) ? [name] : [];
  }

  return [message, ...partedAtCapitals(message)].flatMap((text) => {
    const words = wordsIn(separator ? text.split(separator).join(" ") : text, lists);
    return words.flatMap((_, start) => (isRare || start === 0 ? nameAt(words, start) : []));
  });
}

/** Puts `name` at `key`, unless one is there that is as sure. */
export function keepSurest(names: Map<string, Sought>, key: string, name: Sought): void {
  if (!names.has(key) || (name.how === "exact" && names.get(key)?.how !== "exact"))
    names.set(key, name);
}

/** The words of `text`, without the signs around them. A sign stays in a listed word: `t-shirt`. */
function wordsIn(text: string, lists: readonly Wordlist[]): string[] {
  // Joiners can make a typed word longer than the list's.
  const longest = 3 * Math.max(0, ...lists.map((list) => lookupOf(list).longest));
  const [pieces, words] = [text.match(new RegExp(PIECE, "gu")) ?? [], [] as string[]];
  for (let start = 0; start < pieces.length; start++) {
    let word = /^[\p{Alphabetic}\p{N}]/u.test(pieces[start]) ? pieces[start] : undefined;
    for (let [end, run] = [start, ""]; end < pieces.length && run.length <= longest; end++) {
      run += pieces[end];
      if (lists.some((list) => spellingOf(run, list))) [word, start] = [run, end];
    }
    if (word) words.push(word);
  }
  return words;
}

/** `Brave Otter236` and `Brave Otter 236` for `BraveOtter236`. Text in one letter case has none. */
function partedAtCapitals(text: unknown): string[] {
  if (typeof text !== "string" || text === text.toLowerCase() || !/\p{Lowercase}/u.test(text)) {
    return [];
  }
  const atCapitals = text.replace(AT_CAPITALS, "$& ");
  const texts = new Set([atCapitals, atCapitals.replace(AT_NUMBERS, "$& ")]);
  return [...texts].filter((parted) => parted !== text);
}
