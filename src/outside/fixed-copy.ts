import type { Store } from '../store/types.js'
import { saveCopy } from './copies.js'
import { FORMATS } from './formats.js'
import { NEVER } from './schedule.js'
import { sourceFor } from './source.js'

/** Makes `body` the good copy of an address that is never asked. Throws if it is not of that format. */
export async function storeFixedCopy(
  store: Store,
  format: keyof typeof FORMATS,
  url: string,
  body: string,
): Promise<void> {
  const source = sourceFor<unknown>(url, FORMATS[format])
  const document = { url: source.url, body: Buffer.from(body), contentType: null, etag: null, lastModified: null }
  await saveCopy(store, source, { document, value: await source.format.read(document), discovered: null }, NEVER)
}
