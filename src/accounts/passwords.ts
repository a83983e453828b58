import { hash, verify } from '@node-rs/argon2'
import { z } from 'zod'
import { createTurns } from '../turns.js'

const SHORTEST_PASSWORD = 8
export const LONGEST_PASSWORD = 1024

export const passwordSchema = z.string().min(SHORTEST_PASSWORD).max(LONGEST_PASSWORD)

/** The library's algorithm is argon2id. These are 19 MiB and two passes. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 }

/** Two at a time bounds the memory, and leaves half of Node's threads to everything else. */
export const takeHashingTurn = createTurns(2, 100)

export function hashPassword(password: string): Promise<string> {
  return takeHashingTurn(() => hash(canonical(password), COST))
}

/** Call it within a hashing turn. Without a hash it takes as long, so that timing does not tell who has an account. */
export async function passwordMatches(password: string, passwordHash: string | null | undefined): Promise<boolean> {
  if (passwordHash) return verify(passwordHash, canonical(password))
  await hash(canonical(password), COST)
  return false
}

/** Keyboards differ in how they compose a letter such as "é". */
function canonical(password: string): string {
  return password.normalize('NFKC')
}
