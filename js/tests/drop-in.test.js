// `sayhash/compat/humanhash` against the published humanhash 1.0.4.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { describe, test } from "node:test";

import { humanize } from "sayhash";
import Imported from "sayhash/compat/humanhash";

import { Random, times } from "./support/random.js";

const require = createRequire(import.meta.url);
const Original = require("humanhash");
const DIGEST = "7528880a986c40e78c38115e640da2a1";

/** The result or the error. A TypeError of the original is the engine's, so its text is left out. */
function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error instanceof TypeError ? TypeError : error.message;
  }
}

for (const [way, DropIn] of [
  ["import", Imported],
  ["require", require("sayhash/compat/humanhash")],
]) {
  const assertSame = (use, label) => {
    const [ours, theirs] = [DropIn, Original].map((Hasher) => outcomeOf(() => use(Hasher)));
    assert.deepEqual(ours, theirs, label);
  };

  describe(`by ${way}`, () => {
    test("it names any string as the original does", () => {
      const random = new Random(way);
      const alphabets = [
        "0123456789abcdef",
        "0123456789ABCDEFabcdef-",
        "019afxXg+- .\t\n\r\u2028é😀",
      ];
      for (let call = 0; call < 10_000; call++) {
        const values = [
          random.text(random.pick(alphabets), random.integer(0, 70)),
          random.pick([undefined, random.integer(0, 40), "3", 2.5, 0.3, null, NaN, true]),
          random.pick([undefined, "", " ", "::", null, 7]),
        ];
        assertSame((Hasher) => new Hasher().humanize(...values), JSON.stringify(values));
      }
    });

    test("it counts an odd last digit, which classic ignores", () => {
      assert.equal(new DropIn().humanize("0102030"), humanize("01020300"));
      assert.equal(new DropIn().humanize(`${DIGEST}f`), humanize(`${DIGEST}0f`));
    });

    test("it takes and refuses the same other values", () => {
      for (const digest of [undefined, null, 1234, new Uint8Array(8), new String(DIGEST)]) {
        assertSame((Hasher) => new Hasher().humanize(digest));
      }
      const numbers = times(256, (_, index) => index);
      for (const list of [numbers, times(256, () => "same"), "x".repeat(256), ["few"], null]) {
        assertSame((Hasher) => new Hasher(list).humanize(DIGEST));
      }
    });

    test("it has the same members, and a subclass can replace them", () => {
      assertSame((Hasher) => [Hasher.name, Hasher.length, { ...new Hasher() }]);
      assertSame((Hasher) => Object.getOwnPropertyNames(Hasher.prototype));
      assertSame((Hasher) => new Hasher()._compress([96, 173, 141, 13, 135, 27, 96, 149, 128], 4));
      assertSame((Hasher) => {
        class Reversed extends Hasher {
          _compress(bytes, target) {
            return super._compress(bytes, target).reverse();
          }
        }
        const hasher = new Reversed();
        hasher.wordlist = hasher.wordlist.map((word) => word.toUpperCase());
        return hasher.humanize(DIGEST);
      });
    });

    test("uuid gives a new UUID of the same version, with its name", () => {
      for (const values of [[], [6, " "], [4, "-", "4"], [2, "*", 1], [4, "-", 5]]) {
        const theirs = new Original().uuid(...values);
        const results = times(500, () => new DropIn().uuid(...values));
        for (const result of results) {
          assert.deepEqual(Object.keys(result), Object.keys(theirs));
          assert.match(
            result.uuid,
            new RegExp(`^[\\da-f]{12}${theirs.uuid[12]}[\\da-f]{3}[89ab][\\da-f]{15}$`),
          );
          assert.equal(result.humanhash, new Original().humanize(result.uuid, ...values));
        }
        assert.equal(new Set(results.map(({ uuid }) => uuid)).size, results.length);
      }
    });

    test("a time-based UUID holds the time, as the original's does", () => {
      const [before, ours, after] = [Original, DropIn, Original].map((Hasher) => {
        const { uuid } = new Hasher().uuid(4, "-", 1);
        const ticks = BigInt(`0x${uuid.slice(13, 16)}${uuid.slice(8, 12)}${uuid.slice(0, 8)}`);
        return ticks / 10_000n;
      });
      assert.ok(before <= ours && ours <= after, `${before}, ${ours}, ${after}`);
    });
  });
}
