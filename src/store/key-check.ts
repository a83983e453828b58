import type { StoreLog } from './driver.js'
import { KEY_FILE, type Secrets } from './secrets.js'
import type { Store } from './types.js'

const id = 'site'

/** Notes the first key that a site is served with, and warns a process that has another. */
export async function checkSecretKey(store: Store, secrets: Secrets, log: StoreLog): Promise<void> {
  const noted = (await store.db.secretKey.findUnique({ where: { id } })) ?? (await noteKey(store, secrets, {}))
  if (noted.fingerprint === secrets.fingerprint) return
  log.warn(
    `This process has a different key for secrets than the site was set up with, so it cannot read widgets' saved ` +
      `secrets. Give every process the same MULLION_SECRET_KEY or ${KEY_FILE}. If the old key is lost, run ` +
      '`mullion key accept` and enter the secrets again.',
  )
}

/** Gives whether the site had another key. */
export async function acceptSecretKey(store: Store, secrets: Secrets): Promise<boolean> {
  const before = await store.db.secretKey.findUnique({ where: { id } })
  await noteKey(store, secrets, { fingerprint: secrets.fingerprint })
  return before !== null && before.fingerprint !== secrets.fingerprint
}

function noteKey(store: Store, secrets: Secrets, update: { fingerprint?: string }): Promise<{ fingerprint: string }> {
  return store.write(async ({ db, lock }) => {
    await lock('secret-key')
    return db.secretKey.upsert({ where: { id }, create: { id, fingerprint: secrets.fingerprint }, update })
  })
}
