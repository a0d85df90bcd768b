/** The same as `TextEncoder` gives. Jest's jsdom lacks that. */
export function utf8(text: string): Uint8Array {
  const units = unescape(encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd")));
  return new Uint8Array(units.length).map((_, at) => units.charCodeAt(at));
}
