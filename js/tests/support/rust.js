// The Rust command, which says what every name must be.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import * as sayhash from "sayhash";

import { buildCommand } from "../../scripts/cargo.js";

const COMMAND = buildCommand();
const scratch = mkdtempSync(join(tmpdir(), "sayhash-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** What stands for an error, on either side. */
export const REFUSED = "(refused)";

/** Each scheme by its name in the command. */
export const SCHEMES = {
  classic: sayhash.classic,
  humanhash3: sayhash.humanhash3,
  clear: sayhash.clear,
  pet: sayhash.pet,
  regidi: sayhash.regidi,
  "regidi-0.1": sayhash.regidi01,
  twoten: sayhash.twoten,
};

/** The command's flags for a scheme and its options. Lists are written to files. */
export function flagsOf(scheme, options = {}) {
  const { wordlist = [], substitutions, ...others } = { scheme, ...options };
  const lists = typeof wordlist[0] === "string" ? [wordlist] : wordlist;
  const listFlags = lists.map((words, place) => {
    const path = join(scratch, `${place}.txt`);
    writeFileSync(path, `# Not a title\n${words.join("\n")}`);
    return `--wordlist=${path}`;
  });
  if (substitutions) {
    others.substitutions = join(scratch, "substitutions.json");
    writeFileSync(others.substitutions, JSON.stringify(substitutions));
  }
  const given = Object.entries(others).filter(([, value]) => value !== undefined);
  return [...listFlags, ...given.map(([name, value]) => `--${name}=${value}`)];
}

/** The command's answer to each line, and its notes. It fails if the flags are refused. */
export function run(flags, lines) {
  const input = lines.map((line) => `${line}\n`).join("");
  const { stdout, stderr } = spawnSync(COMMAND, flags, { input, encoding: "utf8" });
  const answers = stdout.split("\n").slice(0, -1);
  for (const [, number] of stderr.matchAll(/^sayhash: line (\d+):/gm)) {
    answers.splice(number - 1, 0, REFUSED);
  }
  assert.equal(answers.length, lines.length, `sayhash ${flags.join(" ")}\n${stderr}`);
  return { answers, notes: stderr };
}

/** What `call` gives, or `REFUSED`. Any error but the package's own fails the test. */
export function attempt(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof sayhash.SayhashError) return REFUSED;
    throw error;
  }
}

/** Asserts that `call` answers each line as the command does, and gives those answers. */
export function assertAgreement(flags, lines, call) {
  const { answers } = run(flags, lines);
  lines.forEach((line, at) => {
    const ours = attempt(() => call(line));
    assert.equal(ours, answers[at], `${flags.join(" ")} "${line}": ${ours} for ${answers[at]}`);
  });
  return answers;
}

/** Guards a random test against passing because it met only one outcome. */
export function assertBothOutcomes(answers) {
  const refused = answers.filter((answer) => answer === REFUSED).length / answers.length;
  assert.ok(refused > 0.01 && refused < 0.8, `${refused} of the calls were refused`);
}
