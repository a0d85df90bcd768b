// Lists that change after names were stored: substitutions and pins.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { classic, clear, humanhash3, humanize, mix, pet, regidi, regidi01, twoten } from "sayhash";

import { ROOT } from "../scripts/paths.js";
import { ALPHABETS } from "./support/lists.js";
import { Random, times } from "./support/random.js";
import { SCHEMES, assertAgreement, assertBothOutcomes, flagsOf } from "./support/rust.js";
import { warningsOf } from "./support/warnings.js";

test("a retired word reads as the word that replaced it", () => {
  const pairs = { kelpie: "quoll", otter: "kelpie" };
  for (const substitutions of [pairs, new Map(Object.entries(pairs))]) {
    const namer = pet.with({ substitutions });
    assert.equal(namer.humanize("15af88"), "brave-quoll-236");
    assert.equal(namer.reverse("brave-kelpie-236"), "15af88");
    assert.deepEqual(namer.read("brave Otetr 236").corrections, [
      { position: 2, typed: "Otetr", word: "quoll", retired: "otter" },
    ]);
  }
  const joined = pet.with({ substitutions: pairs, case: "title", separator: "" });
  assert.equal(joined.read("BraveOtter236").name, "BraveQuoll236");
  assert.equal(pet.with({ substitutions: { lion: "quoll" } }).reverse("brave-lion-236"), "158788");
  assert.equal(pet.humanize("15af88"), "brave-otter-236");
});

test("a hyphen or a run in a retired word leaves other names as they were", () => {
  const filler = times(12, (_, index) => `w${index}x`);
  const wordlist = ["drop", "down", "drop-down", "dropdown", ...filler];
  const substitutions = { "drop-down": "menu", dropdown: "list" };
  const spaced = clear.with({ wordlist, substitutions, separator: " ", words: 2 });
  assert.equal(spaced.read("Drop-Down drop").name, "menu drop");
  assert.equal(spaced.read("down-menu").name, "down menu");
  assert.equal(
    clear.with({ wordlist, substitutions, separator: "", words: 2 }).reverse("DROPDOWN"),
    "01",
  );
});

test("names and readings agree with Rust for random substitutions", () => {
  const random = new Random("substitutions");
  const answers = ALPHABETS.flatMap((alphabet) => {
    const words = random.wordlist(64, alphabet);
    // The first eight words are replaced, and then their replacements.
    const [wordlist, newer] = [words.slice(0, 48), words.slice(48)];
    const older = [...wordlist.slice(0, 8), ...newer.slice(0, 8)];
    const substitutions = Object.fromEntries(older.map((word, at) => [word, newer[at]]).reverse());
    const letterCase = random.pick([undefined, "lower", "title"]);
    const options = { wordlist, substitutions, case: letterCase, words: 4 };
    const namer = clear.with(options);
    const flags = flagsOf("clear", { ...options, pin: namer.pin });
    const digests = times(50, () => random.hex(16));
    assertAgreement(flags, digests, namer.humanize);
    const mistyped = (word) => (random.integer(0, 2) ? word : random.typo(word, alphabet));
    const names = times(200, () => times(4, () => mistyped(random.pick(words))).join("-"));
    return assertAgreement(["reverse", ...flags], [...names, "?"], namer.reverse);
  });
  assertBothOutcomes(answers);
});

test("wrong substitutions are refused", () => {
  for (const [substitutions, message] of [
    [{ otter: "kelpie", kelpie: "otter" }, /"otter" closes a circle/],
    [{ kelpie: "quoll" }, /"kelpie" is not in any wordlist/],
    [{ otter: "lion" }, /"lion" is or was in the same list/],
    [{ otter: "kelpie", lion: "otter" }, /"otter" is or was in the same list/],
    [{ otter: "kelpie", Otter: "quoll" }, /"Otter" is replaced twice/],
    [{ otter: "sea otter" }, /"sea otter" is not one word/],
    [{ otter: null }, /null is not one word/],
    [[["otter", "kelpie"]], /give an object/],
    ["swap.json", /give an object/],
  ]) {
    assert.throws(() => pet.with({ substitutions }), message);
  }
  assert.throws(() => pet.humanize("15af88", { substitutions: {} }), /give it to `pet.with`/);
  assert.throws(() => regidi.with({ substitutions: {} }), /does not take/);
});

test("pins are the recorded ones, in any case", () => {
  const rows = readFileSync(join(ROOT, "tests/vectors/pins.jsonl"), "utf8").trim().split("\n");
  for (const { scheme, blocklist, ...options } of rows.map((row) => JSON.parse(row))) {
    const [namer, pin] = [
      (more) => SCHEMES[scheme].with({ ...options, ...more }),
      `${scheme}:${options.pin}`,
    ];
    if (blocklist) {
      assert.throws(() => namer({ pin }), /sayhash check --since/);
      continue;
    }
    assert.throws(namer, (error) => error.message.includes(`the pin "${pin}"; its digits fit`));
    assert.equal(namer({ pin }).pin, pin);
    const [more, size] = scheme.startsWith("regidi")
      ? [{ length: 24 }, 24]
      : [{ case: "upper", words: 7 }, 7];
    assert.throws(() => namer({ pin, ...more }), /its digits fit/);
    assert.equal(namer({ pin: undefined, ...more }).pin, pin.replace(":", `/${size}:`));
  }
});

test("another pin is refused, with the new one", () => {
  assert.throws(() => pet.with({ pin: "pet:4c2ffe45" }), /"pet:7d769307"; stored names may/);
  assert.throws(() => pet.with({ pin: 12345678 }), /the pin "pet:7d769307"/);
  assert.equal(pet.with({ pin: " PET:7D769307\n" }).pin, "pet:7d769307");
  assert.throws(() => twoten.with({ pin: "7d769307" }), /does not take "pin"/);
});

test("a pin holds the scheme and mix in place", () => {
  const devices = pet.with({ mix, pin: "pet+mix:7d769307" });
  assert.equal(devices.humanize("15af88"), pet.humanize(mix("15af88")));
  assert.throws(() => devices.reverse("brave-otter-236"), /cannot be reversed; use `search`/);
  assert.equal(devices.read("brave-otter-236").hex, "");
  assert.throws(() => pet.with({ pin: "pet+mix:7d769307" }), /the pin "pet:7d769307"/);
  assert.throws(() => humanhash3.with({ pin: "classic:91f3cd23" }), /the pin "humanhash3:/);
  assert.throws(() => regidi01.with({ pin: "regidi:63e9dc83" }), /the pin "regidi-0.1:/);
  for (const other of [true, (digest) => digest]) {
    assert.throws(() => pet.with({ mix: other }), /import `mix` from sayhash/);
  }
});

test("a mended list reads a run with a retired word, and no retired word is suggested", () => {
  const wordlist = ["light", "saber", "lightsaber", "sun", ...times(12, (_, at) => `w${at}x`)];
  const substitutions = { lightsaber: "laser", sun: "moon" };
  const namer = clear.with({ wordlist, substitutions, separator: "", words: 3 });
  assert.equal(namer.reverse("lightsabersun"), "013");
  const { read } = classic.with({ substitutions: { cola: "soda" } });
  assert.throws(() => read("colt"), /could be "cold" or "soda"/);
});

const list = (...words) => [...words, ...times(16, (_, at) => `w${at}x`)];
const compounds = list("light", "saber", "lightsaber", "sun", "flower", "yak");

test("lists that Rust refuses are refused, by every call and each time", () => {
  assert.throws(
    () => pet.with({ substitutions: { otter: "sea-otter" } }),
    /contains the separator/,
  );
  for (const [options, message] of [
    [{ wordlist: list("sea-otter") }, /"sea-otter" contains the separator/],
    [{ wordlist: list("ot\u00adter") }, /"ot\\u\{ad\}ter" holds a character that cannot be seen/],
    [{ wordlist: list("ot\u200cter") }, /cannot be seen/],
    [{ wordlist: list("é".repeat(128)) }, /over 255 bytes/],
    [{ wordlist: compounds, separator: "" }, /reads the same as/],
  ]) {
    const wordlist = [...options.wordlist, ...times(256, (_, at) => `v${at}x`)].slice(0, 256);
    for (const call of [pet.humanize, pet.humanize, humanize, (_, all) => pet.with(all)]) {
      assert.throws(() => call("15af880a", { ...options, wordlist }), message);
    }
  }
});

test("lists that Rust warns of keep their names, and get a warning", () => {
  const mended = { lightsaber: "laser", sun: "moon" };
  for (const [options, warning] of [
    [{ substitutions: { otter: "brave" } }, /no later pair can retire it/],
    [{ wordlist: list("a", "a-", "b", "-b"), separator: "--" }, /"a-" runs into the separator/],
    [
      { wordlist: compounds, separator: "", substitutions: { ...mended, yak: "sunflower" } },
      /"sunflower"/,
    ],
    [{ wordlist: compounds, separator: "", substitutions: mended }, /^$/],
    [{ wordlist: list("می\u200cروم", "👩\u200d🚀", "❤\ufe0f", "1\ufe0f\u20e3") }, /^$/],
  ]) {
    assert.match(warningsOf(({ pet }) => pet.with(options).humanize("15af88")).join(), warning);
    if (options.substitutions) continue;
    assert.match(warningsOf(({ pet }) => pet.humanize("15af88", options)).join(), warning);
  }
});
