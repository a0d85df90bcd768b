// Runs the JavaScript examples of a Markdown file, and checks the results that their comments give.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "../../scripts/paths.js";

/** `folder` must have the package in its `node_modules`. */
export function runExamples(page, folder) {
  const animals = readFileSync(join(ROOT, "data", "pet-animals.txt"), "utf8")
    .trim()
    .split("\n");
  writeFileSync(join(folder, "animals.json"), JSON.stringify(animals, null, 2));

  const examples = [...readFileSync(page, "utf8").matchAll(/^```js\n(.*?)^```/gms)];
  assert.notEqual(examples.length, 0, `${page} has no example`);
  for (const [, example] of examples) {
    const checked = example
      .replace(/^(.+); \/\/ throws: (.+)$/gm, (_, call, start) => {
        return `assert.throws(() => ${call}, (it) => it.message.startsWith(${JSON.stringify(start)}));`;
      })
      .replace(/^(.+); \/\/ (["[{\d].*)$/gm, "assert.deepEqual($1, $2);");
    assert.notEqual(checked, example, `this example shows no result:\n${example}`);

    const isCommonJs = example.includes("require(");
    const file = join(folder, isCommonJs ? "example.cjs" : "example.mjs");
    const lead = 'const assert = require("node:assert/strict");';
    writeFileSync(file, (isCommonJs ? lead : 'import assert from "node:assert/strict";') + checked);
    execFileSync(process.execPath, [file], { stdio: "pipe" });
  }
}
