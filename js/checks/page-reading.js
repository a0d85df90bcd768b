// The half of the page that looks up a name.

import assert from "node:assert/strict";

import { Random, times } from "../tests/support/random.js";
import { run } from "../tests/support/rust.js";
import { DIGEST, digits, testPage } from "./visitor.js";

/** Looks up `heard`, which must get no digits, and gives the message. */
async function refusal(page, heard) {
  await page.fill("#heard", heard);
  assert.deepEqual(await digits(page), [], heard);
  return page.textContent("#heard-mistake");
}

testPage("a heard name shows its digits, its scheme and its corrections", async (page) => {
  const phrase = "landmark pinnacle majestic portion index afloat library audio barley linen";
  for (const [heard, expected, text] of [
    ["LANDMARK PINACLE maje portion", ["7528880a98"], /clear.*“PINACLE”.*“pinnacle”.*“majestic”/s],
    ["Brave Otter 236", ["15af88"], /pet name brave-otter-236/],
    ["BraveOtter236", ["15af88"], /pet name brave-otter-236/],
    ["BraveOtetr236", ["15af88"], /Word 2, “Otetr”, was read as “otter”/],
    ["three gorgia xray jig", ["df53fb6a"], /classic or humanhash3.*not its start/],
    ["Potato", ["b2", "a6", "1df97"], /classic.*clear.*regidi or regidi-0\.1/s],
    [`${phrase} element humidity pillar sunlight`, [DIGEST], /passes its check/],
  ]) {
    await page.getByLabel("Name, as you heard it").fill(heard);
    assert.deepEqual(await digits(page), expected);
    assert.match(await page.textContent("#readings"), text);
  }
  await page.fill("#heard", `${phrase} humidity element pillar sunlight`);
  assert.match(await page.textContent("#readings"), /fails its check/);
});

testPage("the first four letters of each clear word are enough", async (page) => {
  const random = new Random("four letters");
  const digests = ["2fd6835855", ...times(40, () => random.hex(10))];
  for (const [at, name] of run(["--scheme=clear"], digests).answers.entries()) {
    await page.fill("#heard", name.replace(/(\w{4})\w*-?/g, "$1 "));
    assert.deepEqual(await digits(page), [digests[at]], name);
  }
  assert.match(await page.textContent("#heard-mistake + .note"), /In a clear name.*four letters/s);
});

testPage("the mistake is that of the scheme that fits most words, in plain words", async (page) => {
  for (const [heard, message] of [
    ["quiek avocet 264", /^Word 1, "quiek", could be "quick" or "quiet"/],
    ["qqqq pinnacle majestic wwww", /^Word 1, "qqqq", is not a word/],
    ["potato otter 236", /^Word 1, "potato", is not a word/],
    ["otter brave 236", /^Word 1, "otter", is out of place.*an adjective, an animal and a number/],
    ["BraveQqqq236", /^Word 2, "Qqqq", is not a word/],
  ]) {
    const shown = await refusal(page, heard);
    assert.match(shown, message);
    assert.doesNotMatch(shown, /list|scheme/);
  }
});
