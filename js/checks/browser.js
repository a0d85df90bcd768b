// Starts the browsers that `CHROMIUM` and `FIREFOX` name, or else those on the PATH.
//
// A browser asks its maker for updates and the like when it starts, so neither may look up a host.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

import { chromium } from "playwright-core";
import puppeteer from "puppeteer-core";

export function launchChromium() {
  return chromium.launch({
    executablePath: findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"],
  });
}

/** Playwright supports only its own build of Firefox, so Puppeteer drives this one. */
export function launchFirefox() {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]),
    // The default of 30 seconds is too little for a first start on a busy machine.
    timeout: 120_000,
    // A proxy, or DNS over HTTPS, would look up hosts in the browser's place.
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "network.proxy.type": 0,
      "network.trr.mode": 5,
    },
  });
}

function findProgram(variable, names) {
  const folders = process.env.PATH.split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find(existsSync);
  if (!path) throw new Error(`there is no ${names[0]}; install it, or name it in ${variable}`);
  return path;
}
