// The page's tests. Those in this file are about both of its halves.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";

import { PACKAGE } from "../scripts/paths.js";
import { DIGEST, paste, testPage } from "./visitor.js";

// These share one Chromium.
import "./page-agreement.js";
import "./page-naming.js";
import "./page-reading.js";

import "./page-firefox.js";

testPage("a mistake is explained beside its field, in place of the answer", async (page) => {
  for (const [field, sound, wrong, message] of [
    ["#digest", DIGEST, "7528880g", /^"g" at position 8/],
    ["#digest", DIGEST, "7528", /needs 4; give a longer digest, or choose fewer words\.$/],
    ["#heard", "brave otter 236", "landmark pinnacle qqqq", /^Word 3, "qqqq", is not a word/],
    ["#heard", "brave otter 236", "three colx", /could be "cola" or "cold"/],
    ["#heard", "brave otter 236", "ALFRED-035", /twoten/],
  ]) {
    await page.fill(field, wrong);
    assert.match(await page.textContent(`${field} + .mistake`), message);
    assert.equal(await page.getAttribute(field, "aria-invalid"), "true");
    assert.equal(await page.locator(`section:has(${field}) .result`).count(), 0);
    await page.fill(field, sound);
    assert.equal(await page.textContent(`${field} + .mistake`), "");
  }
});

testPage("each field takes 5,000 characters, and refuses more", async (page) => {
  const prose = "Then he said: these words are no digest. ".repeat(5500);
  for (const [field, sound] of [
    ["#digest", DIGEST],
    ["#heard", "brave otter 236"],
  ]) {
    const results = page.locator(`section:has(${field}) .result`);
    for (const text of [sound.padEnd(5001), prose]) {
      await paste(page, field, sound.padEnd(5000));
      assert.equal(await results.count(), 1);
      await paste(page, field, text);
      assert.match(await page.textContent(`${field}-mistake`), /^This has over 5000 characters;/);
      assert.equal(await results.count(), 0);
    }
    assert.equal(await page.inputValue(field), prose.slice(0, 10_000));
  }
});

testPage("a visitor's text stays text", async (page) => {
  await page.fill("#heard", "landmark <b>bold");
  assert.match(await page.textContent("#heard-mistake"), /"<b>bold"/);
  await page.fill("#heard", "landmark pinnacle< majestic portion");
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
  await press("Tab", "Tab", "p", "Tab", "Tab", "Tab", "Enter");
  assert.equal(await copied("#name"), "brave-otter-236");
  await press("Tab");
  await page.keyboard.type("landmark pinnacle");
  await press("Tab", "c", "l", "e", "Tab", "2", "Tab", "Space");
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
