// The names that were recorded from the original programs, and the phrases of the format's page.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { classic, decode, encode, humanhash3, humanize, regidi, regidi01, twoten } from "sayhash";

import { ROOT } from "../scripts/paths.js";

function rowsOf(file) {
  const lines = readFileSync(join(ROOT, "tests", "vectors", file), "utf8").split("\n");
  assert.ok(lines.length > 70);
  return lines.slice(1, -1).map((line) => line.split("\t"));
}

test("classic and humanhash3", () => {
  for (const [hex, words, classicName, humanhash3Name] of rowsOf("words.tsv")) {
    const calls = [
      [humanize, classicName],
      [classic.humanize, classicName],
      [humanhash3.humanize, humanhash3Name],
    ];
    for (const digest of [hex, Buffer.from(hex, "hex")]) {
      for (const [call, expected] of calls) {
        const name = () => call(digest, { words: Number(words) });
        if (expected === "!short") assert.throws(name, /give a longer digest/);
        else assert.equal(name(), expected);
      }
    }
  }
});

test("regidi", () => {
  for (const [decimal, ...expected] of rowsOf("regidi.tsv")) {
    const inputs = [BigInt(decimal)];
    if (Number.isSafeInteger(Number(decimal))) inputs.push(Number(decimal));
    if (!decimal.startsWith("-")) inputs.push(BigInt(decimal).toString(16));
    for (const input of inputs) {
      const names = [regidi, regidi01].flatMap((scheme) => [
        scheme.humanize(input),
        scheme.humanize(input, { length: 24 }),
      ]);
      assert.deepEqual(names, expected);
    }
  }
});

test("every regidi name", () => {
  for (const [scheme, sha256] of [
    [regidi, "f7abc02a0a60bb21e91231f68b70099e6a2bb8cdbd289de45f81c5808a8c665d"],
    [regidi01, "104ff4f31d569fdff6d5e6d66993bd96ec40a83d642f13ae12e3583048d123cd"],
  ]) {
    const names = Array.from({ length: 2 ** 18 }, (_, key) => `${scheme.humanize(key)}\n`);
    assert.equal(createHash("sha256").update(names.join("")).digest("hex"), sha256);
  }
});

test("twoten", () => {
  for (const [hex, expected] of rowsOf("twoten.tsv")) {
    assert.equal(twoten.humanize(hex), expected);
    assert.equal(twoten.humanize(Buffer.from(hex, "hex")), expected);
  }
});

test("phrases", () => {
  const page = readFileSync(join(ROOT, "docs", "phrases.md"), "utf8");
  const vectors = [...page.matchAll(/^\| `([\da-f]+)` \| `([a-z-]+)` \|$/gm)];
  assert.ok(vectors.length >= 10);
  for (const [, hex, phrase] of vectors) {
    assert.equal(encode(hex), phrase);
    assert.equal(decode(phrase), hex);
  }
});
