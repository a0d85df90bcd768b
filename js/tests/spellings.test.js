import assert from "node:assert/strict";
import { test } from "node:test";

import { clear } from "sayhash";

import { spellings } from "./support/spellings.js";

/** With the digits as its words, a `clear` name is the digest itself. */
const AS_DIGITS = { wordlist: [..."0123456789abcdef"], words: 64, short: "keep", separator: "" };

test("each spelling of the shared table gives its digest, or is refused", () => {
  for (const { text, digest } of spellings("javascript")) {
    const read = () => clear.humanize(text, AS_DIGITS);
    if (digest) assert.equal(read(), digest, text);
    else assert.throws(read, { name: "SayhashError" }, text);
  }
});
