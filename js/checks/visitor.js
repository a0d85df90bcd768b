// Opens the built page as a visitor would: in Chromium, from a disk, with no network.

import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { PACKAGE } from "../scripts/paths.js";
import { launchChromium } from "./browser.js";

export const DIGEST = "7528880a986c40e78c38115e640da2a1";

// The copy has no neighbours that it could load.
export const folder = mkdtempSync(join(tmpdir(), "sayhash-page-"));
export const address = pathToFileURL(join(folder, "sayhash.html"));
copyFileSync(join(PACKAGE, "dist", "sayhash.html"), address);
const browser = await launchChromium();

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** A test on a fresh page, which fails too if the page logs an error or makes a request. */
export function testPage(title, use, settings = {}) {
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

/** Pastes `text` from the clipboard, in place of what `field` holds. */
export async function paste(page, field, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.fill(field, "");
  await page.press(field, "ControlOrMeta+V");
}

export const names = (page) => page.locator("#name .value").allTextContents();
export const digits = (page) => page.locator("#readings .value").allTextContents();
