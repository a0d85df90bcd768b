// Installs the build tools unless they match the lock file, so that `npm pack` and `npm test` work
// in a fresh clone.

import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { PACKAGE } from "./paths.js";

const lock = readFileSync(join(PACKAGE, "package-lock.json"), "utf8");
const stamp = join(PACKAGE, "node_modules", ".installed-from");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lock) {
  // npm passes its settings on to scripts, so these undo `NODE_ENV=production` and `--dry-run`.
  const overrides = "--include=dev --no-dry-run";
  const brevity = "--prefer-offline --no-audit --no-fund --loglevel=error";
  // Standard output is kept for the name of the packed file.
  execSync(`npm ci --ignore-scripts ${overrides} ${brevity}`, { cwd: PACKAGE, stdio: [0, 2, 2] });
  writeFileSync(stamp, lock);
}
