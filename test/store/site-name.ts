import { topic } from '../../src/store/topics.js'
import type { Reader, Store, Writer } from '../../src/store/types.js'

export async function storedName({ db }: Pick<Reader, 'db'>): Promise<string> {
  return (await db.site.findUniqueOrThrow({ where: { id: 'site' } })).name
}

export function cachedName(reader: Reader): Promise<string> {
  return reader.cached('name', (inner) => {
    inner.on(topic.site)
    return storedName(inner)
  })
}

export async function setName(writer: Writer, name: string): Promise<void> {
  await writer.db.site.updateMany({ data: { name } })
  writer.touch(topic.site)
}

export function rename(store: Store, name: string): Promise<void> {
  return store.write((writer) => setName(writer, name))
}
