import { expect, it } from 'vitest'
import { findMisspelt, readSettings } from '../../src/cli/settings.js'

it.each([
  ['MULLION_URL', 'portal.example.org'],
  ['MULLION_URL', 'https://example.org/?a=b'],
  ['MULLION_ASSET_URL', 'ftp://example.org'],
  ['DATABASE_URL', 'mysql://ann:hunter2@db/portal'],
  ['MULLION_TRUST_PROXY', 'true'],
  ['MULLION_TRUST_PROXY', '1'],
  ['MULLION_LOG_LEVEL', 'loud'],
  ['MULLION_CACHE_MB', '-1'],
  ['MULLION_OIDC_ISSUER', 'https://id.example.org'],
])('refuses %s=%s by name, without repeating a password', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(name)
  expect(() => readSettings({ [name]: value })).not.toThrow('hunter2')
})

it('reads values as an environment file leaves them', () => {
  const env = {
    MULLION_URL: '"https://example.org/portal/"\r',
    MULLION_LOG_LEVEL: ' WARN ',
    DATABASE_URL: '',
    MULLION_TRUST_PROXY: 'loopback, 10.0.0.0/8',
  }
  expect(readSettings(env)).toMatchObject({
    publicUrl: 'https://example.org/portal/',
    logLevel: 'warn',
    databaseUrl: undefined,
    trustProxy: ['loopback', '10.0.0.0/8'],
  })
})

it('names a misspelt variable, and passes over those of other programs', () => {
  const env = { MULLION_TRUSTED_PROXY: '', MULLION_DATABASE_URL: '', MULLION_URL: '', MULLION_PORT: '' }
  expect(findMisspelt(env)).toEqual([
    'MULLION_TRUSTED_PROXY is not a setting, and is ignored. Did you mean MULLION_TRUST_PROXY?',
    'MULLION_DATABASE_URL is not a setting, and is ignored. Did you mean DATABASE_URL?',
  ])
})
