// Checking options, since a caller in plain JavaScript can pass anything.

import { SayhashError, show } from "./error.js";

/** Throws unless `options` is missing, or is an object that sets only what `owner` takes. */
export function checkOptionNames(options: unknown, taken: readonly string[], owner: string): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null) {
    // `ids.map(humanize)` passes an index here.
    throw new SayhashError(
      `the options are ${show(options)}; give an object. For \`map\`, use a prepared namer: ` +
        `\`${owner}.with().humanize\``,
    );
  }
  for (const name in options) {
    if (!taken.includes(name) && (options as Record<string, unknown>)[name] !== undefined) {
      const fix =
        name === "scheme"
          ? "import the scheme, and call it as in `clear.humanize(digest)`"
          : name === "mix"
            ? "import `digestOf`, and name `digestOf(id)`"
            : `it takes ${taken.join(", ") || "no options"}`;
      throw new SayhashError(`${owner} does not take ${show(name)}; ${fix}`);
    }
  }
}

/** Throws if a call of a prepared namer has options. The index that `map` passes is let through. */
export function checkNoOptions(extra: unknown): void {
  if (typeof extra !== "object") return;
  throw new SayhashError("the calls of a prepared namer take no options; give them to `with`");
}

/** Throws if a call of a scheme has an option that only its `with` takes. */
export function checkUnprepared(options: unknown, owner: string): void {
  const given = options as { substitutions?: unknown; pin?: unknown } | undefined;
  if (given?.substitutions === undefined && given?.pin === undefined) return;
  const name = given.pin === undefined ? "substitutions" : "pin";
  throw new SayhashError(
    `\`${name}\` is an option of a prepared namer; give it to \`${owner}.with\``,
  );
}

/** Throws unless the option `name` is one of `choices`. */
export function checkChoice<T>(name: string, value: T, choices: readonly T[]): void {
  if (!choices.includes(value)) throw badOption(name, value, `choose ${choices.join(" or ")}`);
}

export function checkSeparator(separator: unknown): void {
  if (typeof separator !== "string") throw badOption("separator", separator, "give a string");
}

export function badOption(name: string, value: unknown, fix: string): SayhashError {
  return new SayhashError(`\`${name}\` is ${show(value)}; ${fix}`);
}
