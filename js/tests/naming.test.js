// Seeded random calls, whose names must be those of the Rust command. tests/projects holds
// `case` and damaged digests against the Rust library.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { test } from "node:test";

import { clear, encode, mix, pet, regidi, text, twoten } from "sayhash";

import { ALPHABETS, ownLists } from "./support/lists.js";
import { Random, times } from "./support/random.js";
import { REFUSED, SCHEMES, assertAgreement, assertBothOutcomes } from "./support/rust.js";
import { attempt, flagsOf } from "./support/rust.js";

/** The library's defaults. They are passed to the command, which may have its own for short ids. */
const DEFAULT_SHORT = { clear: "error", pet: "error" };
const SHORT_POLICIES = [undefined, "error", "keep", "pad"];

function randomDigests(random, count) {
  const digits = () =>
    random.pick([7, 32, 40, 64, 128, random.integer(1, 12), random.integer(1, 300)]);
  // Runs of the lowest and the highest digit are where a carry is lost.
  return times(count, () =>
    random.text(random.pick(["0123456789abcdef", "0123456789abcdef", "0", "f"]), digits()),
  );
}

/** Names each digest as hex, and as bytes if they are whole. */
function compare(scheme, options, digests) {
  const { humanize } = SCHEMES[scheme];
  const flags = flagsOf(scheme, { ...options, short: options?.short ?? DEFAULT_SHORT[scheme] });
  return assertAgreement(flags, digests, (hex) => {
    const asBytes = hex.length % 2 === 0 ? Uint8Array.from(Buffer.from(hex, "hex")) : hex;
    const [name, nameOfBytes] = [hex, asBytes].map((it) => attempt(() => humanize(it, options)));
    assert.equal(nameOfBytes, name);
    return name;
  });
}

function randomOptions(random) {
  return {
    words: random.pick([undefined, random.integer(1, 8), random.integer(1, 70)]),
    separator: random.pick([undefined, " ", "::", "→", "$&"]),
    short: random.pick(SHORT_POLICIES),
  };
}

for (const scheme of ["classic", "humanhash3", "clear", "pet"]) {
  test(`${scheme}, with random options`, () => {
    const random = new Random(scheme);
    const calls = [undefined, ...times(30, () => randomOptions(random))];
    assertBothOutcomes(calls.flatMap((it) => compare(scheme, it, randomDigests(random, 60))));
  });

  test(`${scheme}, mixed`, () => {
    const digests = randomDigests(new Random(`${scheme} mixed`), 300);
    const call = (hex) => SCHEMES[scheme].humanize(mix(hex));
    assertBothOutcomes(assertAgreement([...flagsOf(scheme), "--mix"], digests, call));
  });

  test(`${scheme}, with lists of one's own`, () => {
    const random = new Random(`${scheme} lists`);
    const answers = [...ALPHABETS, ...ALPHABETS].flatMap((alphabet, at) => {
      const options = {
        ...randomOptions(random),
        short: SHORT_POLICIES[at % SHORT_POLICIES.length],
        wordlist: ownLists(random, scheme, alphabet),
      };
      return compare(scheme, options, randomDigests(random, 60));
    });
    assertBothOutcomes(answers);
  });
}

test("humanhash3, at each length and number of words where rounding could differ", () => {
  const random = new Random("rounding");
  for (let words = 1; words <= 40; words++) {
    compare(
      "humanhash3",
      { words },
      times(70, (_, bytes) => random.hex(2 * bytes + 2)),
    );
  }
});

test("clear, with the largest list and one word fewer", () => {
  const random = new Random("largest");
  for (const size of [65_535, 65_536]) {
    const wordlist = times(size, (_, index) => `w${index}`);
    compare("clear", { wordlist, words: 5, short: "keep" }, randomDigests(random, 50));
  }
});

for (const scheme of ["regidi", "regidi-0.1"]) {
  test(`${scheme}, from digests and integers`, () => {
    const random = new Random(scheme);
    for (const length of [undefined, 18, 24]) {
      compare(scheme, { length }, randomDigests(random, 300));

      const digits = () => random.text("0123456789", random.integer(1, 30));
      const integers = times(300, () => random.pick(["", "-"]) + digits());
      assertAgreement([...flagsOf(scheme, { length }), "--format=int"], integers, (text) => {
        const integer = Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
        return SCHEMES[scheme].humanize(integer, { length });
      });
    }
  });
}

test("twoten", () => {
  assertBothOutcomes(compare("twoten", undefined, randomDigests(new Random("twoten"), 2000)));
});

test("phrases", () => {
  const digests = randomDigests(new Random("phrases"), 1000);
  assertBothOutcomes(assertAgreement(["encode"], digests, (hex) => encode(hex)));
  assertAgreement(["encode", "--separator= "], digests, (hex) => encode(hex, { separator: " " }));
});

test("a digest in any spelling has Rust's name, and the error for a damaged one has its place", () => {
  const random = new Random("spellings");
  const spellings = times(3000, () => {
    // As a UUID, it is of version 4.
    const hex = `${random.hex(12)}4${random.hex(19)}`;
    const uuid = hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
    const text = random.pick([
      hex,
      uuid,
      `0x${hex}`,
      `urn:uuid:${uuid}`,
      `md5:${hex}`,
      `sha256:${hex}${random.hex(32)}`,
      `blake2s-256:${hex}${random.hex(32)}`,
    ]);
    return random.pick([text, text.toUpperCase(), ` ${text}\t`, `\ufeff${text}\u00a0`]);
  });
  // With these options, every digit counts.
  const options = { words: 30, short: "pad" };
  const flags = flagsOf("clear", options);
  const names = assertAgreement(flags, spellings, (text) => clear.humanize(text, options));
  assert.ok(!names.includes(REFUSED));

  const damaged = spellings.map((text) => random.typo(text, [..."0ab-: xXgO_/+=.\u0130\uff11😀"]));
  const outcomes = damaged.map((text) => {
    try {
      return clear.humanize(text, options);
    } catch (error) {
      // Only a fault in the groups, in the length or in the kind of id has no place.
      const place = error.position ? `at position ${error.position}\\b` : "groups|label|digestOf";
      assert.match(error.message, new RegExp(place));
      return REFUSED;
    }
  });
  assertBothOutcomes(outcomes);
});

test("text stands wherever a digest does", () => {
  const values = [
    ["é 👍", "é 👍"],
    [Buffer.from("cafe1234"), "cafe1234"],
    [-100, "-100"],
    [10n ** 22n, `1${"0".repeat(22)}`],
  ];
  for (const [value, data] of values) {
    const [given, digest] = [
      structuredClone(text(value)),
      createHash("sha256").update(data).digest(),
    ];
    for (const call of [pet.humanize, pet.with({ mix }).humanize, regidi.humanize, encode]) {
      assert.equal(call(given), call(digest));
    }
    assert.equal(twoten.humanize(given), twoten.humanize(new TextEncoder().encode(data)));
  }
  assert.equal(pet.with().search(pet.humanize(text("100")), [99, 100], text)[0].record, 100);
  for (const value of [undefined, 1.5, 2 ** 53, true, ["a"], "\ud83d"]) {
    assert.throws(() => text(value), /^SayhashError: the text is/);
  }
});
