// Packs the package, and uses the packed file from a project outside the checkout.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";

import { bundle } from "../bench/bundle.js";
import { PACKAGE, ROOT } from "../scripts/paths.js";
import { runExamples } from "../tests/support/examples.js";
import { flagsOf, run } from "../tests/support/rust.js";
import { launchChromium } from "./browser.js";

const DIGEST = "7528880a986c40e78c38115e640da2a1";
/** These bring over 300 packages, which `npm pack` would install if they were in the lock file. */
const TOOLS = ["@arethetypeswrong/cli@0.18.5", "jest@30.5.2"];
const require = createRequire(import.meta.url);
const tools = mkdtempSync(join(tmpdir(), "sayhash-tools-"));
const project = mkdtempSync(join(tmpdir(), "sayhash-project-"));
const installed = join(project, "node_modules", "sayhash");

function output(program, values, cwd = project) {
  return execFileSync(program, values, { cwd, encoding: "utf8" });
}

function write(file, content) {
  writeFileSync(join(project, file), content);
  return join(project, file);
}

/** Runs one of `TOOLS` in the project. */
function tool(name, values) {
  return output(join(tools, "node_modules", ".bin", name), values);
}

let packed;

before(() => {
  packed = output("npm", ["pack", "--silent", "--pack-destination", project], PACKAGE).trim();
  write("package.json", "{}");
  const install = ["install", "--no-audit", "--no-fund", "--loglevel=error"];
  output("npm", [...install, "--offline", `./${packed}`]);
  output("npm", [...install, "--prefer-offline", "--ignore-scripts", "--prefix", tools, ...TOOLS]);
});

after(() => {
  for (const folder of [project, tools]) rmSync(folder, { recursive: true });
});

test("it brings no other package, runs nothing when installed, and has its licences", () => {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  assert.deepEqual(Object.keys(packages), ["", "node_modules/sayhash"]);
  assert.equal(packages["node_modules/sayhash"].hasInstallScript, undefined);
  for (const file of ["CREDITS.md", "LICENSE-APACHE", "LICENSE-MIT"]) {
    assert.deepEqual(readFileSync(join(installed, file)), readFileSync(join(ROOT, file)));
  }
  assert.ok(readdirSync(join(installed, "dist")).includes("sayhash.html"));
});

test("the examples run", () => {
  runExamples(join(ROOT, "docs", "javascript.md"), project);
  runExamples(join(installed, "README.md"), project);
});

test("a program that used npm's humanhash moves by changing one import", () => {
  const body = `const hasher = new HumanHasher();
    console.log(hasher.humanize("${DIGEST}f"), hasher.humanize("no digest", 2, "*"));
    console.log(Object.keys(hasher.uuid()));`;
  const runWith = (file, line) => output(process.execPath, [write(file, `${line}; ${body}`)]);
  const original = JSON.stringify(require.resolve("humanhash"));
  const expected = runWith("before.cjs", `const HumanHasher = require(${original})`);

  const dropIn = '"sayhash/compat/humanhash"';
  assert.equal(runWith("after.cjs", `const HumanHasher = require(${dropIn})`), expected);
  assert.equal(runWith("after.mjs", `import HumanHasher from ${dropIn}`), expected);
});

const tsc = [require.resolve("typescript/bin/tsc"), "--strict", "--noEmit", "--target", "es2020"];

test("the types serve ES modules, CommonJS and bundlers", () => {
  const useDropIn = "export const name: string = new HumanHasher().uuid(3).humanhash;";
  write(
    "required.cts",
    `import { type WordNamer, mix, pet } from "sayhash";
    import HumanHasher = require("sayhash/compat/humanhash");
    ${useDropIn}
    const namer: WordNamer = pet.with({ words: 2 });
    export const names: string[] = [mix(new ArrayBuffer(4)), "15af"].map(namer.humanize);`,
  );
  write(
    "imported.mts",
    `import { type Reading, clear, humanize, regidi } from "sayhash";
    import HumanHasher from "sayhash/compat/humanhash";
    ${useDropIn}
    export const reading: Reading = clear.read(humanize(new Uint8Array(4), { case: "title" }));
    // @ts-expect-error: regidi has no words.
    regidi.humanize(1n, { words: 3 });`,
  );
  output(process.execPath, [...tsc, "--module", "node16", "required.cts", "imported.mts"]);
  output(process.execPath, [...tsc, "--module", "preserve", "imported.mts"]);
});

test("the types of schemes and namers take no argument", () => {
  write(
    "own.mts",
    `import type * as types from "sayhash";
    import { pet, regidi, text, twoten } from "sayhash";
    export const schemes: [types.WordScheme, types.RegidiScheme, types.TwotenScheme] = [pet, regidi, twoten];
    export const namers: [types.WordNamer, types.RegidiNamer] = [pet.with(), regidi.with()];
    export const ends: Uint8Array[] = pet.with().ranges("yak", { bytes: 32 }).flat();
    export const names: string[] = [pet, regidi, twoten].flatMap((it) => [
      it.humanize(text(1)),
      it.with().humanize(text(1)),
    ]);
    export const hits: types.Hit<types.Nameable>[] = pet.with().search("yak", [text(1), null]);`,
  );
  output(process.execPath, [...tsc, "--module", "node16", "own.mts"]);
});

test("each entry has the right types in every way of resolving it", () => {
  tool("attw", [packed, "--exclude-entrypoints", "sayhash.html"]);
});

test("a default Jest project can require it", () => {
  write(
    "names.test.js",
    `const { SayhashError, humanize, mix, pet } = require("sayhash");
    const { createHash, webcrypto } = require("node:crypto");
    test("names", async () => {
      expect(humanize("${DIGEST}")).toBe("three-georgia-xray-jig");
      // Jest runs this in a sandbox, and these bytes come from outside it.
      const bytes = Buffer.from("${DIGEST}", "hex");
      const name = pet.humanize(createHash("sha256").update(bytes).digest("hex"));
      expect(pet.humanize(mix(bytes))).toBe(name);
      expect(pet.humanize(await webcrypto.subtle.digest("SHA-256", bytes))).toBe(name);
      expect(() => humanize("no digest")).toThrow(SayhashError);
    });`,
  );
  tool("jest", ["--silent", "--cacheDirectory", join(project, "cache")]);
});

test("a bundled page shows the clear and pet names that Rust gives", async (context) => {
  const program = `import { clear, pet } from "sayhash";
    document.body.textContent = [clear, pet].map((it) => it.humanize("${DIGEST}")).join(" ");`;
  const html = `<body><script type="module">${bundle(program, project)}</script></body>`;
  const browser = await launchChromium();
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(write("page.html", html)).href);

  const expected = ["clear", "pet"].flatMap((scheme) => run(flagsOf(scheme), [DIGEST]).answers);
  assert.equal(await page.textContent("body"), expected.join(" "));
});
