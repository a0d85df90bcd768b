// The half of the page that looks up a name.

import assert from "node:assert/strict";

import { Random, times } from "../tests/support/random.js";
import { REFUSED, run } from "../tests/support/rust.js";
import { DIGEST, digits, paste, testPage } from "./visitor.js";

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
    ["Potato", ["1df97"], /regidi or regidi-0\.1/],
    ["landmark pinnacle majestic person analogy", ["7528880a"], /passes its check/],
    [`${phrase} element humidity pillar sunlight`, [DIGEST], /passes its check/],
  ]) {
    await page.getByLabel("Name or phrase, as you heard it").fill(heard);
    assert.deepEqual(await digits(page), expected);
    assert.match(await page.textContent("#readings"), text);
  }
});

testPage("no digits are shown that may not be the digest's own", async (page) => {
  assert.match(await refusal(page, "three gorgia xray jig"), /tells no digits/);
  assert.match(await refusal(page, "landmark majestic portion"), /3 words, so one may be lost/);
  const random = new Random("short phrases");
  const digests = times(60, (_, at) => random.hex(8 + 2 * (at % 5)));
  for (const [at, phrase] of run(["encode"], digests).answers.entries()) {
    const words = phrase.split("-");
    const place = random.integer(0, words.length - 1);
    for (const damaged of [words.with(place, "zinc"), words.toSpliced(place, 1)]) {
      await page.fill("#heard", damaged.join(" "));
      assert.deepEqual(await digits(page), [], `${digests[at]}: ${damaged}`);
    }
  }
});

testPage("the visitor can say what the text is", async (page) => {
  assert.match(await refusal(page, "flying hawk"), /choose its scheme/);
  for (const scheme of ["pet", "clear"]) {
    await page.selectOption("#heard-kind", scheme);
    await page.selectOption("#heard-words", "2");
    const flags = ["reverse", `--scheme=${scheme}`, "--words=2"];
    assert.deepEqual(await digits(page), run(flags, ["flying hawk"]).answers);
  }
  await page.selectOption("#heard-kind", "phrase");
  assert.match(await refusal(page, "landmark pinnacle majestic portion"), /not a whole phrase/);
});

testPage("the first four letters of each clear word are enough", async (page) => {
  const random = new Random("four letters");
  const digests = ["2fd6835855", ...times(40, () => random.hex(10))];
  for (const [at, name] of run(["--scheme=clear"], digests).answers.entries()) {
    await page.fill("#heard", name.replace(/(\w{4})\w*-?/g, "$1 "));
    assert.deepEqual(await digits(page), [digests[at]], name);
  }
  assert.match(await page.textContent("#heard-mistake + .note"), /“clear”\s+name.*four letters/s);
});

testPage("the mistake is that of the scheme that fits most words, in plain words", async (page) => {
  for (const [heard, message] of [
    ["quiek avocet 264", /^Word 1, "quiek", could be "quick" or "quiet"/],
    ["brave otter 23", /^Word 3, "23", could be "123" or "203", among others/],
    ["lan pinnacle majestic", /^Word 1, "lan", is cut short; give a fourth letter/],
    ["qqqq pinnacle majestic wwww", /^Word 1, "qqqq", is not a word/],
    ["potato otter 236", /^Word 1, "potato", is not a word/],
    ["otter brave 236", /^Word 1, "otter", is out of place.*an adjective, an animal and a number/],
    ["brave 236", /^Word 2, "236", is out of place.*missing or swapped\.$/],
    ["BraveQqqq236", /^Word 2, "Qqqq", is not a word/],
  ]) {
    const shown = await refusal(page, heard);
    assert.match(shown, message);
    assert.doesNotMatch(shown, /list|scheme/);
  }
});

testPage("a UUID's phrase with a wrong, dropped or swapped word gets no digits", async (page) => {
  const words = run(["encode"], [DIGEST]).answers[0].split("-");
  for (const at of words.keys()) {
    const swapped = words.with(at, words.at(at - 1)).with(at - 1, words[at]);
    for (const damaged of [words.with(at, "zinc"), words.toSpliced(at, 1), swapped]) {
      assert.match(await refusal(page, damaged.join(" ")), /not a whole phrase/);
    }
  }
});

testPage("words may run together, in any letter case", async (page) => {
  for (const [heard, expected, name] of [
    ["braveotter236", "15af88", /pet name brave-otter-236\./],
    ["BRAVEOTTER 236", "15af88", /pet name brave-otter-236\./],
    ["landmarkpinnaclemajesticportion", "7528880a98", /clear name landmark-pinnacle-/],
  ]) {
    await page.fill("#heard", heard);
    assert.deepEqual(await digits(page), [expected]);
    assert.match(await page.textContent("#readings"), name);
  }
  assert.match(await refusal(page, "landmark pinnaclemajestic"), /spaces between words/);
});

testPage("several names get no digits, but a phrase may be wrapped", async (page) => {
  await paste(page, "#heard", "landmark-pinnacle\ntoday-search\n");
  assert.deepEqual(await digits(page), []);
  assert.match(await page.textContent("#heard-mistake"), /one name or phrase at a time/);
  for (const second of ["able-yak-100", "potato", "brave-qqqq-236"]) {
    for (const first of ["brave-otter-236", "landmark-pinnacle-majestic-portion"]) {
      const message = await refusal(page, `${first}\n${second}`);
      assert.doesNotMatch(message, /"(brave|able|potato)"/, message);
    }
  }
  await paste(page, "#heard", run(["encode"], [DIGEST]).answers[0].replaceAll("-", "\n"));
  assert.deepEqual(await digits(page), [DIGEST]);
});

testPage("a wrapped phrase gets the mistake that it would get on one line", async (page) => {
  const words = run(["encode"], [DIGEST]).answers[0].split("-");
  for (const [damaged, message] of [
    [words.with(2, "qqqq"), /^Word 3, "qqqq", is not a word/],
    [words.with(9, "qqqq"), /^Word 10, "qqqq", is not a word/],
    [words.with(9, "zinc"), /not a whole phrase: one is wrong, missing/],
  ]) {
    for (const gap of [" ", "\n"]) {
      const heard = damaged.slice(0, 7).join(" ") + gap + damaged.slice(7).join(" ");
      assert.match(await refusal(page, heard), message);
    }
  }
});

testPage("the mark of an edited build is dropped, with a note", async (page) => {
  for (const [heard, expected, note] of [
    ["brave-otter-236 (edited)", "15af88", /“\(edited\)” is no part of the name/],
    ["brave-otter-236(edited)", "15af88", /“\(edited\)” is no part of the name/],
    ["landmark-pinnacle-majestic-portion-dirty ", "7528880a98", /“-dirty” is no part of the name/],
    ["BRAVE-OTTER-236 (EDITED)", "15af88", /“\(EDITED\)” is no part of the name/],
    ["Brave-Otter-236-Dirty", "15af88", /“-Dirty” is no part of the name/],
    ["brave otter 236  (edited)", "15af88", /“\(edited\)” is no part of the name/],
  ]) {
    await page.fill("#heard", heard);
    assert.deepEqual(await digits(page), [expected]);
    assert.match(await page.textContent("#readings"), note);
  }
  assert.match(
    await refusal(page, "brave-otter-236 (edited)\nable-yak-100"),
    /one name or phrase at a time/,
  );
  assert.match(await refusal(page, "brave-dirty-236"), /^Word 2, "dirty"/);
  assert.match(await refusal(page, "brave-qqqq-236-dirty"), /^Word 2, "qqqq"/);
  // The page relies on this: in no place of any scheme does the command read a mark as a word.
  // The full stop keeps it from dropping the mark.
  const places = ["", "brave ", "brave otter "];
  const texts = places.flatMap((lead) => [`${lead}dirty.`, `${lead}(edited).`]);
  assert.deepEqual(new Set(run(["reverse"], texts).answers), new Set([REFUSED]));
});
