// What both halves of the page show. All text goes in through `textContent`, so it stays text.

import { SayhashError } from "../src/index.js";

/** An answer in large type, with a button to copy it. */
export interface Result {
  readonly value: string;
  readonly note: string;
  readonly details: readonly string[];
}

/** Room for a checksum with the longest path. It keeps a pasted document from being searched. */
const MOST_CHARACTERS = 5000;
const COPIED_MILLISECONDS = 2000;
/** A longer answer, such as a phrase, gets smaller type. */
const MOST_LARGE_CHARACTERS = 48;

/** The element that `selector` finds, which must be of this type. */
export function find<T extends Element>(
  selector: string,
  type: new () => T,
  within: ParentNode = document,
): T {
  const element = within.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`the page has no ${selector}`);
}

/**
 * A browser takes seconds to lay out megabytes in a field, so it is told to drop the end of a huge
 * paste. What it keeps is far over the limit, so a text that was cut never gets an answer.
 */
export function cutHugePastes(): void {
  for (const field of document.querySelectorAll("textarea")) field.maxLength = 2 * MOST_CHARACTERS;
}

/** Fills `area` with what `compute` makes of the text in `field`, or says why it cannot. */
export function showResults(
  area: Element,
  field: HTMLTextAreaElement,
  compute: (text: string) => Result,
): void {
  area.replaceChildren();
  showMistake(field, "");
  try {
    if (field.value.length > MOST_CHARACTERS) {
      throw new SayhashError(
        `this has over ${MOST_CHARACTERS} characters; paste only one digest or name at a time`,
      );
    }
    if (field.value.trim() !== "") area.append(render(compute(field.value)));
  } catch (error) {
    if (!(error instanceof SayhashError)) throw error;
    showMistake(field, asSentence(error.message));
  }
}

/** An empty message takes the last one away. */
export function showMistake(field: HTMLElement, message: string): void {
  find(`#${field.id}-mistake`, HTMLElement).textContent = message;
  field.setAttribute("aria-invalid", String(message !== ""));
}

function asSentence(message: string): string {
  // The page has no option `short`.
  const advice = message.replace("ask for fewer words, or set `short`", "or choose fewer words");
  return `${advice[0].toUpperCase()}${advice.slice(1)}.`;
}

function render({ value, note, details }: Result): DocumentFragment {
  const result = document.importNode(find("#result", HTMLTemplateElement).content, true);
  const shown = find(".value", HTMLElement, result);
  shown.textContent = value;
  shown.classList.toggle("long", value.length > MOST_LARGE_CHARACTERS);
  find(".note", HTMLElement, result).textContent = note;
  for (const detail of details) {
    find("ul", HTMLElement, result).appendChild(document.createElement("li")).textContent = detail;
  }
  const button = find("button", HTMLButtonElement, result);
  button.addEventListener("click", () => void copy(shown, button));
  return result;
}

async function copy(shown: HTMLElement, button: HTMLButtonElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(shown.textContent);
    button.textContent = "Copied";
  } catch {
    // A page that is served without HTTPS has only the older way to the clipboard.
    getSelection()?.selectAllChildren(shown);
    button.textContent = document.execCommand("copy") ? "Copied" : "Selected";
  }
  setTimeout(() => (button.textContent = "Copy"), COPIED_MILLISECONDS);
}
