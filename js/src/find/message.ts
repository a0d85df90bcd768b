// The names in a text. src/find/message.rs and src/find/words.rs have the same rules, with their reasons.

import { attempt } from "../attempt.js";
import { foldCase } from "../case.js";
import type { Settings } from "../naming.js";
import { isRetired, lookupOf, spellingOf } from "../reading/lookup.js";
import { Rank } from "../reading/ranks.js";
import { tokensOf } from "../reading/tokens.js";
import { readToken } from "../reading/words.js";
import { nameCountOf } from "../rules/fraction.js";
import type { How } from "../types.js";
import type { Wordlist } from "../wordlist.js";
import { candidatesFor } from "./slips.js";

/** The indices of some words, and how they were typed. */
export interface Sought {
  readonly code: readonly number[];
  readonly how: How;
}

type Span = [start: number, end: number];

/** With so many names, any run of words that reads as one is a hit. */
export const FEWEST_NAMES = 2 ** 24;
/** A listed word is seen among others if it has up to so many pieces. */
const MAX_PIECES = 16;
/** What is put between the words of `BraveOtter236`. */
const JOINT = "\v";

/** A character before a capital, or before a number, unless it is a space or punctuation. */
const AT_CAPITALS = /[^\s!-/:-@[-`{-~](?=\p{Changes_When_Lowercased})/gu;
const AT_NUMBERS = /[^\s!-/:-@[-`{-~\p{N}](?=\p{N})/gu;

const WITH_CASE = String.raw`[\p{Lowercase}\p{Uppercase}\p{N}]`;
const MARKS = String.raw`[\p{M}\u180e\u200c\u200d]*`;
/** Letters with case and digits, or letters without case, or one sign: `订单`, `brave` or `-`. */
const PIECE = `(?:(?=[\\p{Alphabetic}\\p{N}])${WITH_CASE}${MARKS})+|(?:(?!${WITH_CASE})\\p{Alphabetic}${MARKS})+|[^]${MARKS}`;

/** The names in `message` of as many words as the `settings` give, each once and in its surest reading. */
export function namesIn(message: string, settings: Settings): Sought[] {
  const { lists, separator, words: length } = settings;
  const [names, known] = [new Map<string, Sought>(), new Map<string, Sought | undefined>()];
  const isRare = nameCountOf(lists, length) >= FEWEST_NAMES;

  /** What `word` is at this `place` of a name. Without a separator, it may be several words. */
  function readWord(word: string, place: number): Sought | undefined {
    const key = `${place % lists.length} ${word}`;
    if (!known.has(key)) known.set(key, sought(word, place, settings));
    return known.get(key);
  }

  /** The name that the words from `start` on begin with, and where its words end. */
  function nameAt(words: readonly string[], start: number): [Sought, number] | undefined {
    let [code, how, end] = [[] as number[], "exact" as How, start];
    for (; code.length < length && end < words.length; end++) {
      const more = readWord(words[end], code.length);
      if (!more) return undefined;
      [code, how] = [code.concat(more.code), more.how === "exact" ? how : more.how];
    }
    return code.length === length ? [{ code, how }, end] : undefined;
  }

  for (const text of [message, ...partedAtCapitals(message)]) {
    const tokens = attempt(() => tokensOf(text, settings));
    const whole = Array.isArray(tokens) && tokens.length <= length ? nameAt(tokens, 0) : undefined;
    if (whole && whole[1] === (tokens as string[]).length)
      keepSurest(names, whole[0].code.join(), whole[0]);

    const spans = wordsIn(text, separator, lists);
    const words = spans.map(([start, end]) => text.slice(start, end));
    const gapBefore = (at: number): string => text.slice(spans[at - 1][1], spans[at][0]);
    for (let start = 0; start < words.length; start++) {
      const [name, end = start] = nameAt(words, start) ?? [];
      if (!name) continue;
      const gaps = words.slice(start + 1, end).map((_, at) => gapBefore(start + 1 + at));
      const isJoined =
        gaps.length > 0 && separator.trim() !== "" && gaps.every((gap) => gap === separator);
      const isNew = text === message || gaps.some((gap) => gap.includes(JOINT));
      if (!isNew || !(isRare || (isJoined && name.how === "exact") || end - start === words.length))
        continue;

      // A word at either end may make it a part of a longer name.
      let how: How | undefined = name.how;
      for (const [at, gapAt, place] of [
        [start - 1, start, lists.length - 1],
        [end, end, length],
      ]) {
        if (at < 0 || at >= words.length || !how) continue;
        const [gap, isListed] = [
          gapBefore(gapAt),
          lists.some((list) => spellingOf(words[at], list)),
        ];
        const isLoose = isSpace(gap) && (!gap.includes("\n") || gaps.some(isSpace));
        const isFirm =
          !isSpace(gap) && (gaps.includes(gap) || gap.replace(/[\r\n]+$/, "") === separator);
        if (isListed && isFirm) how = undefined;
        else if (isListed ? isLoose : isFirm && readWord(words[at], place)) how = "corrected";
      }
      if (how) keepSurest(names, name.code.join(), { code: name.code, how });
    }
  }
  return [...names.values()];
}

function sought(word: string, place: number, settings: Settings): Sought | undefined {
  const parts = readToken(word, place, settings, candidatesFor);
  if (!Array.isArray(parts)) return undefined;
  const isExact = parts.every(({ rank, typed, spelling }, at) => {
    const list = settings.lists[(place + at) % settings.lists.length];
    return isRetired(spelling, list)
      ? foldCase(typed.normalize()) === foldCase(spelling.word)
      : rank === Rank.Same;
  });
  return {
    code: parts.map(({ spelling }) => spelling.index),
    how: isExact ? "exact" : "corrected",
  };
}

function isSpace(gap: string): boolean {
  return /^[^\S\v]+$/.test(gap);
}

/** Puts `name` at `key`, unless one is there that is as sure. */
export function keepSurest(names: Map<string, Sought>, key: string, name: Sought): void {
  if (!names.has(key) || (name.how === "exact" && names.get(key)?.how !== "exact"))
    names.set(key, name);
}

/** Where the words of `text` are, without the signs around them. A sign stays in a listed word: `t-shirt`. */
export function wordsIn(text: string, separator: string, lists: readonly Wordlist[]): Span[] {
  // Joiners can make a typed word longer than the list's.
  const longest = 3 * Math.max(0, ...lists.map((list) => lookupOf(list).longest));
  const spaced = separator ? text.split(separator).join(" ".repeat(separator.length)) : text;
  const [pieces, words] = [spaced.match(new RegExp(PIECE, "gu")) ?? [], [] as Span[]];
  for (let [start, at] = [0, 0]; start < pieces.length; start++) {
    let [word, isWord] = [pieces[start], /^[\p{Alphabetic}\p{N}]/u.test(pieces[start])];
    const last = Math.min(pieces.length, start + MAX_PIECES);
    for (
      let [end, run] = [start, ""];
      end < last && run.length <= longest && pieces[end].trim();
      end++
    ) {
      run += pieces[end];
      if (lists.some((list) => spellingOf(run, list))) [word, isWord, start] = [run, true, end];
    }
    if (isWord) words.push([at, at + word.length]);
    at += word.length;
  }
  return words;
}

/** `BraveOtter236` with joints before its capitals, and before its number too. Text in one case has none. */
function partedAtCapitals(text: string): string[] {
  if (text === text.toLowerCase() || !/\p{Lowercase}/u.test(text)) return [];
  const atCapitals = text.replace(AT_CAPITALS, `$&${JOINT}`);
  const texts = new Set([atCapitals, atCapitals.replace(AT_NUMBERS, `$&${JOINT}`)]);
  return [...texts].filter((parted) => parted !== text);
}
