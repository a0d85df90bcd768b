// What a page pays for importing a part of the package.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { bundle } from "../bench/bundle.js";

/** Text that only this table has. */
const MARKS = {
  classic: '"bakerloo"',
  clear: '"pinnacle"',
  pet: '"kingfisher"',
  regidi: '"tru"',
  twoten: '"FERRIS"',
};

function tablesIn(code) {
  return Object.keys(MARKS).filter((table) => code.includes(MARKS[table]));
}

test("humanize alone is under 6,500 bytes gzipped", () => {
  const { length } = gzipSync(bundle('export { humanize } from "sayhash"'));
  assert.ok(length < 6500, `${length} bytes`);
});

test("an import brings its own table and no other", () => {
  const tables = {
    humanize: "classic",
    humanhash3: "classic",
    regidi01: "regidi",
    decode: "clear",
  };
  for (const name of [...Object.keys(MARKS), ...Object.keys(tables)]) {
    assert.deepEqual(tablesIn(bundle(`export { ${name} } from "sayhash"`)), [tables[name] ?? name]);
  }
  const dropIn = bundle('export { default } from "sayhash/compat/humanhash"');
  assert.deepEqual(tablesIn(dropIn), ["classic"]);
});

test("only `mix` brings SHA-256, and its licence with it", () => {
  // A method of noble-hashes, whose name a bundler cannot shorten.
  const hasSha256 = (code) => code.includes("digestInto");
  const withMix = bundle('export { mix } from "sayhash"');
  assert.ok(hasSha256(withMix) && withMix.includes("Paul Miller"));
  assert.ok(!hasSha256(bundle('export { humanize, clear, pet, encode } from "sayhash"')));
});
