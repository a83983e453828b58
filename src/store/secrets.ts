import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto'
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { newId } from '../ids.js'
import { decodeText } from '../text/decode.js'

/** Encrypts what must be stored and read back, such as a widget's API key. */
export interface Secrets {
  seal(text: string): string
  /** Undefined for what was altered, or sealed with another key. */
  open(sealed: string): string | undefined
  /** Tells keys apart without giving one away. */
  fingerprint: string
}

export const KEY_FILE = 'secret.key'
const SHORTEST_KEY = 32
const PREFIX = 'sealed1.'
const NONCE_BYTES = 12
const TAG_BYTES = 16

export function loadSecrets(folder: string, key?: string): Secrets {
  return secretsFrom(loadKey(folder, key))
}

/** `key`, or else what the key file in the site's folder holds. That file is made if it is missing. */
export function loadKey(folder: string, key?: string): string {
  const file = join(folder, KEY_FILE)
  const text = (key ?? readOrMakeKey(file)).trim()
  if (text.length < SHORTEST_KEY) {
    throw new Error(`${key === undefined ? file : 'MULLION_SECRET_KEY'} must hold at least ${SHORTEST_KEY} characters.`)
  }
  return text
}

function secretsFrom(key: string): Secrets {
  const derive = (purpose: string, bytes: number): Buffer =>
    Buffer.from(hkdfSync('sha256', key.trim(), 'mullion', purpose, bytes))
  const cipherKey = derive('seal', 32)
  return {
    fingerprint: derive('fingerprint', 8).toString('hex'),
    seal(text) {
      const nonce = randomBytes(NONCE_BYTES)
      const cipher = createCipheriv('aes-256-gcm', cipherKey, nonce)
      const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()])
      return PREFIX + Buffer.concat([nonce, body, cipher.getAuthTag()]).toString('base64url')
    },
    open(sealed) {
      const bytes = Buffer.from(sealed.slice(PREFIX.length), 'base64url')
      if (!sealed.startsWith(PREFIX) || bytes.length < NONCE_BYTES + TAG_BYTES) return undefined
      const decipher = createDecipheriv('aes-256-gcm', cipherKey, bytes.subarray(0, NONCE_BYTES))
      decipher.setAuthTag(bytes.subarray(-TAG_BYTES))
      try {
        return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString()
      } catch {
        return undefined
      }
    },
  }
}

function readOrMakeKey(file: string): string {
  try {
    if (!existsSync(file)) makeKey(file)
    return decodeText(readFileSync(file))
  } catch (cause) {
    throw new Error(`The key for secrets, ${file}, cannot be read or made: ${(cause as Error).message}`, { cause })
  }
}

/** Linking puts the whole file in place or fails, so processes that start together end up with the same key. */
function makeKey(file: string): void {
  const draft = `${file}.${newId()}`
  mkdirSync(dirname(file), { recursive: true })
  try {
    writeFileSync(draft, `${randomBytes(32).toString('base64url')}\n`, { mode: 0o600, flush: true })
    linkSync(draft, file)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  } finally {
    rmSync(draft, { force: true })
  }
}
