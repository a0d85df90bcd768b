/** The same as `TextEncoder` gives. Jest's jsdom lacks that. */
export function utf8(text: string): Uint8Array {
  const units = unescape(encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd")));
  return new Uint8Array(units.length).map((_, at) => units.charCodeAt(at));
}

/** The same as `utf8(text).length`, without the cost of making the bytes. */
export function utf8Length(text: string): number {
  let bytes = 0;
  for (const character of text) {
    bytes += character.length === 2 ? 4 : character < "\x80" ? 1 : character < "\u0800" ? 2 : 3;
  }
  return bytes;
}
