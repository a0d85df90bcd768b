// What depends most on the browser, in Firefox: pasting, Copy and reading a file.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { run } from "../tests/support/rust.js";
import { launchFirefox } from "./browser.js";
import { address, folder } from "./visitor.js";

/** Waits until the element that `selector` finds has `part` in its text, and gives that text. */
async function shown(page, selector, part = "") {
  const textWith = (selector, part) => {
    const text = document.querySelector(selector)?.textContent;
    return text?.includes(part) && text;
  };
  const handle = await page.waitForFunction(textWith, { polling: "mutation" }, selector, part);
  return handle.jsonValue();
}

/** Presses Copy in `area`, and pastes into `field` with the keyboard. */
async function copyAndPaste(page, area, field) {
  const button = await page.$(`${area} button`);
  // The button says "Copied" for only a moment, so the watch begins before the click.
  const watch = await button.evaluateHandle((button) => ({
    label: new Promise((resolve) => {
      new MutationObserver(() => resolve(button.textContent)).observe(button, { childList: true });
    }),
  }));
  await button.click();
  assert.equal(await watch.evaluate(({ label }) => label), "Copied");
  await page.focus(field);
  const modifier = process.platform === "darwin" ? "Meta" : "Control";
  await page.keyboard.down(modifier);
  await page.keyboard.press("a");
  await page.keyboard.press("v");
  await page.keyboard.up(modifier);
}

test("in Firefox, a file is named, and answers are copied and pasted", async (context) => {
  const browser = await launchFirefox();
  context.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(address.href);
  await page.select("#scheme", "clear");

  // The page reads a file of this size in several pieces.
  const path = join(folder, "firefox.bin");
  writeFileSync(path, Buffer.alloc(5_000_001, "Hello, world!"));
  await (await page.$("#file")).uploadFile(path);
  const [name] = run(["--scheme=clear", "--name-only", "--file", path], [""]).answers;
  assert.equal(await shown(page, "#name .value"), name);

  await copyAndPaste(page, "#name", "#heard");
  const [digits] = run(["reverse", "--scheme=clear"], [name]).answers;
  assert.equal(await shown(page, "#readings .value"), digits);

  await copyAndPaste(page, "#readings", "#digest");
  await shown(page, "#name .note", "name of the digest");
  assert.equal(await page.$eval("#digest", (field) => field.value), digits);
  assert.equal(await shown(page, "#name .value"), name);
  assert.deepEqual(errors, []);
});
