import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import { PACKAGE, ROOT } from "../scripts/paths.js";
import { runExamples } from "./support/examples.js";

for (const page of ["docs/javascript.md", "js/README.md"]) {
  test(`the examples of ${page} give the results that they show`, (context) => {
    const folder = mkdtempSync(join(tmpdir(), "sayhash-"));
    context.after(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(PACKAGE, join(folder, "node_modules", "sayhash"), "junction");
    runExamples(join(ROOT, page), folder);
  });
}
