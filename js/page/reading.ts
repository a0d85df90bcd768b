// The half of the page that reads a name back.

import { answerFor, checkWrappedPhrase } from "./heard.js";
import { CHOICES, type Choice, MOST_WORDS } from "./schemes.js";
import { type Result, find, showResults } from "./view.js";

/**
 * The end of a label such as `brave-otter-236 (edited)`. No scheme of the page has a word near
 * either mark, so a line that ends in one is never a name as it stands.
 */
const EDIT_MARK = /(?!^)(?: ?\(edited\)|-dirty)[ \t]*$/gim;

const MEANINGS = {
  words: "The digest begins with these digits.",
  phrase: "It passes its check, so this is the whole digest.",
  regidi: "This is the lowest number that has the name, in hex.",
  twoten: "",
};

const heardField = find("#heard", HTMLTextAreaElement);
const kindField = find("#heard-kind", HTMLSelectElement);
const wordsField = find("#heard-words", HTMLSelectElement);

export function setUpReading(): void {
  for (const { name, kind } of CHOICES) if (kind !== "twoten") kindField.add(new Option(name));
  for (let words = 1; words <= MOST_WORDS; words++) wordsField.add(new Option(String(words)));
  const show = (): void =>
    showResults(find("#readings", HTMLElement), heardField, (text) => lookUp(text.trim()));
  heardField.addEventListener("input", show);
  wordsField.addEventListener("change", show);
  kindField.addEventListener("change", () => {
    const choice = toldChoice();
    find("#heard-words-option", HTMLElement).hidden = choice?.kind !== "words";
    if (choice?.kind === "words") wordsField.value = String(choice.defaultWords);
    show();
  });
}

function toldChoice(): Choice | undefined {
  return CHOICES.find(({ name }) => name === kindField.value);
}

function lookUp(typed: string): Result {
  const [heard, mark] = [typed.replace(EDIT_MARK, "").trim(), typed.match(EDIT_MARK)?.[0].trim()];
  if (heard.includes("\n")) checkWrappedPhrase(heard);
  const told = toldChoice();
  const answer = answerFor(heard, told && { choice: told, words: Number(wordsField.value) });
  const { name, hex, choice, schemes, corrections } = answer;
  const details = corrections.map(
    ({ position, typed, word }) => `Word ${position}, “${typed}”, was read as “${word}”.`,
  );
  if (mark) {
    details.unshift(
      `“${mark}” is no part of the name, and was left out. It marks a build with changes that were not committed.`,
    );
  }
  const what = choice.kind === "phrase" ? "phrase" : `${schemes.join(" or ")} name`;
  return { value: hex, note: `This is the ${what} ${name}. ${MEANINGS[choice.kind]}`, details };
}
