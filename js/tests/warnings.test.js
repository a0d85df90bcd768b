// A likely mistake keeps its name, and gets one warning.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

import { spellings } from "./support/spellings.js";
import { warningsOf } from "./support/warnings.js";

const DIGEST = "7528880a986c40e78c38115e640da2a1";
/** The examples of RFC 9562. */
const UUID_V6 = "1ec9414c-232a-6b00-b3c8-9f6bdeced846";
const UUID_V7 = "017f22e2-79b0-7cc3-98c4-dc0c0c07398f";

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

test("so do a short id, and each spelling of a digest", () => {
  const named = spellings("javascript").filter(({ digest }) => digest?.length >= 7);
  const texts = named.map((row) => row.text).filter((text) => /^[\t\n\r -~]{7}/.test(text));
  assert.ok(texts.length > 15);
  for (const text of ["15af88a", "9518846", "15af88a\tHEAD", ...texts]) {
    const warnings = warningsOf(({ pet }) => pet.humanize(Buffer.from(text)));
    assert.match(warnings.join(), /^[^;]*spell hex[^;]*;[^;]*$/, text);
  }
});

test("plain text in bytes gets a warning where only its start is named", () => {
  const bytes = Buffer.from('{"lr": 0.1, "depth": 4}');
  for (const scheme of ["clear", "pet"]) {
    assertOneWarning((sayhash) => {
      const { humanize } = sayhash[scheme];
      assert.equal(humanize(bytes), humanize(bytes.toString("hex")));
    }, /plain text.*mix\(bytes\)/);
  }
  const warnings = warningsOf(({ classic, encode, mix, pet, twoten }) => {
    for (const call of [classic.humanize, twoten.humanize, encode]) call(bytes);
    for (const digest of [mix(bytes), bytes.subarray(0, 15), bytes.toString("hex")])
      pet.humanize(digest);
  });
  assert.deepEqual(warnings, []);
});

test("other bytes get no warning", () => {
  const texts = [`${DIGEST}z`, "ed6bec\n", '{"seed": 12345678}'];
  const warnings = warningsOf(({ humanize, encode }) => {
    for (const text of texts) humanize(Buffer.from(text));
    humanize(Buffer.from(DIGEST, "hex"));
    encode(Buffer.from(`${DIGEST} `).toString("hex"));
  });
  assert.deepEqual(warnings, []);
});

test("a time-ordered UUID in clear or pet gets a warning that points to mix", () => {
  for (const id of [UUID_V6, UUID_V7, `urn:uuid:${UUID_V7}\n`, `{${UUID_V7.toUpperCase()}}`]) {
    for (const scheme of ["clear", "pet"]) {
      assertOneWarning(
        (sayhash) => [id, id].map((it) => sayhash[scheme].humanize(it)),
        /mix\(id\)/,
      );
    }
  }
});

test("there is no such warning with mix, for other ids, or where the whole id counts", () => {
  const warnings = warningsOf(({ classic, clear, encode, mix, pet, regidi }) => {
    pet.humanize(mix(UUID_V7));
    pet.humanize(UUID_V7.replaceAll("-", ""));
    pet.humanize(Buffer.from(UUID_V7.replaceAll("-", ""), "hex"));
    clear.humanize(UUID_V7.replace("-7cc3", "-4cc3"));
    clear.humanize(UUID_V7.replace("-98c4", "-c8c4"));
    for (const call of [classic.humanize, regidi.humanize, encode]) call(UUID_V7);
  });
  assert.deepEqual(warnings, []);
});
