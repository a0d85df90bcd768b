// Prints what each import adds to a minified bundle.

import { gzipSync } from "node:zlib";

import { bundle } from "./bundle.js";

const NAMES = ["humanize", "classic", "clear", "pet", "regidi", "twoten", "mix", "encode, decode"];
const programs = [
  ...NAMES.map((names) => `export { ${names} } from "sayhash"`),
  'export * from "sayhash"',
  'export { default } from "sayhash/compat/humanhash"',
];

console.log(`\n${"".padEnd(52)}   bytes gzipped`);
for (const program of programs) {
  const code = Buffer.from(bundle(program));
  const sizes = [code, gzipSync(code)].map(({ length }) => String(length).padStart(8));
  console.log(program.padEnd(52) + sizes.join(""));
}
