// The types of the public interface.

/**
 * A digest as bytes, or as hex: in either case, with `-`, `:` or spaces between the digits, in
 * braces, after `0x` or a label such as `sha256:`, or as a line of `sha256sum`.
 */
export type Digest = string | Uint8Array;

/** What the function `text` gives. Its fields are for this package, and it survives `postMessage`. */
export interface Text {
  readonly textBytes: Uint8Array;
  readonly textHash: Uint8Array;
}

/** All that a word scheme names. */
export type Nameable = Digest | ArrayBuffer | Text;

/** The options of `classic`, `humanhash3`, `clear` and `pet`. */
export interface WordOptions {
  /** From 1 to 65,536. The default is 4, or the number of lists if there are several. */
  readonly words?: number | undefined;
  /** What joins the words. The default is `-`. */
  readonly separator?: string | undefined;
  /**
   * What to do with a digest that is too short for its words: throw, give fewer words, or extend
   * it with zeros. The default is `keep` in `humanhash3`, and `error` elsewhere.
   */
  readonly short?: "error" | "keep" | "pad" | undefined;
  /** The letter case of the words. Without it, they stay as their list has them. */
  readonly case?: "lower" | "upper" | "title" | undefined;
  /** A list of your own, or up to 64 lists that take turns to give a word. */
  readonly wordlist?: readonly string[] | readonly (readonly string[])[] | undefined;
}

/** The options of a word scheme's `with`. */
export interface WordNamerOptions extends WordOptions {
  /** From old words to new ones. Names show the new word, and the old one can still be read. */
  readonly substitutions?:
    Readonly<Record<string, string>> | ReadonlyMap<string, string> | undefined;
  /** The function `mix` that this package exports. Each digest then goes through it. */
  readonly mix?: ((digest: Digest | ArrayBuffer) => Uint8Array) | undefined;
  /**
   * Refuses lists and options whose pin is another than this one, such as `pet:7d769307`.
   */
  readonly pin?: string | undefined;
}

/** The options of `regidi` and `regidi01`. */
export interface RegidiOptions {
  /** The bits in the name: 18, the default, or 24, which appends two digits. */
  readonly length?: 18 | 24 | undefined;
}

/** A word that was cut short, lacked an accent, had a typo or is retired. */
export interface Correction {
  /** Which word, counting from 1. */
  readonly position: number;
  /** The word as it was typed. */
  readonly typed: string;
  /** The word of the list that it was read as. */
  readonly word: string;
  /** The old word of a substitution, if that is what was typed or meant. */
  readonly retired?: string;
}

/** A name as it was meant. */
export interface Reading {
  /** The name in its correct spelling. */
  readonly name: string;
  /** Its words, as their lists spell them. */
  readonly words: readonly string[];
  /** The digits that the name stands for, as `reverse` gives them. It is empty where there are none. */
  readonly hex: string;
  /** The words that were corrected. Letter case and separators do not count as mistakes. */
  readonly corrections: readonly Correction[];
}

/** A scheme whose names are words from lists. */
export interface WordScheme {
  /** Names a digest. */
  readonly humanize: (digest: Nameable, options?: WordOptions) => string;
  /**
   * Gives the hex digits that every digest of a `clear` or `pet` name begins with. It forgives letter
   * case, prefixes of four or more letters and one typo in each word, but not another number of words.
   * Other names tell no digits, and it throws for those.
   */
  readonly reverse: (name: string, options?: WordOptions) => string;
  /** Reads a name of any word scheme as `reverse` does, and gives its words and the corrections. */
  readonly read: (name: string, options?: WordOptions) => Reading;
  /** Checks the options and copies the lists once, and gives the same calls with them built in. */
  readonly with: (options?: WordNamerOptions) => WordNamer;
}

/** `exact` allows for letter case, separators and retired words. `corrected` is for a mended typo, or for a
 * name that may be a part of a longer one. */
export type How = "exact" | "corrected";

/** A record that `search` found, the name that led to it, and how sure that is. */
export interface Hit<Item> {
  readonly record: Item;
  readonly name: string;
  readonly how: How;
}

/** The searches that `with` gives in every scheme. A record is a digest, unless `key` gives its digest. */
export interface Searches<Input = Nameable> {
  /**
   * A hit for each record whose name is in `text`, in their order. The text may be a whole message, of
   * up to 100,000 characters. A digest that is `null` or `undefined` is passed over.
   */
  readonly search: {
    <Item extends Input>(text: string, digests: Iterable<Item | null | undefined>): Hit<Item>[];
    <Item>(
      text: string,
      records: Iterable<Item>,
      key: (record: Item) => Input | null | undefined,
    ): Hit<Item>[];
  };
  /**
   * The lowest and the highest digest of each name that `search` sees in `text`, in as many `bytes` or hex
   * `digits` as your digests have. It throws unless the scheme is `clear` or `pet`, without `mix`.
   */
  readonly ranges: {
    (text: string, length: { bytes: number }): [lowest: Uint8Array, highest: Uint8Array][];
    (text: string, digits: number): [lowest: string, highest: string][];
  };
}

/** A word scheme with its options. Its functions work unbound, as in `ids.map(namer.humanize)`. */
export interface WordNamer extends Searches {
  /** Names a digest. */
  readonly humanize: (digest: Nameable) => string;
  /** Gives the hex digits that a name stands for, as the scheme's `reverse` does. */
  readonly reverse: (name: string) => string;
  /** Reads a name as the scheme's `read` does. */
  readonly read: (name: string) => Reading;
  /** The pin of its lists and options, as `sayhash check` prints it. */
  readonly pin: string;
}

/** A scheme whose names are three syllables. */
export interface RegidiScheme {
  /** Names a digest or an integer. A negative integer counts in two's complement. */
  readonly humanize: (digest: Nameable | bigint | number, options?: RegidiOptions) => string;
  /** Gives the lowest integer that has this name, in hex. It forgives letter case only. */
  readonly reverse: (name: string, options?: RegidiOptions) => string;
  /** Checks the options once, and gives the same calls with them built in. */
  readonly with: (options?: RegidiOptions & Pick<WordNamerOptions, "pin">) => RegidiNamer;
}

/** A regidi scheme with its options. Its functions work unbound. */
export interface RegidiNamer extends Searches<Nameable | bigint | number> {
  /** Names a digest or an integer. */
  readonly humanize: (digest: Nameable | bigint | number) => string;
  /** Gives the lowest integer that has this name, in hex. */
  readonly reverse: (name: string) => string;
  /** Its pin, as `sayhash check` prints it. */
  readonly pin: string;
}

/** The scheme whose names always have ten characters. */
export interface TwotenScheme {
  /** Names a digest, or any other bytes. A short word keeps its leading spaces. */
  readonly humanize: (digest: Nameable) => string;
  /** Gives a `humanize` that works in `ids.map`, as in the other schemes. */
  readonly with: () => Pick<TwotenScheme, "humanize"> & Searches;
}
