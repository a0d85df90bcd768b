// `digestOf`, and what is refused without it.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";

import * as sayhash from "sayhash";

import { REFUSING, ids, spellings } from "./support/spellings.js";

const { SayhashError, clear, digestOf, humanize, mix, pet } = sayhash;

function valueOf({ type, id }) {
  if (type === "bytes") return Buffer.from(id, "hex");
  if (type === "text bytes") return Buffer.from(id);
  return type === "int" ? BigInt(id) : id;
}

function isRefused(call) {
  try {
    call();
    return false;
  } catch (error) {
    assert.ok(error instanceof SayhashError, error);
    return true;
  }
}

test("each id has its recorded digest", () => {
  for (const row of ids("digest_of")) {
    assert.equal(Buffer.from(digestOf(valueOf(row))).toString("hex"), row.digest_of, row.kind);
  }
  assert.equal(pet.humanize(digestOf(42)), "intrepid-fantail-192");
});

test("a float, a boolean and a number past 2^53 are no ids", () => {
  for (const id of [1.5, NaN, true, 2 ** 53, null, undefined, {}, "\ud800", new Uint32Array(2)]) {
    assert.throws(() => digestOf(id), { name: "SayhashError", message: /^the id is / });
  }
});

test("what is visibly no hash is refused, and is still found", () => {
  for (const row of ids("refused_in")) {
    const value = valueOf(row);
    const refusing = REFUSING.all.filter((name) => isRefused(() => sayhash[name].humanize(value)));
    assert.deepEqual(refusing, REFUSING[row.refused_in], row.kind);
    const mixed = pet.with({ mix });
    assert.equal(
      isRefused(() => mixed.humanize(value)),
      row.with_mix === "refused",
      row.kind,
    );
    assert.equal(clear.with().search(row.once_named, [value]).length, 1, row.kind);
    for (const namer of [mixed, sayhash.regidi.with(), sayhash.twoten.with()]) {
      assert.deepEqual(namer.search("", [value]), []);
    }
  }
});

test("bytes that spell a digest are refused, and other bytes are not", () => {
  const named = spellings("javascript").filter(({ digest }) => digest?.length >= 7);
  const texts = named.map((row) => row.text).filter((text) => /^[\t\n\r -~]+$/.test(text));
  assert.ok(texts.length > 15);
  for (const text of ["15af88a", "9518846\r\n", "15af88a\tHEAD", ...texts]) {
    assert.throws(() => humanize(Uint8Array.from(Buffer.from(text)).buffer), /as a string/, text);
  }
  for (const text of ["7528880a986c40e7z", "ed6bec\n", '{"seed": 12345678}']) {
    assert.equal(humanize(Buffer.from(text)), humanize(Buffer.from(text).toString("hex")));
  }
  // One MD5 in five million is all printable, so that is not enough to refuse it.
  assert.equal(pet.humanize(Buffer.from("#k]$Q~x!7^(b%T{w")), pet.humanize("236b5d"));
});
