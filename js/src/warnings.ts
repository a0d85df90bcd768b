// Lists that give names, but may hold a mistake.

/** Node and browsers have this global. */
declare const console: { warn: (message: string) => void };

const warned = new Set<string>();

/** A program may name a million digests with the same mistake, and is told of the first. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`sayhash: ${message}`);
  warned.add(message);
}
