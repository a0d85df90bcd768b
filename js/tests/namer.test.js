// A prepared namer is its scheme with the options built in.

import assert from "node:assert/strict";
import { test } from "node:test";

import { clear, decode, encode, humanize, pet, regidi, twoten } from "sayhash";

import { times } from "./support/random.js";

const DIGEST = "7528880a986c40e78c38115e640da2a1";

test("its functions work unbound, and ignore the index that map passes", () => {
  const { humanize, read, reverse } = pet.with({ case: "title", separator: "" });
  assert.deepEqual(["15af88", "15af880"].map(humanize), ["BraveOtter236", "BraveOtter236"]);
  assert.deepEqual(["BraveOtter236"].map(reverse), ["15af88"]);
  assert.deepEqual(["BraveOtter236"].map(read)[0].words, ["Brave", "Otter", "236"]);

  const long = regidi.with({ length: 24 });
  assert.deepEqual([122775, "1df97"].map(long.humanize), ["potato01", "potato01"]);
  assert.deepEqual(["potato01"].map(long.reverse), ["1df97"]);
  assert.deepEqual([122775].map(regidi.with().humanize), ["potato"]);
  assert.deepEqual(["48656c6c6f2c20776f726c6421"].map(twoten.with().humanize), ["ALFRED-035"]);
});

test("it keeps the options and the list as they were when it was made", () => {
  const options = { words: 2, wordlist: times(16, (_, index) => `w${index}`) };
  const namer = clear.with(options);
  options.wordlist.fill("changed");
  delete options.words;
  assert.equal(namer.humanize("0f0"), "w0-w15");
  assert.throws(() => namer.reverse("w0"), /has 1 word, but `words` is 2/);
  assert.equal(clear.with({ words: 2 }).reverse("landmark pinnacle"), "75288");
});

test("wrong options fail when it is made, and later ones are not ignored", () => {
  assert.throws(() => clear.with({ words: 0 }), /`words` is 0/);
  assert.throws(() => clear.with({ wordlist: ["a"] }), /has 1 word/);
  assert.throws(() => regidi.with({ length: 20 }), /choose 18 or 24/);
  assert.throws(() => twoten.with({ words: 2 }), /takes no options/);
  for (const call of [clear, regidi, twoten].flatMap((it) => Object.values(it.with()))) {
    assert.throws(() => call(DIGEST, { words: 2 }), /give them to `with`/);
  }
});

test("the error of a plain call in map says what to use", () => {
  assert.throws(() => [DIGEST].map(humanize), /`classic\.with\(\)\.humanize`/);
  assert.throws(() => [DIGEST].map(pet.humanize), /`pet\.with\(\)\.humanize`/);
  assert.throws(() => [DIGEST].map(encode), /`\(it\) => encode\(it\)`/);
  assert.throws(() => ["zinc"].map(decode), /`\(it\) => decode\(it\)`/);
});
