// Hashing a file piece by piece. `crypto.subtle` would need all of it in memory, and HTTPS.

import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";

import { EMPTY_HASH, extendHash, nameHash } from "../src/schemes/twoten.js";

export interface HashedFile {
  readonly fileName: string;
  readonly sha256: string;
  /** twoten names the content itself, and not its SHA-256. */
  readonly twotenName: string;
}

/** Small enough that the page answers between two pieces. */
const PIECE_BYTES = 2 ** 21;

/** Reports the share that is done after each piece, and throws once `signal` is aborted. */
export async function hashFile(
  file: File,
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<HashedFile> {
  const digest = sha256.create();
  let twotenHash = EMPTY_HASH;
  let start = 0;
  do {
    // A folder can claim to be empty, and only fails when the whole of it is read.
    const piece = file.size > PIECE_BYTES ? file.slice(start, start + PIECE_BYTES) : file;
    const bytes = new Uint8Array(await piece.arrayBuffer());
    signal.throwIfAborted();
    digest.update(bytes);
    twotenHash = extendHash(twotenHash, bytes);
    start += PIECE_BYTES;
    report(start / Math.max(start, file.size));
  } while (start < file.size);
  return {
    fileName: file.name,
    sha256: bytesToHex(digest.digest()),
    twotenName: nameHash(twotenHash),
  };
}
