// Refusals as values, for code that tries several things or words a refusal anew.

import { SayhashError } from "./error.js";

/** What `call` gives, or the error of the package that it throws. */
export function attempt<T>(call: () => T): T | SayhashError {
  try {
    return call();
  } catch (error) {
    if (error instanceof SayhashError) return error;
    throw error;
  }
}
