// The rule of both regidi schemes: three syllables for 18 bits, and two digits for some more.

import { parseDigest, parseRecord } from "../digest.js";
import { SayhashError, show } from "../error.js";
import { withSearch, withoutWords } from "../find/records.js";
import { checkChoice, checkNoOptions, checkOptionNames } from "../options.js";
import { withPin } from "../pin.js";
import { checkName } from "../reading/tokens.js";
import type { RegidiScheme, RegidiNamer, RegidiOptions } from "../types.js";

/**
 * One regidi scheme's tables. The blocked keys and their substitutes both ascend, and are stored
 * as pairs: how many numbers to skip, and then how many to take.
 */
interface Tables {
  readonly PRIMARY: readonly string[];
  readonly SPARE: readonly string[];
  readonly BLOCKED_RUNS: readonly number[];
  readonly SUBSTITUTE_RUNS: readonly number[];
}

const KEY_BITS = 18;
const KEY_MASK = 0x3ffff;
const PLAIN_OPTIONS = ["length"];
const LENGTHS = [18, 24];
const MAX_SYLLABLE_LETTERS = 3;

/** `numberOf` gives the two digits of a long name, from the bits above the key. */
export function regidiScheme(
  schemeName: string,
  tables: Tables,
  numberOf: (highBits: number) => number,
): RegidiScheme {
  let expanded: Map<number, number> | undefined;
  const substitutes = (): Map<number, number> => (expanded ??= substitutesOf(tables));

  function nameOf(value: number, length: number): string {
    const key = value & KEY_MASK;
    const substitute = substitutes().get(key);
    const letters =
      substitute === undefined ? spell(tables.PRIMARY, key) : spell(tables.SPARE, substitute);
    return length === 24 ? letters + String(numberOf(value >> KEY_BITS)).padStart(2, "0") : letters;
  }

  /** The keys that spell these letters, or whose substitutes do. */
  function keysOf(letters: string): number[] {
    const keys = numbersSpelling(tables.PRIMARY, letters);
    const spares = numbersSpelling(tables.SPARE, letters);
    if (spares.length > 0) {
      substitutes().forEach((substitute, key) => {
        if (spares.includes(substitute)) keys.push(key);
      });
    }
    return keys;
  }

  function lengthOf(options: RegidiOptions = {}, taken = PLAIN_OPTIONS): number | undefined {
    checkOptionNames(options, taken, schemeName);
    if (options.length !== undefined) checkChoice("length", options.length, LENGTHS);
    return options.length;
  }

  function reverse(typed: string, wantedLength: number | undefined): string {
    checkName(typed);
    const name = typed.trim().replace(/[A-Z]/g, (capital) => capital.toLowerCase());
    const digits = /\d\d$/.exec(name)?.[0] ?? "";
    const length = digits ? 24 : 18;
    const highBits = digits ? (Number(digits) - 1) << KEY_BITS : 0;
    const values = keysOf(name.slice(0, name.length - digits.length))
      .map((key) => highBits | key)
      // A key that spells the letters may itself have been substituted.
      .filter((value) => nameOf(value, length) === name);
    if (values.length === 0) {
      throw new SayhashError(
        `no key has the name ${show(typed)}; check the spelling and the scheme`,
      );
    }
    if (wantedLength !== undefined && wantedLength !== length) {
      throw new SayhashError(
        `\`length\` is ${wantedLength}, but the name has ${length}; check the name, or leave ` +
          "`length` out",
      );
    }
    return Math.min(...values).toString(16);
  }

  return {
    humanize: (digest, options) => nameOf(lowBits(digest), lengthOf(options) ?? 18),
    reverse: (name, options) => reverse(name, lengthOf(options)),
    with(options) {
      const length = lengthOf(options, [...PLAIN_OPTIONS, "pin"]);
      // A pin has the scheme's name as Rust writes it, where `regidi01` is `regidi-0.1`.
      const scheme = schemeName.replace("01", "-0.1");
      const rule = length === 24 ? `${scheme}/24` : scheme;
      const calls: Pick<RegidiNamer, "humanize" | "reverse"> = {
        humanize(digest, extra?: unknown) {
          checkNoOptions(extra);
          return nameOf(lowBits(digest), length ?? 18);
        },
        reverse(name, extra?: unknown) {
          checkNoOptions(extra);
          return reverse(name, length);
        },
      };
      const bits = length ?? 18;
      const finder = withoutWords(
        2 ** bits,
        (text) => nameOf(parseInt(reverse(text, bits), 16), bits),
        (digest) => nameOf(lowBits(digest, parseRecord), bits),
      );
      return withSearch(
        withPin(calls, options?.pin, rule, () => `${scheme}\n`),
        finder,
      );
    },
  };
}

/** At least the low 28 bits of an integer, or of a digest as one big-endian integer. */
function lowBits(input: unknown, parse = parseDigest): number {
  if (typeof input === "bigint") return Number(BigInt.asIntN(32, input));
  if (typeof input === "number") {
    if (Number.isSafeInteger(input)) return input | 0;
    throw new SayhashError(`${input} is not a safe integer; give a whole number, or a bigint`);
  }
  const { bytes, digits } = parse(input);
  let value = 0;
  for (let at = Math.max(0, bytes.length - 4); at < bytes.length; at++) {
    value = (value << 8) | bytes[at];
  }
  return value >> (4 * (digits % 2));
}

/** The three digits of `number`, with a syllable for each digit. */
function spell(syllables: readonly string[], number: number): string {
  const base = syllables.length;
  const syllable = (weight: number): string => syllables[Math.floor(number / weight) % base];
  return syllable(base * base) + syllable(base) + syllable(1);
}

/** Every number that `spell` turns into `letters`. */
function numbersSpelling(syllables: readonly string[], letters: string): number[] {
  const base = syllables.length;
  const numbers: number[] = [];
  for (let first = 1; first <= MAX_SYLLABLE_LETTERS; first++) {
    for (let second = first + 1; second <= first + MAX_SYLLABLE_LETTERS; second++) {
      const parts = [letters.slice(0, first), letters.slice(first, second), letters.slice(second)];
      const [high, middle, low] = parts.map((part) => syllables.indexOf(part));
      if (Math.min(high, middle, low) >= 0) numbers.push((high * base + middle) * base + low);
    }
  }
  return numbers;
}

function substitutesOf({ BLOCKED_RUNS, SUBSTITUTE_RUNS }: Tables): Map<number, number> {
  const substitutes = expandRuns(SUBSTITUTE_RUNS);
  return new Map(expandRuns(BLOCKED_RUNS).map((key, rank) => [key, substitutes[rank]]));
}

function expandRuns(runs: readonly number[]): number[] {
  const numbers: number[] = [];
  let next = 0;
  for (let at = 0; at < runs.length; at += 2) {
    next += runs[at];
    for (let taken = 0; taken < runs[at + 1]; taken++) numbers.push(next++);
  }
  return numbers;
}
