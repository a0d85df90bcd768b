/** Bad input. The message gives the place, the cause and the way out. */
export class SayhashError extends Error {
  override readonly name = "SayhashError";
  /** Which character of a digest or which word of a name is wrong, from 1, if it is a single one. */
  readonly position: number | undefined;

  constructor(message: string, position?: number) {
    super(message);
    this.position = position;
  }

  /** A program may hold two copies of this class, such as one imported and one required. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (super[Symbol.hasInstance](value)) return true;
    // A subclass inherits this method, and must not claim every error of its parent.
    if (this !== SayhashError) return false;
    return tagOf(value) === "[object Error]" && (value as Error).name === "SayhashError";
  }
}

const MAX_SHOWN_CHARACTERS = 40;

/** A user's value for a message. Text is quoted and cut short, and invisible characters show. */
export function show(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) === value) return tagOf(value);
  if (typeof value !== "string") return String(value);
  const excerpt = value.slice(0, MAX_SHOWN_CHARACTERS);
  const escape = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return JSON.stringify(excerpt === value ? value : `${excerpt}…`).replace(
    /(?! )[\p{C}\p{Z}]/gu,
    escape,
  );
}

/** Such as `[object Error]`. Unlike `instanceof`, it knows a value from another frame too. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/** A count with its noun: `1 byte`, `3 bytes`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
