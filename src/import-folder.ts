import { readdirSync } from 'node:fs'

/** The default export of each module in a folder, by the files' names. Nothing else needs to list them. */
export async function importFolder<Export>(folder: URL): Promise<Export[]> {
  const files = readdirSync(folder).filter((file) => /^[\w-]+\.[jt]s$/.test(file))
  const exports: Export[] = []
  for (const file of files.sort()) exports.push((await import(new URL(file, folder).href)).default)
  return exports
}
