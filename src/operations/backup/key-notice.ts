import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { withSession } from '../../store/connect.js'
import type { Location } from '../../store/driver.js'
import { KEY_FILE, loadSecrets } from '../../store/secrets.js'

export interface Site extends Location {
  secretKey?: string
}

export function keyNoticeForBackup({ folder, secretKey }: Site, withKey: boolean): string {
  if (withKey) return "It holds the key for secrets, so whoever has the file can read widgets' saved secrets."
  const place = secretKey === undefined ? join(folder, KEY_FILE) : 'MULLION_SECRET_KEY'
  return `The key for secrets is not in it. Keep a copy of ${place} apart from it, or back up with --with-key.`
}

/** Says whether the key that the site will be served with opens the secrets that were restored. */
export async function keyNoticeForRestore(site: Site): Promise<string> {
  const file = join(site.folder, KEY_FILE)
  const [noted] = await withSession(site, (session) =>
    session.query<{ fingerprint: string }>('SELECT fingerprint FROM "SecretKey"'),
  )
  const hasKey = site.secretKey !== undefined || existsSync(file)
  const place = site.secretKey === undefined ? file : 'MULLION_SECRET_KEY'
  if (!noted) return 'The backup needs no key for secrets.'
  if (hasKey && loadSecrets(site.folder, site.secretKey).fingerprint === noted.fingerprint) {
    return `The key in ${place} opens its secrets.`
  }
  return (
    `Widgets' saved secrets need the old site's key: put it in ${place}. ` +
    'If it is lost, run `mullion key accept` and enter the secrets again.'
  )
}
