// A likely mistake keeps its name, and gets one warning.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

import { warningsOf } from "./support/warnings.js";

const DIGEST = "7528880a986c40e78c38115e640da2a1";

function assertOneWarning(use, message) {
  const warnings = warningsOf(use);
  assert.equal(warnings.length, 1, warnings.join("\n"));
  assert.match(warnings[0], message);
}

test("bytes that spell hex are named as bytes, with a warning", () => {
  const printed = execFileSync(process.execPath, ["--print", `"${DIGEST}"`]);
  const texts = [DIGEST.toUpperCase(), "ed6bec9\n", "ed6bec9\r\n", `${DIGEST}${DIGEST}  a.txt\n`];
  for (const bytes of [printed, ...texts.map((text) => Buffer.from(text))]) {
    assertOneWarning(({ pet }) => {
      assert.equal(pet.humanize(bytes), pet.humanize(bytes.toString("hex")));
      pet.humanize(bytes);
    }, /bytes spell hex.*as a string/);
  }
  assertOneWarning(({ humanize }) => humanize(Uint8Array.from(printed).buffer), /spell hex/);
});

test("other bytes get no warning", () => {
  const texts = ["deadbeef", DIGEST.slice(1), `${DIGEST}z`, "ed6bec9\nx", "ed6bec\n"];
  const warnings = warningsOf(({ humanize, encode }) => {
    for (const text of texts) humanize(Buffer.from(text));
    humanize(Buffer.from(DIGEST, "hex"));
    encode(Buffer.from(`${DIGEST} `).toString("hex"));
  });
  assert.deepEqual(warnings, []);
});
