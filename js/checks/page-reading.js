// The half of the page that looks up a name.

import assert from "node:assert/strict";

import { DIGEST, digits, testPage } from "./visitor.js";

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
