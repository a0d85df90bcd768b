import assert from "node:assert/strict";
import { test } from "node:test";

import { spellings } from "./support/spellings.js";
import { warningsOf } from "./support/warnings.js";

/** With the digits as its words, a `clear` name is the digest itself. */
const AS_DIGITS = { wordlist: [..."0123456789abcdef"], words: 64, short: "keep", separator: "" };

test("each spelling of the shared table gives its digest, or is refused", () => {
  for (const { text, digest, isUneven } of spellings("javascript")) {
    const warnings = warningsOf(({ clear }) => {
      const read = () => clear.humanize(text, AS_DIGITS);
      if (digest) assert.equal(read(), digest, text);
      else assert.throws(read, { name: "SayhashError" }, text);
    });
    assert.deepEqual(
      warnings.map((warning) => warning.includes("uneven groups")),
      isUneven ? [true] : [],
      text,
    );
  }
});
