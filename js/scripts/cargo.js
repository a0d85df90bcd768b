// Builds the Rust programs that the package's build and tests run.

import { spawnSync } from "node:child_process";

import { ROOT } from "./paths.js";

/** With these, cargo reuses what `cargo test --workspace` has compiled. */
const AS_IN_TESTS = ["--workspace", "--profile", "test", "--example", "typescript"];

/** @returns {string} The path of the program that writes the tables. */
export function buildTableWriter() {
  return build("typescript", []);
}

/**
 * Builds the `sayhash` command, unless `SAYHASH_TEST_COMMAND` names one that is built already.
 *
 * @returns {string} Its path.
 */
export function buildCommand() {
  return process.env.SAYHASH_TEST_COMMAND || build("sayhash", ["--bin", "sayhash"]);
}

/**
 * Builds the command once, and then runs the tests. Each test file has a process of its own, and on
 * macOS a build in one of them would delete and copy the program while another runs it.
 *
 * @returns {void}
 */
export function runTests() {
  const env = { ...process.env, SAYHASH_TEST_COMMAND: buildCommand() };
  process.exitCode = spawnSync(process.execPath, ["--test"], { env, stdio: "inherit" }).status ?? 1;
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
