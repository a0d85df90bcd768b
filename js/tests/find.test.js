// From a typed name to its records. tests/projects holds this against Rust, in every scheme.

import assert from "node:assert/strict";
import { test } from "node:test";

import { classic, clear, mix, pet, regidi, twoten } from "sayhash";

const OTTER = "15af880a986c40e7";

function found(namer, ...inputs) {
  return namer.search(...inputs).map((hit) => hit.record);
}

test("it takes any iterable, and a key for records", () => {
  const rows = [{ id: "7528880a" }, { id: OTTER }, { id: Uint8Array.of(0x15, 0xaf, 0x88) }];
  for (const text of ["Brave Otetr 236", "BraveOtter236"]) {
    assert.deepEqual(
      found(pet.with(), text, rows.values(), (row) => row.id),
      rows.slice(1),
    );
  }
  assert.deepEqual(found(regidi.with(), "POTATO", new Set([122774, 122775n])), [122775n]);
  const hello = Buffer.from("Hello, world!");
  assert.deepEqual(found(twoten.with(), "alfred 35", [OTTER, hello]), [hello]);
  assert.throws(() => found(pet.with(), "", OTTER), /give an array/);
  assert.throws(() => found(pet.with(), "", [OTTER], { guess: true }), /give a function/);
});

test("a short id matches, and a mixed digest", () => {
  const name = "landmark-pinnacle-majestic-portion";
  assert.deepEqual(found(clear.with(), name, ["7528880", "7528881"]), ["7528880"]);
  assert.deepEqual(found(clear.with({ short: "pad" }), name, ["7528880"]), []);
  assert.deepEqual(found(pet.with({ mix }), pet.humanize(mix(OTTER)), ["15af88", OTTER]), [OTTER]);
});

test("a part of a longer name is no hit, or is not exact", () => {
  const how = (namer, text) => namer.search(text, [OTTER]).map((hit) => hit.how);
  assert.deepEqual(how(pet.with(), "brave-otter-236-zooming"), []);
  assert.deepEqual(how(pet.with(), "brave otter 236 zooming"), ["corrected"]);
  assert.deepEqual(how(pet.with(), "brave-otter-236, zooming"), ["exact"]);
  assert.deepEqual(how(pet.with({ words: 2 }), "Is brave-otter late?"), ["exact"]);
  assert.deepEqual(how(pet.with({ words: 2 }), "Is brave otter late?"), []);
});

test("search gives each record with its name and how it matched", () => {
  const rows = [{ id: "7528880a" }, { id: null }, { id: OTTER }, {}, { id: "4876db6b" }];
  const message = "Are epic-kingfisher-319 and (Brave Otetr 236) late?";
  assert.deepEqual(
    pet.with().search(message, rows.values(), (row) => row.id),
    [
      { record: rows[2], name: "brave-otter-236", how: "corrected" },
      { record: rows[4], name: "epic-kingfisher-319", how: "exact" },
    ],
  );
  for (const text of ["", "hello there", "brave otter", "brave-otter-238"]) {
    assert.deepEqual(pet.with().search(text, [OTTER]), []);
  }
});

test("search refuses long text, a bad digest, and bytes for records", () => {
  const { search } = pet.with();
  assert.deepEqual(search("👍".repeat(100_000), [OTTER]), []);
  assert.throws(() => search("x".repeat(100_001), []), /limit of 100000 characters/);
  assert.throws(() => search(undefined, []), /give a string/);
  assert.throws(() => search("no name", [OTTER, null, "15ag88"]), /record 3: "g"/);
  assert.throws(() => twoten.with().search("no name", ["15a"]), /record 1: whole bytes/);
  assert.throws(() => regidi.with().search("potato", Uint8Array.of(1, 2)), /give an array/);
});

test("a digest lies in the range of a name exactly if it has that name", () => {
  for (const size of [16, 17, 63, 100, 1000]) {
    const wordlist = Array.from({ length: size }, (_, at) => `w${at}x`);
    const namer = clear.with({ wordlist, words: size < 64 ? 2 : 1 });
    const digests = Array.from({ length: 4096 }, (_, it) => it.toString(16).padStart(3, "0"));
    const names = digests.map(namer.humanize);
    for (const name of new Set(names)) {
      const ends = [digests[names.indexOf(name)], digests[names.lastIndexOf(name)]];
      assert.deepEqual(namer.ranges(name, 3), [ends]);
    }
  }
  assert.deepEqual(pet.with().ranges("Is Brave Otetr 236 late?", 8), [["15af8800", "15af88ff"]]);
  assert.deepEqual(pet.with().ranges("brave-otter-236", { bytes: 4 }), [
    [Uint8Array.of(0x15, 0xaf, 0x88, 0), Uint8Array.of(0x15, 0xaf, 0x88, 0xff)],
  ]);
  for (const namer of [classic.with(), pet.with({ mix }), regidi.with(), twoten.with()]) {
    assert.throws(() => namer.ranges("", 64), /digestOf/);
  }
  for (const digits of [undefined, 6, 7.5, 257, "64"]) {
    assert.throws(() => clear.with().ranges("", digits), /digits/);
  }
});
