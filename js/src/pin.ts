// The pin of a namer. People store pins, and docs/list-reference.md states their rule.

import { SayhashError, show } from "./error.js";
import { utf8 } from "./utf8.js";

/**
 * `calls` with the property `pin`, which is not enumerable, so that a namer's values are all functions.
 * It throws if the option `given` is another pin.
 *
 * @param rule What stands before the colon, such as `pet+mix/4`.
 * @param text Gives the text that the digits are the 32-bit FNV-1a hash of.
 */
export function withPin<Calls extends object>(
  calls: Calls,
  given: unknown,
  rule: string,
  text: () => string,
): Calls & { readonly pin: string } {
  function pin(): string {
    const hash = utf8(text()).reduce(
      (hash, byte) => Math.imul(hash ^ byte, 0x01000193),
      0x811c9dc5,
    );
    return `${rule}:${(hash >>> 0).toString(16).padStart(8, "0")}`;
  }
  const written = typeof given === "string" ? given.trim().toLowerCase() : "";
  if (given !== undefined && written !== pin()) {
    const verdict = written.endsWith(pin().slice(-8))
      ? "its digits fit, but not what stands before them; set the new pin only if the scheme, " +
        "`mix` and `words` or `length` are those of your stored names"
      : "stored names may lead to other digests; `sayhash check --since` tells if the change is safe";
    throw new SayhashError(
      `\`pin\` is ${show(given)}, but these lists have the pin "${pin()}"; ${verdict}`,
    );
  }
  return Object.defineProperty(calls, "pin", { get: pin }) as Calls & { readonly pin: string };
}
