// The half of the page that names a digest or a file.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { SCHEMES, flagsOf, run } from "../tests/support/rust.js";
import { REFUSING, ids, spellings } from "../tests/support/spellings.js";
import { DIGEST, digits, folder, names, paste, testPage } from "./visitor.js";

const UUIDS = ["7528880a-986c-40e7-8c38-115e640da2a1", "dc77458b-72f9-488e-afc0-08decaa3a732"];

/** Drags these files or folders from the disk onto the page's heading. */
async function drop(page, files) {
  const session = await page.context().newCDPSession(page);
  const { x, y } = await page.locator("h1").boundingBox();
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x, y, data });
  }
}

/** The name that the command prints for `line`, without the text that it keeps after it. */
function commandName(scheme, line) {
  return run(flagsOf(scheme), [line]).answers[0].split("  ")[0];
}

function writeFile(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

testPage("a pasted digest has Rust's name in every scheme", async (page) => {
  await page.getByLabel("Digest", { exact: true }).fill(` 0x${DIGEST.toUpperCase()} `);
  for (const scheme of Object.keys(SCHEMES)) {
    await page.getByLabel("Scheme").selectOption(scheme);
    assert.deepEqual(await names(page), run(flagsOf(scheme), [DIGEST]).answers);
  }
  await page.getByLabel("Scheme").selectOption("regidi");
  await page.getByLabel("Bits").selectOption("24");
  assert.deepEqual(await names(page), run(flagsOf("regidi", { length: 24 }), [DIGEST]).answers);
  await page.getByLabel("Scheme").selectOption("clear");
  await page.getByLabel("Words").selectOption("2");
  assert.deepEqual(await names(page), ["landmark-pinnacle"]);
});

testPage("each spelling of the shared table has the name of its digest, or none", async (page) => {
  // regidi shows where a digest ends, and clear where it begins.
  const { regidi, clear } = SCHEMES;
  for (const { text, digest } of spellings("page")) {
    await page.fill("#digest", text);
    await page.selectOption("#scheme", "regidi");
    // Each line of git in the table begins so, and its short id has no name in regidi.
    const isNamed = digest && !text.startsWith("5cbd5a3");
    assert.deepEqual(await names(page), isNamed ? [regidi.humanize(digest)] : [], text);
    await page.selectOption("#scheme", "clear");
    await page.selectOption("#words", "2");
    assert.deepEqual(await names(page), digest ? [clear.humanize(digest, { words: 2 })] : [], text);
    assert.equal((await page.textContent("#digest-mistake")) === "", Boolean(digest), text);
  }
});

testPage("a line shows its digest", async (page) => {
  await page.selectOption("#scheme", "pet");
  await page.fill("#digest", "15af880 Add a feed");
  assert.match(await page.textContent("#name"), /brave-otter-236.*in this line is 15af880\./s);
});

testPage("what is visibly no hash is refused, unless it is mixed", async (page) => {
  const rows = ids("refused_in").filter((row) => row.type === "hex" && !row.is_a_line);
  for (const { id, refused_in, with_mix } of rows) {
    await page.fill("#digest", id);
    for (const scheme of ["regidi", "classic", "pet"]) {
      await page.selectOption("#scheme", scheme);
      const expected = REFUSING[refused_in].includes(scheme) ? [] : [commandName(scheme, id)];
      assert.deepEqual(await names(page), expected, `${scheme}: ${id}`);
    }
    if (with_mix === "named") assert.match(await page.textContent("#digest-mistake"), /“Mix”/);
    await page.getByLabel("Mix").check();
    const mixed = with_mix === "refused" ? [] : run(["--scheme=pet", "--mix"], [id]).answers;
    assert.deepEqual(await names(page), mixed, id);
    await page.getByLabel("Mix").uncheck();
  }
});

testPage("a digest gets a remark if the one before it had its name", async (page) => {
  const [first, second] = ["01a2aa82d689776dbeafa84245462aea", "01a2aa82d7b975119a05a699f26c8703"];
  const remarks = () =>
    page.locator("#name li", { hasText: "had this name too" }).allTextContents();
  await page.selectOption("#scheme", "pet");
  // Another spelling of a digest, or its start, is no other digest.
  for (const same of [first, `0x${first.toUpperCase()}`, `${first.slice(0, 7)} Fix it`]) {
    await paste(page, "#digest", same);
    assert.deepEqual(await remarks(), [], same);
  }
  await page.fill("#digest", "");
  await page.keyboard.type(second);
  assert.deepEqual(await names(page), [commandName("pet", first)]);
  assert.match((await remarks()).join(), new RegExp(`^The digest before this one, ${first},`));

  await page.selectOption("#scheme", "classic");
  assert.deepEqual(await remarks(), []);
  await page.selectOption("#scheme", "pet");
  await paste(page, "#digest", first);
  assert.match((await remarks()).join(), new RegExp(second));
  await paste(page, "#digest", DIGEST);
  assert.deepEqual(await remarks(), []);
});

testPage("a typo that was mended is no digest before this one", async (page) => {
  const remarks = () => page.locator("#name li", { hasText: "had this name too" }).count();
  await page.selectOption("#scheme", "pet");
  await page.focus("#digest");
  await page.keyboard.type("7528880b");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("a986c40e7");
  assert.equal(await remarks(), 0);
  // Deleting all of it makes way for another digest.
  for (let left = 16; left > 0; left--) await page.keyboard.press("Backspace");
  await page.keyboard.type("752888ff");
  assert.equal(await remarks(), 1);
});

testPage("a dropped or chosen file has the name of `sayhash --file`", async (page) => {
  const ways = [(path) => drop(page, [path]), (path) => page.setInputFiles("#file", path)];
  for (const [at, size] of [5_000_001, 0, 13].entries()) {
    const content = Buffer.alloc(size, "Hello, world!");
    const path = writeFile(`${size}.bin`, content);
    await ways[at % 2](path);
    await page.locator("#name", { hasText: `of ${size}.bin` }).waitFor();
    const sha256 = createHash("sha256").update(content).digest("hex");
    assert.equal(await page.inputValue("#digest"), sha256);
    for (const scheme of ["clear", "twoten"]) {
      await page.selectOption("#scheme", scheme);
      const [line] = run([...flagsOf(scheme), "--file", path], [""]).answers;
      assert.deepEqual(await names(page), [line.replace(`  ${path}`, "")]);
    }
  }
  // A digest that is typed next is no longer the file's.
  await page.fill("#digest", "48656c6c6f");
  assert.deepEqual(await names(page), run(flagsOf("twoten"), ["48656c6c6f"]).answers);
});

testPage("a pasted digest takes the place of a file's", async (page) => {
  await page.setInputFiles("#file", writeFile("chosen.bin", "Hello, world!"));
  await page.locator("#name", { hasText: "of chosen.bin" }).waitFor();
  await page.evaluate((text) => navigator.clipboard.writeText(text), DIGEST);
  await page.click("#digest");
  await page.keyboard.press("ControlOrMeta+V");
  assert.equal(await page.inputValue("#digest"), DIGEST);
  assert.deepEqual(await names(page), ["three-georgia-xray-jig"]);
  assert.doesNotMatch(await page.textContent("#name"), /of chosen\.bin/);
});

testPage("a folder, or two files, get a mistake and no name", async (page) => {
  const two = [writeFile("a", "a"), writeFile("b", "b")];
  for (const [files, hasText] of [
    [[folder], "not a folder"],
    [two, "drop one at a time"],
  ]) {
    await page.fill("#digest", DIGEST);
    await drop(page, files);
    await page.locator("#file + .mistake", { hasText }).waitFor();
    assert.deepEqual(await names(page), []);
  }
});

testPage("a file that is replaced and chosen again has its new name", async (page) => {
  for (const content of ["first", "second"]) {
    const path = writeFile("release.tar", content);
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: /choose.*file/i }).click();
    await (await chooser).setFiles(path);
    const [line] = run(["--file", path], [""]).answers;
    await page.locator("#name .value", { hasText: line.replace(`  ${path}`, "") }).waitFor();
    const sha256 = createHash("sha256").update(content).digest("hex");
    assert.equal(await page.inputValue("#digest"), sha256);
  }
});

testPage("in clear, a short id gets the words that it fills", async (page) => {
  await page.selectOption("#scheme", "clear");
  for (const line of ["d2b301d Say it", "d2b301d1"]) {
    await page.fill("#digest", line);
    assert.deepEqual(await names(page), [commandName("clear", line)]);
    assert.match(await page.textContent("#name"), /too short for 4 words/);
  }
  await page.fill("#digest", DIGEST);
  assert.doesNotMatch(await page.textContent("#name"), /too short/);
});

testPage("in other schemes, a short id gets the advice to choose pet or clear", async (page) => {
  const advice = /short id.* choose the scheme “pet” or “clear”/;
  await page.fill("#digest", "d2b301d Say it");
  for (const scheme of ["classic", "humanhash3", "twoten", "phrase"]) {
    await page.selectOption("#scheme", scheme);
    const shown = await page.textContent("section:has(#digest)");
    assert.match(shown, advice, scheme);
    assert.doesNotMatch(shown, /fewer words|missing digit/, scheme);
  }
  // Alone, eight digits have a name in every scheme, but it is not always that of their commit.
  for (const scheme of Object.keys(SCHEMES)) {
    await page.selectOption("#scheme", scheme);
    await page.fill("#digest", DIGEST.slice(0, 8));
    const isCommitsName = commandName(scheme, DIGEST).startsWith((await names(page))[0]);
    assert.equal(advice.test(await page.textContent("#name")), !isCommitsName, scheme);
    await page.fill("#digest", `${DIGEST.slice(0, 8)} Say it`);
    assert.equal((await names(page)).length, Number(isCommitsName), scheme);
    await page.fill("#digest", `${DIGEST} Say it`);
    assert.doesNotMatch(await page.textContent("#name"), advice, scheme);
  }
});

testPage("a line of git, OpenSSL or `--tag` has the command's name", async (page) => {
  const sha256 = createHash("sha256").update("hello").digest("hex");
  await page.selectOption("#scheme", "clear");
  for (const line of [
    "d2b301d1 Bump deps 2026",
    "d2b301d1 JIRA-123 Fix it",
    "4522940 Add feedback form",
    `SHA256 (f) = ${sha256}`,
    `sha256 Fingerprint=${sha256.toUpperCase().match(/../g).join(":")}`,
  ]) {
    await page.fill("#digest", line);
    assert.deepEqual(await names(page), [commandName("clear", line)]);
  }
});

testPage("any other line gets no name, and the advice to paste only the digest", async (page) => {
  for (const line of [
    `commit ${DIGEST}`,
    `checksum = "${DIGEST}"`,
    "1767225600 deployed 95188fa6",
    `10485760 ${DIGEST}`,
    `defaced ${DIGEST} Grüße`,
    `${DIGEST}-12`,
    UUIDS.join(" "),
    "75:28:88:0a 12",
    "7528880a 986c 40e7 :8c38 115e640da2a1",
    "256 SHA256:aIwrQuThdcXW2uaLKZVcEf8/N6x5cxRHcfCZ9k/JMM0 a (ED25519) ".repeat(2),
  ]) {
    await page.fill("#digest", line);
    assert.deepEqual(await names(page), [], line);
    assert.match(await page.textContent("#digest-mistake"), /paste only the digest/, line);
  }
});

testPage("text that is no digest is explained in the page's own words", async (page) => {
  const advice = "paste only the digest, and one at a time.";
  for (const [text, message] of [
    ["room 12", `The page cannot tell which part of this is a digest; ${advice}`],
    ["sha256:", `The page cannot tell which part of this is a digest; ${advice}`],
    [" 7528880g", `"g" at position 9 is not a digit of 0-9 or a-f; ${advice}`],
    ["7528🙂", `"🙂" at position 5 is not a digit of 0-9 or a-f; ${advice}`],
    [`${DIGEST}a  notes.txt`, "The checksum is cut off at position 34; copy all of it."],
  ]) {
    await page.fill("#digest", text);
    assert.equal(await page.textContent("#digest-mistake"), message);
  }
});

testPage("several lines get no name, and the advice to paste one at a time", async (page) => {
  const md5s = UUIDS.map((uuid) => uuid.replaceAll("-", ""));
  for (const lines of [UUIDS, md5s, md5s.map((md5, at) => `${md5}  ${at}.txt`)]) {
    await paste(page, "#digest", lines.join("\r\n"));
    assert.deepEqual(await names(page), []);
    assert.match(await page.textContent("#digest-mistake"), /one digest at a time/);
    await paste(page, "#digest", `\n${lines[1]}\r\n`);
    assert.deepEqual(await names(page), [commandName("classic", lines[1])]);
  }
});

testPage("a UUID has the command's phrase, which leads back to all of it", async (page) => {
  await page.fill("#digest", UUIDS[0]);
  assert.match(await page.textContent("#name .note"), /To dictate all of it, choose.*“phrase”/);
  await page.getByLabel("Scheme").selectOption("phrase");
  const [phrase] = run(["encode"], [UUIDS[0]]).answers;
  assert.deepEqual(await names(page), [phrase]);
  await page.fill("#heard", phrase);
  assert.deepEqual(await digits(page), [DIGEST]);
});
