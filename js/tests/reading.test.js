// Names as people mistype them, which must be read as the Rust command reads them.

import assert from "node:assert/strict";
import { test } from "node:test";

import { classic, clear, decode, encode, humanhash3, pet } from "sayhash";

import { ALPHABETS, ownLists } from "./support/lists.js";
import { Random, times } from "./support/random.js";
import { REFUSED, SCHEMES, assertAgreement, assertBothOutcomes } from "./support/rust.js";
import { attempt, flagsOf, run } from "./support/rust.js";

const [LETTERS] = ALPHABETS;
const GAPS = ["-", " ", ", ", "_", ".", "/", " – ", "\u00a0", "·"];

/** `name`, whose words are joined by `-`, as someone might type it. */
function mistype(random, name, alphabet, gaps = GAPS) {
  const slips = [
    (word) => word.toUpperCase(),
    (word) => word.replace(/./u, (first) => first.toUpperCase()),
    (word) => word.normalize("NFD"),
    (word) => word.normalize("NFD").replace(/\p{M}/gu, ""),
    (word) => [...word].slice(0, random.integer(3, 6)).join(""),
    (word) => random.typo(word, alphabet),
    (word) => random.typo(word, [...alphabet, "1", "Q"]),
    (word) => random.typo(random.typo(word, alphabet), alphabet),
  ];
  const words = name.split("-");
  if (random.integer(1, 20) === 1) words.reverse();
  for (let left = random.integer(0, 2); left > 0; left--) {
    const at = random.integer(0, words.length - 1);
    words[at] = random.pick(slips)(words[at]);
  }
  return words.join(random.pick(gaps));
}

function compare(random, scheme, others, { count, alphabet = LETTERS, gaps }) {
  const options = { ...others, words: random.integer(2, 6) };
  const { humanize, read, reverse } = SCHEMES[scheme];
  const names = times(count, () => {
    const name = humanize(random.hex(32), {
      ...options,
      separator: "-",
      words: options.words + Number(random.integer(1, 20) === 1),
    });
    return mistype(random, name, alphabet, gaps);
  });
  const flags = ["reverse", ...flagsOf(scheme, options)];
  const answers = assertAgreement(flags, names, (name) => reverse(name, options));

  const readable = names.filter((_, at) => answers[at] !== REFUSED);
  const noted = run(flags, readable).notes.matchAll(/read "(.*)" as "(.*)"/g);
  const corrections = readable.flatMap((name) => read(name, options).corrections);
  assert.deepEqual(
    corrections.map(({ word }) => word),
    Array.from(noted, ([, , word]) => word),
  );
  return answers;
}

for (const scheme of ["clear", "pet"]) {
  test(`${scheme} names`, () => {
    const random = new Random(`read ${scheme}`);
    assertBothOutcomes(compare(random, scheme, {}, { count: 1000 }));
  });
}

test("digits are given only if they are the digest's own", () => {
  for (const scheme of [classic, humanhash3]) {
    const name = scheme.humanize("7528880a986c40e78c38115e640da2a1");
    assert.deepEqual([scheme.read(name).name, scheme.read(name).hex], [name, ""]);
    assert.throws(() => scheme.reverse(name), /use `search`/);
  }
  for (const call of [clear.read, clear.reverse]) {
    assert.throws(() => call("landmark-majestic-portion"), /has 3 words, but `words` is 4/);
  }
  assert.throws(
    () => clear.reverse("b", { wordlist: [..."abcdefghijklmnopq"], words: 1 }),
    /search/,
  );
});

test("names from lists of one's own", () => {
  const random = new Random("read lists");
  const answers = [...ALPHABETS, ...ALPHABETS].flatMap((alphabet) => {
    const options = { wordlist: ownLists(random, "clear", alphabet) };
    return compare(random, "clear", options, { count: 60, alphabet });
  });
  assertBothOutcomes(answers);
});

test("names with another separator, or none", () => {
  const random = new Random("read separators");
  for (const separator of ["=>", "#", ""]) {
    const gaps = [separator, separator, " "];
    assertBothOutcomes(compare(random, "clear", { separator }, { count: 300, gaps }));
  }
});

test("without a separator, capitals mark where words begin", () => {
  const joined = { case: "title", separator: "" };
  assert.equal(clear.reverse("LandmarkPinnacleMajesticPortion", joined), "7528880a98");
  assert.equal(pet.reverse("BraveOtter236", joined), "15af88");

  const others = times(13, (_, index) => `word${"abcdefghijklm"[index]}`);
  const wordlist = ["light", "saber", "lightsaber", ...others];
  const options = { wordlist, ...joined };
  assert.equal(clear.reverse("LightSaber", { ...options, words: 2 }), "01");
  assert.equal(clear.reverse("Lightsaber", { ...options, words: 1 }), "2");
  assert.equal(clear.reverse("LightsaberLightSaber", { ...options, words: 3 }), "201");
});

test("regidi names", () => {
  const random = new Random("read regidi");
  for (const scheme of ["regidi", "regidi-0.1"]) {
    const { humanize, reverse } = SCHEMES[scheme];
    const names = times(2000, () => {
      const name = humanize(random.hex(8), { length: random.pick([18, 24]) });
      return random.pick([name, ` ${name.toUpperCase()}`, random.typo(name, "aeiourst019")]);
    });
    const flags = ["reverse", ...flagsOf(scheme)];
    // Two keys of regidi 0.1.0 have the first of these names, and a blocked key spells the second.
    const lines = ["sususu", "babeba", "raleca00", "raleca65", "raleca99", ...names];
    assertBothOutcomes(assertAgreement(flags, lines, (name) => `0x${reverse(name)}`));
  }
});

test("phrases", () => {
  const random = new Random("read phrases");
  const phrases = times(1000, () => {
    const words = encode(random.hex(2 * random.integer(3, 64))).split("-");
    if (random.integer(1, 10) === 1) words.splice(random.integer(0, words.length - 1), 1);
    return mistype(random, words.join("-"), LETTERS);
  });
  assertBothOutcomes(assertAgreement(["decode"], phrases, (phrase) => decode(phrase)));
});

test("a phrase of each length decodes to its bytes, and not with a word changed", () => {
  const random = new Random("round trip");
  for (let bytes = 1; bytes <= 64; bytes++) {
    for (const hex of [random.hex(2 * bytes), "00".repeat(bytes)]) {
      const phrase = encode(hex);
      assert.equal(decode(phrase), hex);
      const changed = phrase.replace(/^\w+/, (word) => (word === "zinc" ? "ability" : "zinc"));
      assert.equal(
        attempt(() => decode(changed)),
        REFUSED,
      );
    }
  }
});

test("a refusal says if more words fit or a letter is missing", () => {
  assert.throws(() => pet.read("brave otter 23"), /could be "123" or "203", among others;/);
  assert.throws(() => pet.read("quiek otter"), /could be "quick" or "quiet";/);
  assert.throws(() => pet.read("bra otter"), /"bra", is cut short; give a fourth letter/);
  assert.throws(() => clear.read("lan pinnacle"), /give a fourth letter/);
  assert.throws(() => clear.read("qqq"), /nor near a word/);
});
