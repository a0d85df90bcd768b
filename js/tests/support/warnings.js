// A warning is given once, so each look at the warnings needs a copy of the package of its own.

import { runInNewContext } from "node:vm";

import { buildSync } from "esbuild";

import { PACKAGE } from "../../scripts/paths.js";

const [{ text: CODE }] = buildSync({
  stdin: { contents: 'export * from "sayhash"', resolveDir: PACKAGE },
  bundle: true,
  globalName: "sayhash",
  write: false,
}).outputFiles;

/** Gives `use` a fresh copy of the package, and returns the warnings that it printed. */
export function warningsOf(use) {
  const warnings = [];
  const console = { warn: (message) => warnings.push(message) };
  use(runInNewContext(`${CODE}; sayhash`, { console }));
  return warnings;
}
