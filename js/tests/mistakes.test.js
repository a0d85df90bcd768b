// Bad input gets an error with the place, the cause and the fix.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { test } from "node:test";
import { runInNewContext } from "node:vm";

import * as imported from "sayhash";
import { classic, clear, decode, encode, humanize, pet, regidi, twoten } from "sayhash";

import { times } from "./support/random.js";

const DIGEST = "7528880a986c40e78c38115e640da2a1";
const UUID = "7528880a-986c-40e7-8c38-115e640da2a1";
const wordsOf = (size) => times(size, (_, index) => `w${index}`);

function assertRefused(call, message, position) {
  assert.throws(call, { name: "SayhashError", message, position });
}

test("text that is not one digest is refused at its first wrong character", () => {
  for (const [text, position, message] of [
    ["7528880g", 8, /^"g" at position 8/],
    ["7528880az", 9, /^"z"/],
    [" sha256:75O8880a", 11, /^"O"/],
    [`${DIGEST}0  cafe`, 34, /^the checksum is cut off/],
    [`${DIGEST}  a.txt\n${DIGEST}  b.txt`, 36, /^"."/],
    [`${DIGEST}\n${DIGEST}`, 33, /^"\\n"/],
    ["75:28:88:0a:", 12, /^":"/],
    ["g5:28880a98", 1, /^"g"/],
    ["-7528880a", 1, /^"-"/],
    ["0x0x7528880a", 4, /^"x"/],
    ["7528\u200b880a", 5, /^"\\u\{200b\}"/],
    ["7528😀880a", 5, /^"😀"/],
    ["sha256:47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=", 12, /^"Q"/],
    ["7528880a-dirty", 11, /^"i"/],
    [`{${UUID}`, 1, /^"{"/],
    [`{ ${UUID}x }`, 39, /^"x"/],
    ["", undefined, /no digits/],
    [" \n", undefined, /no digits/],
    ["sha256:", undefined, /no digits/],
  ]) {
    for (const call of [humanize, pet.humanize, regidi.humanize, twoten.humanize, encode]) {
      assertRefused(() => call(text), message, position);
    }
  }
});

test("a digest is a string, a Uint8Array or an ArrayBuffer, from any realm", () => {
  const foreign = runInNewContext("Uint8Array.of(0x75, 0x28, 0x88, 0x0a)");
  assert.equal(humanize(foreign), humanize("7528880a"));
  for (const value of [undefined, null, 1234, 5n, [1, 2, 3, 4], new Uint16Array(4), Symbol()]) {
    assertRefused(() => humanize(value), /give a string of hex or a Uint8Array/);
  }
  for (const call of [humanize, regidi.humanize, twoten.humanize, encode]) {
    assert.equal(call(foreign.buffer), call("7528880a"));
    assert.equal(call(Uint8Array.from(foreign).buffer), call("7528880a"));
  }
  for (const value of [2 ** 53, 1.5, NaN]) {
    assertRefused(() => regidi.humanize(value), /not a safe integer/);
  }
});

test("a digest of the wrong length is refused with both counts", () => {
  assertRefused(() => humanize("010203"), /has 3 bytes, but a name of 4 words needs 4/);
  assertRefused(() => clear.humanize("ed6bec9"), /has 7 hex digits, .* needs 10/);
  assertRefused(() => twoten.humanize("abc"), /whole bytes are needed/);
  assertRefused(() => encode(new Uint8Array(65)), /1 to 64 bytes, not 65/);
  assertRefused(() => encode(new Uint8Array(0)), /1 to 64 bytes, not 0/);
});

test("an option is never ignored", () => {
  for (const [options, message] of [
    [{ word: 3 }, /does not take "word"; it takes words, /],
    [{ length: 24 }, /does not take "length"/],
    [{ mix: true }, /does not take "mix"; import `digestOf`, and name `digestOf\(id\)`/],
    [{ scheme: "clear" }, /import the scheme/],
    [3, /the options are 3; give an object/],
    [null, /the options are null/],
    ...[0, 65_537, 2.5, "3", null].map((words) => [{ words }, /`words` is .*from 1 to 65536/]),
    [{ separator: 1 }, /`separator` is 1; give a string/],
    [{ short: "cut" }, /`short` is "cut"; choose error or keep or pad/],
    [{ case: "Title" }, /`case` is "Title"; choose lower or upper or title/],
  ]) {
    assertRefused(() => humanize(DIGEST, options), message);
  }
  assertRefused(() => regidi.humanize(1, { words: 3 }), /regidi does not take "words"/);
  assertRefused(() => regidi.humanize(1, { length: 20 }), /choose 18 or 24/);
  assertRefused(() => twoten.humanize("00", { case: "lower" }), /it takes no options/);
  assertRefused(() => encode("00", { words: 3 }), /encode does not take "words"/);
  assertRefused(() => pet.reverse("brave otter", { words: 3 }), /has 2 words, but `words` is 3/);
  assertRefused(() => regidi.reverse("potato", { length: 24 }), /is 24, but the name has 18/);
});

test("a list of one's own is checked for its size, its words and duplicates", () => {
  assertRefused(() => humanize(DIGEST, { wordlist: wordsOf(255) }), /255 words; .*exactly 256/);
  for (const [wordlist, message] of [
    [wordsOf(15), /has 15 words; this scheme needs 16 to 65536/],
    [wordsOf(65_537), /has 65537 words/],
    [[wordsOf(16), []], /^wordlist 2 has 0 words/],
    [times(65, () => wordsOf(16)), /65 wordlists; give at most 64/],
    ["words.json", /give an array of words/],
    [[...wordsOf(16), "W3"], /^entry 17 of the wordlist, "W3", is already entry 4/],
    [["é", ...wordsOf(16), "e\u0301"], /^entry 18 .* is already entry 1;/],
    ...["", "two words", 7, null].map((bad) => [[...wordsOf(16), bad], /^entry 17 .*one word/]),
    [Object.freeze(new Array(16)), /^entry 1 .* is undefined/],
  ]) {
    assertRefused(() => clear.humanize(DIGEST, { wordlist }), message);
  }
  const wordlist = ["straße", "strasse", ...wordsOf(14)];
  assertRefused(() => clear.humanize(DIGEST, { wordlist, case: "upper" }), /upper case, "STRASSE"/);
});

test("a list that changes between calls is read again", () => {
  const options = { wordlist: wordsOf(16), words: 1 };
  assert.equal(clear.humanize("0", options), "w0");
  options.wordlist[0] = "first";
  assert.equal(clear.humanize("0", options), "first");
  options.wordlist[9] = "first";
  Object.freeze(options.wordlist);
  assertRefused(() => clear.humanize("0", options), /already entry 1/);
});

test("a name that cannot be read is refused at its word", () => {
  assertRefused(() => clear.reverse("landmark qqqq"), /^word 2, "qqqq", is not in the list/, 2);
  assertRefused(() => classic.reverse("three colx"), /could be "cola" or "cold"/, 2);
  assertRefused(() => pet.reverse("otter brave"), /belongs to list 2.*dropped or swapped/, 1);
  assertRefused(() => clear.reverse(" - "), /no words/);
  assertRefused(() => clear.reverse(undefined), /give a string/);
  assertRefused(() => clear.reverse("zinc ".repeat(65)), /over 64 words/);
  assertRefused(() => clear.reverse("a".repeat(100_000)), /over 65536 characters/);
  assertRefused(() => decode("landmark pinnacle majestic"), /fails its check/);
  assertRefused(() => regidi.reverse("potatoes"), /no key has the name "potatoes"/);

  const wordlist = ["drop-down", ...wordsOf(15)];
  assertRefused(() => clear.reverse("w1-w2", { wordlist }), /"drop-down" contains the separator/);
  assert.equal(clear.reverse("drop-down w0", { wordlist, separator: " ", words: 2 }), "01");
});

test("an error is a SayhashError to the imported copy and to the required one", () => {
  const copies = [imported, createRequire(import.meta.url)("sayhash")];
  assert.notEqual(copies[0].SayhashError, copies[1].SayhashError);
  assert.deepEqual(Object.keys(copies[1]).sort(), Object.keys(copies[0]));
  for (const { SayhashError } of copies) {
    for (const { humanize } of copies) assert.throws(() => humanize("z"), SayhashError);
    for (const other of [new Error(), { name: "SayhashError" }, "SayhashError", null, undefined]) {
      assert.ok(!(other instanceof SayhashError));
    }
    class Renamed extends SayhashError {
      name = "Renamed";
    }
    assert.ok(new Renamed("") instanceof Renamed && new Renamed("") instanceof SayhashError);
    assert.ok(!(new SayhashError("") instanceof Renamed));
  }
});

test("text and numbers are told the call that names them", () => {
  for (const text of ["room 12", 12]) {
    assert.throws(
      () => humanize(text),
      ({ message }) => {
        const call = message.split("`").at(-2);
        const digest = runInNewContext(call, { digestOf: imported.digestOf, value: text });
        return humanize(digest) === humanize(createHash("sha256").update(`${text}`).digest("hex"));
      },
    );
  }
});
