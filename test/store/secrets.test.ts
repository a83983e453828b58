import { readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { acceptSecretKey, checkSecretKey } from '../../src/store/key-check.js'
import { KEY_FILE, loadSecrets } from '../../src/store/secrets.js'
import { openTestStore, scratchFolder } from '../support/stores.js'

const KEY = 'a key of well over thirty-two characters'

it('makes a private key file once, and opens with it only what it sealed', () => {
  const folder = scratchFolder()
  const sealed = loadSecrets(folder).seal('pässword')
  expect(readdirSync(folder)).toEqual([KEY_FILE])
  expect(statSync(join(folder, KEY_FILE)).mode & 0o777).toBe(0o600)

  const secrets = loadSecrets(folder)
  expect(secrets.open(sealed)).toBe('pässword')
  expect(secrets.open(secrets.seal(''))).toBe('')
  expect(secrets.seal('pässword')).not.toBe(sealed)
  const altered = sealed.slice(0, 30) + (sealed[30] === 'A' ? 'B' : 'A') + sealed.slice(31)
  for (const text of [altered, sealed.slice(0, -4), 'plain', '']) expect(secrets.open(text)).toBeUndefined()
  expect(loadSecrets(folder, KEY).open(sealed)).toBeUndefined()
})

it.each([
  ['a BOM and CRLF', Buffer.from(`\ufeff${KEY}\r\n`)],
  ['UTF-16', Buffer.from(`\ufeff${KEY}\r\n`, 'utf16le')],
])('reads a key file saved with %s like the setting', (_, bytes) => {
  const folder = scratchFolder()
  writeFileSync(join(folder, KEY_FILE), bytes)
  expect(loadSecrets(folder).fingerprint).toBe(loadSecrets(folder, KEY).fingerprint)
})

it('refuses a short key, naming where it came from', () => {
  const folder = scratchFolder()
  expect(() => loadSecrets(folder, 'short')).toThrow('MULLION_SECRET_KEY must hold at least 32')
  writeFileSync(join(folder, KEY_FILE), '')
  expect(() => loadSecrets(folder)).toThrow('secret.key must hold at least 32')
})

it('warns each time the site is served with another key, until that one is accepted', async () => {
  const store = await openTestStore({ folder: scratchFolder() })
  const [first, second] = [loadSecrets(scratchFolder()), loadSecrets(scratchFolder())]
  const log = { info: vi.fn(), warn: vi.fn() }
  for (const secrets of [first, second, first, second]) await checkSecretKey(store, secrets, log)
  expect(log.warn).toHaveBeenCalledTimes(2)
  await acceptSecretKey(store, second)
  await checkSecretKey(store, second, log)
  expect(log.warn).toHaveBeenCalledTimes(2)
})
