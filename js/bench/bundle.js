// What a user's bundler makes of the package.

import { buildSync } from "esbuild";

import { PACKAGE } from "../scripts/paths.js";

/**
 * @param {string} program A module that imports from the package.
 * @param {string} folder Where its imports are resolved.
 * @returns {string} The minified bundle for a browser.
 */
export function bundle(program, folder = PACKAGE) {
  const { outputFiles } = buildSync({
    stdin: { contents: program, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}
