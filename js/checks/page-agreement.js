// Holds the page against the command. The page may refuse more, but what it gives must be the same.
//
// git, coreutils, OpenSSL and ssh-keygen printed the lines of the two text files. The page must name
// those of lines-read.txt, and each of the ids below with each subject.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "../scripts/paths.js";
import { Random, times } from "../tests/support/random.js";
import { REFUSED, SCHEMES, flagsOf, run } from "../tests/support/rust.js";
import { spellings } from "../tests/support/spellings.js";
import { DIGEST, testPage } from "./visitor.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const REVERSIBLE = ["clear", "pet", "regidi", "regidi-0.1"];
/** Ids of commits, with and without letters, at the lengths that git prints. */
const IDS = [
  "d2b301d",
  "4522940",
  "d2b301d1",
  "45229401",
  "defacedb",
  "d2b301d81f",
  "d2b301d81f71",
];
/** Subjects of commits, most of which look in some way like further digits. */
const SUBJECTS = [
  "Bump deps 2026",
  "Add a feed",
  "2026 plans",
  "Revert 95188fa",
  "Grüße",
  "dead",
  "JIRA-123 Fix it",
  "ABC-1234",
  "Add feedback form",
  "feedback added",
  "Read data",
  "Feed face detection",
  "i18n l10n fixes",
  "20260314 release",
  "95188fa6 broke the build",
  "(HEAD -> main, origin/JIRA-123-fix-the-login-page) Fix it",
  "feat(a-rather-long-scope): add it",
  `Revert ${DIGEST}`,
  "🐛 修复 2026",
];
const MARKS = [" (edited)", "-dirty"];

/** Ways to type a name that the page must read. */
const STYLES = [
  (name) => name,
  (name) => name.toUpperCase().replaceAll("-", " "),
  (name) => name.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase()),
];

/** @type {(path: string) => string[]} */
const linesOf = (path) => readFileSync(join(ROOT, path), "utf8").trimEnd().split("\n");

testPage("in every scheme, the page gives what the command gives, or nothing", async (page) => {
  const random = new Random("page");
  await compareNames(page, random);
  await compareDigits(page, random);
});

/** @type {(page: import("playwright-core").Page, random: Random) => Promise<void>} */
async function compareNames(page, random) {
  const read = [
    ...linesOf("js/checks/lines-read.txt"),
    ...IDS.flatMap((id) => SUBJECTS.map((subject) => `${id} ${subject}`)),
  ];
  const others = [
    ...linesOf("js/checks/lines-other.txt"),
    ...spellings("page").map(({ text }) => text),
    ...["fields", "lines"]
      .flatMap((file) => linesOf(`cli/tests/cases/${file}.jsonl`))
      .map((row) => JSON.parse(row).line),
  ].filter((line) => !/[\r\n\0\x85]/.test(line));
  const sound = [...read, ...others];
  const damaged = times(600, () => random.typo(random.pick(sound), "0aAgO :-"));
  const doubled = times(200, () => `${random.pick(sound)} ${random.pick(sound)}`);
  const lines = [...sound, ...damaged, ...doubled];

  const wrong = [];
  for (const scheme of [...Object.keys(SCHEMES), "phrase"]) {
    await page.selectOption("#scheme", scheme);
    const shown = await cardsFor(page, "#digest", lines);
    const { answers } = run(scheme === "phrase" ? ["encode"] : flagsOf(scheme), lines);
    lines.forEach((line, at) => {
      // The command keeps text after the name, and twoten has spaces before it.
      const expected = /^ *\S+/.exec(answers[at])[0];
      const name = shown[at][0]?.value ?? REFUSED;
      const mayRefuse = at >= read.length;
      if (name !== expected && !(name === REFUSED && mayRefuse)) {
        wrong.push(`${scheme}: ${line}: ${name} for ${expected}`);
      }
    });
  }
  assert.deepEqual(wrong, []);
}

/** @type {(page: import("playwright-core").Page, random: Random) => Promise<void>} */
async function compareDigits(page, random) {
  const digests = times(15, () => random.hex(32));
  const flags = [["encode"], ...REVERSIBLE.map((scheme) => flagsOf(scheme))];
  const names = [...flags, flagsOf("regidi", { length: 24 })].flatMap(
    (flags) => run(flags, digests).answers,
  );
  const marked = names
    .slice(digests.length)
    .flatMap((name) => MARKS.flatMap((mark) => [name + mark, (name + mark).toUpperCase()]));
  const sound = [...names.flatMap((name) => STYLES.map((style) => style(name))), ...marked];
  const mistyped = [...names, ...run(flagsOf("twoten"), digests).answers].flatMap((name) => [
    random.typo(name, `${LETTERS} `),
    random.typo(random.pick(STYLES)(random.typo(name, LETTERS)), `${LETTERS}Q1`),
    name.replace(/(\w{4})\w+/g, "$1"),
    name.replace(/\w+-/, ""),
    name.split("-").reverse().join(" "),
    name.replaceAll("-", ""),
  ]);
  const typed = [...sound, ...mistyped];

  // A full stop keeps `decode` from taking a line for one word of a column. Unlike `reverse` and the
  // page, it does not part words at their capitals.
  const decoded = (texts) =>
    readBack(
      ["decode"],
      texts.map((text) => `${text}.`),
    );
  const parted = decoded(typed.map((text) => text.replace(/(?<=[a-z])[A-Z]/g, " $&")));
  const expected = {
    phrase: decoded(typed).map((hex, at) => (hex === REFUSED ? parted[at] : hex)),
  };
  for (const scheme of REVERSIBLE) {
    const flags = ["reverse", ...flagsOf(scheme)];
    expected[scheme] = scheme.startsWith("regidi")
      ? run(flags, typed).answers.map((key) => key.replace("0x", ""))
      : readBack(flags, typed);
  }

  const wrong = [];
  (await cardsFor(page, "#heard", typed)).forEach((cards, at) => {
    if (cards.length === 0 && at < sound.length) wrong.push(`${typed[at]}: no digits`);
    for (const { value, note } of cards) {
      for (const scheme of /^This is the (phrase|.*?(?= name ))/.exec(note)[1].split(" or ")) {
        const digits = expected[scheme][at];
        if (value !== digits) wrong.push(`${scheme}: ${typed[at]}: ${value} for ${digits}`);
      }
    }
  });
  assert.deepEqual(wrong, []);
}

/**
 * The command's digits for each text. For words that run together, it needs an empty separator.
 *
 * @param {string[]} flags
 * @param {string[]} texts
 * @returns {string[]}
 */
function readBack(flags, texts) {
  const joined = run([...flags, "--separator="], texts).answers;
  return run(flags, texts).answers.map((digits, at) => (digits === REFUSED ? joined[at] : digits));
}

/**
 * Enters each text into `field`, all in one call for the sake of speed.
 *
 * @param {import("playwright-core").Page} page
 * @param {string} field
 * @param {string[]} texts
 * @returns {Promise<{ value: string, note: string }[][]>} The answers that each text gets.
 */
function cardsFor(page, field, texts) {
  return page.locator(field).evaluate((field, texts) => {
    return texts.map((text) => {
      field.value = text;
      field.dispatchEvent(new Event("input"));
      return Array.from(field.closest("section").querySelectorAll(".result"), (card) => ({
        value: card.querySelector(".value").textContent,
        note: card.querySelector(".note").textContent,
      }));
    });
  }, texts);
}
