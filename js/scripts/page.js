// Joins the files of page/ into one HTML file that needs no other.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { buildSync } from "esbuild";

import { NOBLE_LICENCE, PACKAGE, ROOT } from "./paths.js";

const PAGE = join(PACKAGE, "page");

/** The page is passed around by itself, so it carries the notices of all that it holds. */
const NOTICES = {
  sayhash: join(ROOT, "LICENSE-MIT"),
  "The tables": join(ROOT, "CREDITS.md"),
  "noble-hashes": NOBLE_LICENCE,
};

/** @returns {string} */
export function buildPage() {
  const [style, script] = ["style.css", "main.ts"].map(bundle);
  // With this policy the browser itself refuses every request, and any other script or style.
  const policy =
    `default-src 'none'; style-src '${sha256(style)}'; script-src '${sha256(script)}'; ` +
    "base-uri 'none'; form-action 'none'";
  const notices = Object.entries(NOTICES).map(
    ([title, path]) => `${title}:\n\n${readFileSync(path, "utf8")}`,
  );

  /** @type {Record<string, string>} */
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
    notices: `<!--\n${notices.join("\n")}-->`,
  };
  const template = readFileSync(join(PAGE, "index.html"), "utf8");
  return template.replace(/<!-- insert (\w+) -->/g, (_, name) => parts[name]);
}

/**
 * @param {string} file
 * @returns {string}
 */
function bundle(file) {
  const { outputFiles } = buildSync({
    entryPoints: [join(PAGE, file)],
    bundle: true,
    minify: true,
    target: "es2020",
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * @param {string} text
 * @returns {string}
 */
function sha256(text) {
  return `sha256-${createHash("sha256").update(text).digest("base64")}`;
}
