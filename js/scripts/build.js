// Builds dist/: data/ → tables → modules with types → their CommonJS copies and the page.

import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

import { buildSync } from "esbuild";

import { buildTableWriter } from "./cargo.js";
import { buildPage } from "./page.js";
import { NOBLE_LICENCE, PACKAGE, ROOT } from "./paths.js";

const TABLES = join(PACKAGE, "src", "tables");
const DIST = join(PACKAGE, "dist");

/** @returns {void} */
function writeTables() {
  rmSync(TABLES, { recursive: true, force: true });
  execFileSync(buildTableWriter(), [TABLES], { stdio: "inherit" });
}

/** @returns {void} */
function compileModules() {
  rmSync(DIST, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", PACKAGE], { stdio: "inherit" });
}

/**
 * Puts the SHA-256 of noble-hashes in place of its import. As a dependency it would fail wherever
 * `require` cannot load an ES module.
 *
 * @returns {void}
 */
function embedSha256() {
  const file = join(DIST, "sha256.js");
  buildSync({
    absWorkingDir: PACKAGE,
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    bundle: true,
    format: "esm",
    target: "es2020",
    // Bundlers keep a comment that begins like this.
    banner: { js: `/*! noble-hashes\n\n${readFileSync(NOBLE_LICENCE, "utf8")}*/` },
  });
}

/**
 * For `require`, which cannot load an ES module in Jest or before Node 20.19. The folder's own
 * package.json makes CommonJS of the code, and of the copies of the types.
 *
 * @returns {void}
 */
function bundleCommonJs() {
  const folder = join(DIST, "commonjs");
  for (const file of readdirSync(DIST, { recursive: true, encoding: "utf8" })) {
    if (file.endsWith(".d.ts")) cpSync(join(DIST, file), join(folder, file));
  }
  buildSync({
    absWorkingDir: PACKAGE,
    entryPoints: [join(DIST, "index.js")],
    outdir: folder,
    bundle: true,
    format: "cjs",
  });
  writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }\n');
}

/**
 * `require` must give the class itself, as it does for the original.
 *
 * @returns {void}
 */
function bundleCommonJsDropIn() {
  const stem = join(DIST, "compat", "humanhash");
  buildSync({
    absWorkingDir: PACKAGE,
    entryPoints: [`${stem}.js`],
    outfile: `${stem}.cjs`,
    bundle: true,
    format: "cjs",
    footer: { js: "module.exports = module.exports.default;" },
  });
  const types = readFileSync(`${stem}.d.ts`, "utf8");
  writeFileSync(`${stem}.d.cts`, types.replace("export default", "export ="));
}

writeTables();
compileModules();
embedSha256();
bundleCommonJs();
bundleCommonJsDropIn();
writeFileSync(join(DIST, "sayhash.html"), buildPage());
// `npm pack` leaves out files beyond the package's folder.
for (const file of ["CREDITS.md", "LICENSE-APACHE", "LICENSE-MIT"]) {
  copyFileSync(join(ROOT, file), join(PACKAGE, file));
}
