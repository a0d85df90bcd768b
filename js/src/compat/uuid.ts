// UUIDs of versions 4 and 1 (RFC 9562), as 32 hex digits.

/** Node 20 and browsers have this global. Unlike `randomUUID`, it works on pages without HTTPS. */
declare const crypto: { getRandomValues: (bytes: Uint8Array) => Uint8Array };

/** A UUID's clock ticks every 100 ns, and starts on 15 October 1582. */
const TICKS_PER_MILLISECOND = 10_000n;
const TICKS_BEFORE_1970 = 122_192_928_000_000_000n;

/** Each request for random bytes is slow however few it asks for, so they are fetched ahead. */
const POOL_BYTES = 2048;
let pool: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
let poolUsed = 0;

let lastTicks = 0n;
/** The clock sequence and the node, which stay the same for all time-based UUIDs of a program. */
let origin: string | undefined;

export function randomUuid(): string {
  const bytes = randomBytes(16);
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = withVariant(bytes[8]);
  return hexOf(bytes);
}

export function timeUuid(): string {
  if (origin === undefined) {
    const bytes = randomBytes(8);
    bytes[0] = withVariant(bytes[0]);
    // The multicast bit says that the node is random, and no network card's address.
    bytes[2] |= 1;
    origin = hexOf(bytes);
  }
  // The clock may stand still between two calls, or be set back.
  const now = BigInt(Date.now()) * TICKS_PER_MILLISECOND + TICKS_BEFORE_1970;
  lastTicks = now > lastTicks ? now : lastTicks + 1n;
  const time = lastTicks.toString(16).padStart(15, "0");
  return `${time.slice(7)}${time.slice(3, 7)}1${time.slice(0, 3)}${origin}`;
}

function randomBytes(count: number): Uint8Array {
  if (poolUsed + count > pool.length) {
    pool = crypto.getRandomValues(new Uint8Array(POOL_BYTES));
    poolUsed = 0;
  }
  poolUsed += count;
  return pool.subarray(poolUsed - count, poolUsed);
}

function withVariant(byte: number): number {
  return (byte & 0x3f) | 0x80;
}

function hexOf(bytes: Uint8Array): string {
  const digits = "0123456789abcdef";
  return bytes.reduce((hex, byte) => hex + digits[byte >> 4] + digits[byte & 15], "");
}
