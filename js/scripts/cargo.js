// Builds the Rust programs that the package's build and tests run.

import { spawnSync } from "node:child_process";

import { ROOT } from "./paths.js";

/** With these, cargo reuses what `cargo test --workspace` has compiled. */
const AS_IN_TESTS = ["--workspace", "--profile", "test", "--example", "typescript"];

/** @returns {string} The path of the program that writes the tables. */
export function buildTableWriter() {
  return build("typescript", []);
}

/** @returns {string} The path of the `sayhash` command. */
export function buildCommand() {
  return build("sayhash", ["--bin", "sayhash"]);
}

/**
 * @param {string} name
 * @param {string[]} targets
 * @returns {string}
 */
function build(name, targets) {
  const reporting = ["--quiet", "--message-format", "json-render-diagnostics"];
  const { error, status, stdout } = spawnSync(
    process.env.CARGO ?? "cargo",
    ["build", "--locked", ...AS_IN_TESTS, ...targets, ...reporting],
    { cwd: ROOT, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"], maxBuffer: Infinity },
  );
  if (error) {
    throw new Error("cargo did not start; building this package needs Rust", { cause: error });
  }
  if (status !== 0) throw new Error(`cargo could not build ${name}`);

  const messages = stdout.split("\n").filter((line) => line.startsWith("{"));
  return messages
    .map((line) => JSON.parse(line))
    .find((message) => message.executable && message.target.name === name).executable;
}
