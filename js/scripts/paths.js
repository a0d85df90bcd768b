// Where the package and the Rust workspace are, whatever the working folder is.

import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
export const ROOT = join(PACKAGE, "..");
export const NOBLE_LICENCE = join(PACKAGE, "node_modules", "@noble", "hashes", "LICENSE");
