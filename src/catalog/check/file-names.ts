import { START } from '../../text/file-error.js'
import { nearest } from '../../text/nearest.js'
import type { Files } from '../files.js'
import type { Finding } from '../types.js'

const EXPECTED = [
  'controller.ts',
  'controller.js',
  'client.ts',
  'client.js',
  'style.css',
  'sample.yml',
  'messages/en.yml',
]

/** Files that are not read because their name is a slip for one that is missing, such as styles.css. */
export function findMisnamed(files: Files): Finding[] {
  const stems = new Set(EXPECTED.filter((name) => files.has(name)).map(stemOf))
  const missing = EXPECTED.filter((name) => !stems.has(stemOf(name)))
  return [...files].flatMap(([name, { path }]) => {
    const translation = /^messages\/.*\.ya?ml$/.test(name)
    const meant = translation ? name.replace(/\.yaml$/, '.yml') : slipFor(name, missing)
    if (!meant || meant === name) return []
    return {
      code: 'misnamed-file',
      file: path,
      ...START,
      reason: 'Nothing reads this file.',
      fix: `Rename it to ${meant}.`,
    }
  })
}

function slipFor(name: string, missing: string[]): string | undefined {
  const near = nearest(name, missing)
  return near && nearest(stemOf(name), [stemOf(near)]) && near
}

function stemOf(name: string): string {
  return name.replace(/\.\w+$/, '')
}
