/** Node and browsers have this global. */
declare const TextEncoder: new () => { encode: (text: string) => Uint8Array };

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
