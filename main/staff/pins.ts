import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

/** 32 MB and about a third of a second, off the tower's thread. Each stored PIN names its own cost. */
const COST = { N: 2 ** 15, r: 8, p: 3 }
const MOST_MEMORY_BYTES = 2 ** 28
const KEY_BYTES = 32

const FREE_ATTEMPTS = 3
const FIRST_WAIT_MS = 5000
const LONGEST_WAIT_MS = 15 * 60_000

function derive(pin: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(pin, salt, KEY_BYTES, { ...cost, maxmem: MOST_MEMORY_BYTES }, (error, key) =>
      error ? reject(error) : resolve(key),
    )
  })
}

export async function hashPin(pin: string): Promise<string> {
  const salt = randomBytes(16)
  const key = await derive(pin, salt, COST)
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$')
}

export async function isPin(pin: string, stored: string): Promise<boolean> {
  const [, N, r, p, salt = '', key = ''] = stored.split('$')
  const given = await derive(pin, Buffer.from(salt, 'base64'), { N: Number(N), r: Number(r), p: Number(p) })
  const known = Buffer.from(key, 'base64')
  return known.length === given.length && timingSafeEqual(given, known)
}

/** How long after the last of so many wrong PINs in a row the next one is looked at. */
export function waitAfterMs(wrongPins: number): number {
  return wrongPins < FREE_ATTEMPTS
    ? 0
    : Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** (wrongPins - FREE_ATTEMPTS))
}
