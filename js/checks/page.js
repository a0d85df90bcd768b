// Uses the built page as a visitor would: in Chromium, from a disk, with no network.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { PACKAGE } from "../scripts/paths.js";
import { SCHEMES, flagsOf, run } from "../tests/support/rust.js";
import { spellings } from "../tests/support/spellings.js";
import { launchBrowser } from "./browser.js";

const DIGEST = "7528880a986c40e78c38115e640da2a1";

// The copy has no neighbours that it could load.
const folder = mkdtempSync(join(tmpdir(), "sayhash-page-"));
const address = pathToFileURL(join(folder, "sayhash.html"));
copyFileSync(join(PACKAGE, "dist", "sayhash.html"), address);
const browser = await launchBrowser();

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** A test on a fresh page, which fails too if the page logs an error or makes a request. */
function testPage(title, use, settings = {}) {
  test(title, async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await browser.newPage({ offline: true, permissions, ...settings });
    const events = [];
    page.on("request", (request) => events.push(request.url()));
    page.on("console", (message) => events.push(message.text()));
    page.on("pageerror", (error) => events.push(error.message));
    await page.goto(address.href);
    await use(page);
    await page.close();
    assert.deepEqual(events, [address.href]);
  });
}

const names = (page) => page.locator("#name .value").allTextContents();
const digits = (page) => page.locator("#readings .value").allTextContents();

/** Drags these files or folders from the disk onto the page's heading. */
async function drop(page, files) {
  const session = await page.context().newCDPSession(page);
  const { x, y } = await page.locator("h1").boundingBox();
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x, y, data });
  }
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
  for (const { text, digest, isUneven } of spellings("page")) {
    await page.fill("#digest", text);
    await page.selectOption("#scheme", "regidi");
    assert.deepEqual(await names(page), digest ? [regidi.humanize(digest)] : [], text);
    await page.selectOption("#scheme", "clear");
    await page.selectOption("#words", "2");
    assert.deepEqual(await names(page), digest ? [clear.humanize(digest, { words: 2 })] : [], text);
    assert.equal(/Uneven groups/.test(await page.textContent("#name")), isUneven, text);
    assert.equal((await page.textContent("#digest-mistake")) === "", Boolean(digest), text);
  }
});

testPage("a line shows its digest, and a time-ordered UUID its risk", async (page) => {
  await page.selectOption("#scheme", "pet");
  await page.fill("#digest", "15af880 Add a feed");
  assert.match(await page.textContent("#name"), /brave-otter-236.*in this line is 15af880\./s);
  await page.fill("#digest", "017f22e2-79b0-7cc3-98c4-dc0c0c07398f");
  assert.match(await page.textContent("#name li"), /begins with its time/);
  await page.selectOption("#scheme", "classic");
  assert.equal(await page.locator("#name li").count(), 0);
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

testPage("a mistake is explained beside its field, in place of the answer", async (page) => {
  for (const [field, sound, wrong, message] of [
    ["#digest", DIGEST, "7528880g", /^"g" at position 8/],
    ["#digest", DIGEST, "7528", /needs 4; give a longer digest, or choose fewer words\.$/],
    ["#heard", "brave otter", "landmark pinnacle qqqq", /^Word 3, "qqqq", is not in the list/],
    ["#heard", "brave otter", "three colx", /could be "cola" or "cold"/],
    ["#heard", "brave otter", "ALFRED-035", /twoten/],
  ]) {
    await page.fill(field, wrong);
    assert.match(await page.textContent(`${field} + .mistake`), message);
    assert.equal(await page.getAttribute(field, "aria-invalid"), "true");
    assert.equal(await page.locator(`section:has(${field}) .result`).count(), 0);
    await page.fill(field, sound);
    assert.equal(await page.textContent(`${field} + .mistake`), "");
  }
});

testPage("a visitor's text stays text", async (page) => {
  await page.fill("#heard", "landmark <b>bold");
  assert.match(await page.textContent("#heard-mistake"), /"<b>bold"/);
  await page.fill("#heard", "landmark pinnacle<");
  assert.match(await page.textContent("#readings li"), /“pinnacle<”/);
  const name = "<b>bold&amp;.txt";
  await page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from("a") });
  await page.locator("#name", { hasText: name }).waitFor();
  assert.equal(await page.locator("b").count(), 0);
});

testPage("it works by keyboard alone", async (page) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const copied = async (area) => {
    await page.locator(`${area} button`, { hasText: "Copied" }).waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await press("Tab");
  await page.keyboard.type("15af880");
  await press("Tab", "Tab", "p", "Tab", "Tab", "Enter");
  assert.equal(await copied("#name"), "brave-otter-236");
  await press("Tab");
  await page.keyboard.type("landmark pinnacle");
  await press("Tab", "Space");
  assert.equal(await copied("#readings"), "75288");
});

for (const [device, width] of Object.entries({ phone: 320, desktop: 1100 })) {
  for (const colorScheme of ["light", "dark"]) {
    const use = async (page) => {
      const screenshot = (state) => {
        const path = join(PACKAGE, "screenshots", `${device}-${colorScheme}-${state}.png`);
        return page.screenshot({ path, fullPage: true, caret: "initial" });
      };
      const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
      await page.selectOption("#scheme", "pet");
      await page.fill("#digest", "15af880a986c40e78c38115e640da2a1");
      await page.fill("#heard", "Landmark pinacle magestic portion");
      await screenshot("answers");

      await page.selectOption("#scheme", "clear");
      await page.selectOption("#words", "12");
      await page.fill("#heard", "w".repeat(100));
      await screenshot("long");
      assert.equal(await overflow(), 0);

      const color = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      assert.equal(Number(/\d+/.exec(color)) > 128 ? "light" : "dark", colorScheme);
    };
    const viewport = { width, height: 600 };
    testPage(`it fits a ${device}, in ${colorScheme} colours`, use, { viewport, colorScheme });
  }
}
