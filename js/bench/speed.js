// Times the calls that users make, each against npm's humanhash on the same digests in the same run.

import { createHash } from "node:crypto";
import { createRequire } from "node:module";

import { clear, humanhash3, humanize, pet, regidi, twoten } from "sayhash";
import DropIn from "sayhash/compat/humanhash";

/** @typedef {{ hex: string, bytes: Uint8Array, dashed: string }} Sample */
/** @typedef {(sample: Sample) => string} Call */

const SAMPLES = 1000;
const ROUNDS = 15;
const PASSES_IN_A_ROUND = 20;

/** @type {typeof DropIn} */
const Original = createRequire(import.meta.url)("humanhash");
const [original, dropIn] = [new Original(), new DropIn()];
const wordlist = Array.from({ length: 256 }, (_, index) => `word${index}`);
const largeList = Array.from({ length: 7776 }, (_, index) => `word${index}`);

/** @type {Record<string, Call>} */
const CALLS = {
  "npm's humanhash": ({ hex }) => original.humanize(hex),
  "humanize(hex)": ({ hex }) => humanize(hex),
  "humanize(bytes)": ({ bytes }) => humanize(bytes),
  "humanize(UUID)": ({ dashed }) => humanize(dashed),
  "humanize, with words and separator": ({ hex }) => humanize(hex, { words: 4, separator: " " }),
  "humanize, with case": ({ hex }) => humanize(hex, { case: "title" }),
  "humanize, with 256 words of one's own": ({ hex }) => humanize(hex, { wordlist }),
  "humanhash3.humanize": ({ hex }) => humanhash3.humanize(hex),
  "clear.humanize": ({ hex }) => clear.humanize(hex),
  "clear, with 7,776 words of one's own": ({ hex }) => clear.humanize(hex, { wordlist: largeList }),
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
    return { hex, bytes, dashed: hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5") };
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

for (const algorithm of ["md5", "sha1", "sha256"]) {
  const samples = samplesOf(algorithm);
  const calls = Object.entries(CALLS).filter(
    ([label]) => samples[0].bytes.length === 16 || !label.includes("UUID"),
  );
  // The calls take turns, so that a busy moment costs them all alike.
  const rounds = Array.from({ length: ROUNDS }, () => calls.map(([, call]) => time(call, samples)));
  const medians = calls.map(
    (_, at) => rounds.map((round) => round[at]).sort((a, b) => a - b)[ROUNDS >> 1],
  );
  console.log(`\n${samples[0].bytes.length} bytes, median of ${ROUNDS} rounds`);
  calls.forEach(([label], at) => {
    const [nanoseconds, ratio] = [medians[at].toFixed(0), (medians[0] / medians[at]).toFixed(1)];
    console.log(`${label.padEnd(40)}${nanoseconds.padStart(6)} ns${ratio.padStart(6)} times as fast`);
  });
}
