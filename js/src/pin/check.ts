// The option `pin`, and the verdict on lists that had another. The words are those of
// codegen/src/pin/mod.rs.

import { SayhashError, counted, show } from "../error.js";

/** `7d769307`, or with its rule in front, `pet+mix:7d769307`. */
const WRITTEN =
  /^(?:(classic|humanhash3|clear|pet|regidi|regidi-0\.1|twoten)(\+mix)?:)?([\da-f]{8})$/;
/** How many pairs a message names. */
const MAX_NAMED = 10;

export interface Pin {
  /** The scheme's name as Rust writes it. */
  readonly scheme: string;
  readonly isMixed: boolean;
  readonly digits: string;
}

/** Throws unless the option `given` is `pin`. `verdict` judges the change from other digits. */
export function checkPin(given: unknown, pin: Pin, verdict: (old: string) => string): void {
  const text = typeof given === "string" ? given.trim() : undefined;
  const [, scheme, mix, digits] = WRITTEN.exec(text?.toLowerCase() ?? "") ?? [];
  let cause: string;
  if (digits === undefined) {
    cause = "it is not 8 hex digits in a string, alone or after such a rule";
  } else if (scheme && scheme !== pin.scheme) {
    cause = `the scheme is ${pin.scheme}, which gives other names; use the scheme ${scheme}`;
  } else if (scheme && Boolean(mix) !== pin.isMixed) {
    const [state, fix] = mix ? ["off", "import it, and give it to `with`"] : ["on", "leave it out"];
    cause = `\`mix\` is ${state}, which gives other names; ${fix}`;
  } else if (digits !== pin.digits) {
    cause = verdict(digits);
  } else {
    return;
  }
  const full = `"${pin.scheme}${pin.isMixed ? "+mix" : ""}:${pin.digits}"`;
  const shown = text?.includes(":") ? full : `"${pin.digits}", in full ${full}`;
  throw new SayhashError(
    `\`pin\` is ${show(text ?? given)}, but these lists have the pin ${shown}; ${cause}`,
  );
}

export function safe(pairs: readonly string[]): string {
  const named = [...pairs.slice(0, MAX_NAMED).map(show), ...(pairs[MAX_NAMED] ? ["..."] : [])];
  return (
    `the change is safe, since it only adds ${counted(pairs.length, "pair")} ` +
    `(${named.join(", ")}); set the new pin wherever the lists are used`
  );
}

export const UNPROVEN =
  "the change could not be shown safe, and stored names may lead to other digests";

/** `calls` with the property `pin`. It is not enumerable, so a namer's values are all functions. */
export function withPin<Calls extends object>(
  calls: Calls,
  pin: () => string,
): Calls & { readonly pin: string } {
  return Object.defineProperty(calls, "pin", { get: pin }) as Calls & { readonly pin: string };
}
