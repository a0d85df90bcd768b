// Times the calls that users make, each against npm's humanhash on the same digests in the same run.
// Each call gets a process of its own, since the engine compiles for the calls that it has seen.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

import { clear, humanhash3, humanize, pet, regidi, twoten } from "sayhash";
import DropIn from "sayhash/compat/humanhash";

/** @typedef {{ hex: string, bytes: Uint8Array, dashed: string }} Sample */
/** @typedef {(sample: Sample) => string} Call */

const ALGORITHMS = ["md5", "sha1", "sha256"];
const SAMPLES = 1000;
const ROUNDS = 31;
const PASSES_IN_A_ROUND = 5;

/** @type {typeof DropIn} */
const Original = createRequire(import.meta.url)("humanhash");
const [original, dropIn] = [new Original(), new DropIn()];
const wordlist = Array.from({ length: 256 }, (_, index) => `word${index}`);
const largeList = Array.from({ length: 7776 }, (_, index) => `word${index}`);
const frozenList = Object.freeze([...largeList]);
const namer = clear.with({ wordlist: largeList });

/** @type {Record<string, Call>} */
const CALLS = {
  "humanize(hex)": ({ hex }) => humanize(hex),
  "humanize(bytes)": ({ bytes }) => humanize(bytes),
  "humanize(UUID)": ({ dashed }) => humanize(dashed),
  "humanize, with words and separator": ({ hex }) => humanize(hex, { words: 4, separator: " " }),
  "humanize, with case": ({ hex }) => humanize(hex, { case: "title" }),
  "humanize, with 256 words of one's own": ({ hex }) => humanize(hex, { wordlist }),
  "humanhash3.humanize": ({ hex }) => humanhash3.humanize(hex),
  "clear.humanize": ({ hex }) => clear.humanize(hex),
  "clear, with 7,776 words of one's own": ({ hex }) => clear.humanize(hex, { wordlist: largeList }),
  "clear, with that list frozen": ({ hex }) => clear.humanize(hex, { wordlist: frozenList }),
  "clear.with that list, prepared once": ({ hex }) => namer.humanize(hex),
  "pet.humanize": ({ hex }) => pet.humanize(hex),
  "regidi.humanize": ({ hex }) => regidi.humanize(hex),
  "twoten.humanize": ({ hex }) => twoten.humanize(hex),
  "the drop-in's humanize": ({ hex }) => dropIn.humanize(hex),
};

/**
 * @param {string} algorithm
 * @returns {Sample[]}
 */
function samplesOf(algorithm) {
  return Array.from({ length: SAMPLES }, (_, index) => {
    const bytes = createHash(algorithm).update(String(index)).digest();
    const hex = bytes.toString("hex");
    const dashed = hex.replace(/^(.{8})(.{4}).(.{3})(.{4})/, "$1-$2-4$3-$4-");
    return { hex, bytes, dashed };
  });
}

/**
 * @param {Call} call
 * @param {Sample[]} samples
 * @returns {number} The CPU time of one call, in nanoseconds.
 */
function time(call, samples) {
  const start = process.cpuUsage();
  let letters = 0;
  for (let pass = 0; pass < PASSES_IN_A_ROUND; pass++) {
    // An engine may put off joining a string until it is read, so each name is read.
    for (const sample of samples) letters += call(sample).charCodeAt(1);
  }
  const { user, system } = process.cpuUsage(start);
  if (!(letters > 0)) throw new Error("a call gave no name");
  return (1000 * (user + system)) / (PASSES_IN_A_ROUND * samples.length);
}

/**
 * @param {Call} call
 * @param {Sample[]} samples
 * @returns {string} Its median time, and how many times as fast as the original it is.
 */
function compare(call, samples) {
  // The two take turns, so that a busy moment costs both alike.
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: time(call, samples),
    theirs: time(({ hex }) => original.humanize(hex), samples),
  }));
  const nanoseconds = median(rounds.map(({ ours }) => ours));
  const ratio = median(rounds.map(({ ours, theirs }) => theirs / ours));
  return `${nanoseconds.toFixed(0).padStart(9)} ns${ratio.toFixed(2).padStart(6)}x`;
}

/**
 * @param {number[]} values
 * @returns {number}
 */
function median(values) {
  return values.sort((first, second) => first - second)[values.length >> 1];
}

const [, , chosen] = process.argv;
if (chosen === undefined) {
  console.log("".padEnd(38) + ALGORITHMS.map((algorithm) => algorithm.padStart(19)).join(""));
  for (const label of Object.keys(CALLS)) {
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), label], { stdio: "inherit" });
  }
} else {
  // Only MD5 has the length of a UUID.
  const algorithms = chosen.includes("UUID") ? ["md5"] : ALGORITHMS;
  const cells = algorithms.map((algorithm) => compare(CALLS[chosen], samplesOf(algorithm)));
  console.log(chosen.padEnd(38) + cells.join(""));
}
