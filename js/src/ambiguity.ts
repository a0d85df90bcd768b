// Finding two sequences of words that spell the same text, by the Sardinas–Patterson test.
// codegen/src/check/ambiguity.rs has the same search.

/** A word, and which of two readings it marks. They count only if both are marked. */
export interface Piece {
  readonly word: string;
  /** Its letters, as far as they tell it from other words. */
  readonly text: string;
  readonly marks: "neither" | "its own" | "both";
}

interface Reading {
  readonly last?: { readonly word: string; readonly before: Reading };
  readonly nextList: number;
  readonly isMarked: boolean;
}

/** The reading that is behind, the other, and what the other has spelled beyond it. */
type Step = readonly [behind: Reading, other: Reading, ahead: string];

/** Two marked sequences of words that spell the same text. The `lists` take turns in each. */
export function twoReadings(lists: readonly (readonly Piece[])[]): string[][] | undefined {
  const sorted = lists.map((list) => [...list].sort((a, b) => (a.text < b.text ? -1 : 1)));

  function extended([behind, other, ahead]: Step, { word, text, marks }: Piece): Step {
    const longer = {
      last: { word, before: behind },
      nextList: (behind.nextList + 1) % lists.length,
      isMarked: behind.isMarked || marks !== "neither",
    };
    const rival = { ...other, isMarked: other.isMarked || marks === "both" };
    return text.length <= ahead.length
      ? [longer, rival, ahead.slice(text.length)]
      : [rival, longer, text.slice(ahead.length)];
  }

  const steps = lists.flatMap((list, nextList) => {
    const start = { nextList, isMarked: false };
    return list.map((piece) => extended([start, start, ""], piece));
  });
  const seen = new Set<string>();
  // The loop also visits the steps that it adds.
  for (const step of steps) {
    for (const piece of overlapping(sorted[step[0].nextList], step[2])) {
      const next = extended(step, piece);
      const [one, other, ahead] = next;
      const key = [one.nextList, one.isMarked, other.nextList, other.isMarked, ahead].join();
      // Two readings have to begin with different words.
      if ((ahead === "" && !step[0].last) || seen.has(key)) continue;
      seen.add(key);
      if (ahead === "" && one.isMarked && other.isMarked) return [one, other].map(wordsOf);
      // Readings that have met, and go on with the same list, are no different from a new start.
      if (ahead !== "" || one.nextList !== other.nextList) steps.push(next);
    }
  }
  return undefined;
}

/** The pieces that begin `text`, and those that `text` begins. */
function overlapping(sorted: readonly Piece[], text: string): Piece[] {
  const found: Piece[] = [];
  for (let length = 1; length < text.length; length++) {
    const start = text.slice(0, length);
    const piece = sorted[firstFrom(sorted, start)];
    if (!piece?.text.startsWith(start)) return found;
    if (piece.text === start) found.push(piece);
  }
  for (let at = firstFrom(sorted, text); sorted[at]?.text.startsWith(text); at++) {
    found.push(sorted[at]);
  }
  return found;
}

/** Where the first piece is that does not sort before `text`. */
function firstFrom(sorted: readonly Piece[], text: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle].text < text) low = middle + 1;
    else high = middle;
  }
  return low;
}

function wordsOf(reading: Reading): string[] {
  const words: string[] = [];
  for (let { last } = reading; last; { last } = last.before) words.unshift(last.word);
  return words;
}
