// The half of the page that names a digest or a file.

import { bytesToHex } from "@noble/hashes/utils.js";

import { MAX_SHORT_ID_DIGITS, MIN_ID_DIGITS } from "../src/hex.js";
import { SayhashError, encode, mix } from "../src/index.js";
import { NotAHash } from "../src/refusal.js";
import { attempt } from "../src/attempt.js";
import { type Entered, digestBefore } from "./earlier.js";
import { type HashedFile, hashFile } from "./file.js";
import { readPasted } from "./pasted.js";
import { CHOICES, type Choice, MOST_WORDS } from "./schemes.js";
import { type Result, find, showMistake, showResults } from "./view.js";

const SHORT_ID_ADVICE =
  "choose the scheme “pet” or “clear” without “Mix”, where a short id gets the words of its commit";

const digestField = find("#digest", HTMLTextAreaElement);
const fileField = find("#file", HTMLInputElement);
const schemeField = find("#scheme", HTMLSelectElement);
const wordsField = find("#words", HTMLSelectElement);
const lengthField = find("#length", HTMLSelectElement);
const mixField = find("#mix", HTMLInputElement);
const progress = find("#progress", HTMLProgressElement);

/** The file whose digest is in the field, if it came from one. */
let hashedFile: HashedFile | undefined;
/** Stops the reading of a file when other input takes its place. */
let fileReading = new AbortController();

export function setUpNaming(): void {
  for (const { name } of CHOICES) schemeField.add(new Option(name));
  for (let words = 1; words <= MOST_WORDS; words++) wordsField.add(new Option(String(words)));

  digestField.addEventListener("input", () => {
    forgetFile();
    showName();
  });
  // Joined to the digest that is there, a pasted one would leave its name as if the two matched.
  digestField.addEventListener("paste", ({ clipboardData }) => {
    if ((clipboardData?.getData("text").length ?? 0) >= MIN_ID_DIGITS) digestField.select();
  });
  find("#choose", HTMLButtonElement).addEventListener("click", () => fileField.click());
  fileField.addEventListener("change", () => {
    void takeFiles([...(fileField.files ?? [])]);
    // A browser reports no change if the field already holds that path, though the file may be new.
    fileField.value = "";
  });
  schemeField.addEventListener("change", showScheme);
  for (const field of [wordsField, lengthField, mixField])
    field.addEventListener("change", showName);
  acceptDrops();
  showScheme();
}

function acceptDrops(): void {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      // Text can still be dragged into a field.
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") void takeFiles(event.dataTransfer.files);
    });
  }
}

function showScheme(): void {
  const choice = CHOICES[schemeField.selectedIndex];
  find("#scheme-about", HTMLElement).textContent = choice.about;
  find("#words-option", HTMLElement).hidden = choice.kind !== "words";
  find("#mix-option", HTMLElement).hidden = choice.kind !== "words";
  find("#length-option", HTMLElement).hidden = choice.kind !== "regidi";
  if (choice.kind === "words") wordsField.value = String(choice.defaultWords);
  showName();
}

function showName(): void {
  const choice = CHOICES[schemeField.selectedIndex];
  showResults(find("#name", HTMLElement), digestField, (text) => resultOf(choice, text));
}

function resultOf(choice: Choice, pasted: string): Result {
  const { digest, isFromLine, isCommit } = readPasted(pasted);
  const hex = bytesToHex(Uint8Array.from(digest.bytes)).slice(0, digest.digits);
  const entered = { hex, clue: digest.clue, file: hashedFile };
  const before = digestBefore(entered);
  const value = attempt(() => humanize(choice, entered));

  const givesPrefix = choice.kind === "words" && choice.givesPrefix && !mixField.checked;
  const mayBeShortId = hex.length >= MIN_ID_DIGITS && hex.length < MAX_SHORT_ID_DIGITS;
  if (isCommit && mayBeShortId && !givesPrefix && choice.kind !== "phrase") {
    throw new SayhashError(
      `here a short id and its commit have unrelated names; ${SHORT_ID_ADVICE}`,
    );
  } else if (value instanceof NotAHash) {
    throw new SayhashError(`${value.message.split(";")[0]}; tick “Mix”`);
  }
  if (value instanceof SayhashError) {
    // The package's advice, such as to ask for fewer words, would give a name that no commit has.
    const [fact] = value.message.split(";");
    throw mayBeShortId
      ? new SayhashError(`${fact}. If it is a short id, ${SHORT_ID_ADVICE}`)
      : value;
  }

  const details: string[] = [];
  if (before && attempt(() => humanize(choice, before)) === value) {
    details.push(
      `The digest before this one, ${before.hex}, had this name too, though the two differ. ` +
        "Choose another scheme to tell them apart.",
    );
  }
  if (isFromLine) details.push(`The digest in this line is ${hex}.`);
  if (mayBeShortId && !givesPrefix && choice.kind !== "phrase") {
    details.push(
      `If this is a short id, ${SHORT_ID_ADVICE}. In this scheme, the commit has another name.`,
    );
  }
  if (choice.kind === "words" && value.split("-").length < Number(wordsField.value)) {
    details.push(`The digest is too short for ${wordsField.value} words, so its name has fewer.`);
  }
  return { value, note: noteOf(choice), details };
}

function noteOf({ kind, name }: Choice): string {
  if (hashedFile && kind === "twoten") {
    return `The twoten name of the content of ${hashedFile.fileName}.`;
  }
  const subject = hashedFile ? `the SHA-256 of ${hashedFile.fileName}` : "the digest";
  return kind === "phrase"
    ? `The phrase of ${subject}. Looking it up on this page gives every digit back.`
    : `The ${name} name of ${subject}. To dictate all of it, choose the scheme “phrase”.`;
}

function humanize(choice: Choice, { hex, clue, file }: Entered): string {
  switch (choice.kind) {
    case "words": {
      // As in the command, a short id gets as many of its full digest's words as it fills.
      const options = {
        words: Number(wordsField.value),
        short: choice.givesPrefix ? "keep" : undefined,
      } as const;
      // The scheme knows a UUID and a MAC address by their groups.
      const groups =
        clue === "uuid"
          ? /(.{8})(.{4})(.{4})(.{4})(.+)/.exec(hex)?.slice(1)
          : clue && hex.match(/../g);
      return choice.scheme.humanize(
        mixField.checked ? mix(hex) : (groups?.join("-") ?? hex),
        options,
      );
    }
    case "regidi":
      return choice.scheme.humanize(hex, { length: lengthField.value === "24" ? 24 : 18 });
    case "twoten":
      return file?.twotenName ?? choice.scheme.humanize(hex);
    case "phrase":
      return encode(hex);
  }
}

function forgetFile(): void {
  fileReading.abort();
  fileReading = new AbortController();
  hashedFile = undefined;
  progress.hidden = true;
  showMistake(fileField, "");
}

async function takeFiles(files: ArrayLike<File>): Promise<void> {
  // The last name goes at once, so that it cannot be taken for this file's.
  forgetFile();
  digestField.value = "";
  showName();
  if (files.length > 1) {
    showMistake(fileField, `There are ${files.length} files; drop one at a time.`);
  } else if (files.length === 1) {
    await nameFile(files[0], fileReading.signal);
  }
}

async function nameFile(file: File, signal: AbortSignal): Promise<void> {
  try {
    hashedFile = await hashFile(file, signal, (share) => {
      progress.hidden = false;
      progress.value = share;
    });
    digestField.value = hashedFile.sha256;
    showName();
  } catch {
    if (signal.aborted) return;
    const fix = "check that it is a file and not a folder, and choose it again";
    showMistake(fileField, `${file.name} cannot be read; ${fix}.`);
  }
  progress.hidden = true;
}
