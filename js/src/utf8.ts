/** Node and browsers have this global. */
declare const TextEncoder: new () => { encode: (text: string) => Uint8Array };

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** The same as `utf8(text).length`, where there is no `TextEncoder`, as in Jest's jsdom. */
export function utf8Length(text: string): number {
  let bytes = 0;
  for (const character of text) {
    bytes += character.length === 2 ? 4 : character < "\x80" ? 1 : character < "\u0800" ? 2 : 3;
  }
  return bytes;
}
