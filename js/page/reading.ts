// The half of the page that reads a name back.

import { type Candidate, bestCandidates, checkWrappedPhrase } from "./heard.js";
import { type Result, find, showResults } from "./view.js";

/**
 * The end of a label such as `brave-otter-236 (edited)`. No scheme of the page has a word near
 * either mark, so a text that ends in one is never a name as it stands.
 */
const EDIT_MARK = /(?!^)(?: ?\(edited\)|-dirty)$/i;

export function setUpReading(): void {
  const field = find("#heard", HTMLTextAreaElement);
  field.addEventListener("input", () => {
    showResults(find("#readings", HTMLElement), field, (text) => lookUp(text.trim()));
  });
}

function lookUp(typed: string): Result[] {
  const mark = EDIT_MARK.exec(typed)?.[0].trim();
  const heard = typed.replace(EDIT_MARK, "").trim();
  if (heard.includes("\n")) checkWrappedPhrase(heard);
  const results = resultsOf(bestCandidates(heard));
  if (!mark) return results;
  const note =
    `“${mark}” is no part of the name, and was left out. ` +
    "It marks a build with changes that were not committed.";
  return results.map((result) => ({ ...result, details: [note, ...result.details] }));
}

/** One result for all the schemes that agree. */
function resultsOf(candidates: readonly Candidate[]): Result[] {
  return candidates.flatMap((candidate) => {
    const { name, hex, meaning, corrections } = candidate;
    const agreeing = candidates.filter((other) => other.name === name && other.hex === hex);
    if (agreeing[0] !== candidate) return [];
    const schemes = agreeing.map(({ scheme }) => scheme).join(" or ");
    return {
      value: hex,
      note: `This is the ${schemes} name ${name}. ${meaning}`,
      details: corrections.map(
        ({ position, typed, word }) => `Word ${position}, “${typed}”, was read as “${word}”.`,
      ),
    };
  });
}
