import type { Picture } from '../../uploads/picture.js'
import { type Prepared, prepare } from '../write/prepare.js'
import type { Earlier } from './earlier.js'
import { readPictures } from './pictures.js'
import type { PlannedFile } from './plan.js'
import { type ReadFile, readFile } from './read-file.js'
import type { FolderPlan } from './read-plan.js'
import type { Run } from './run.js'

/** A file that is new or changed, with all the slow work done ahead of its transaction. */
export interface Arrival {
  file: ReadFile
  text: Prepared
  pictures: Map<string, Picture | undefined>
  /** The page that an earlier run made of this file. */
  earlierId?: string
  /** The permalink format in the folder's configuration. */
  permalink?: string
}

/** Undefined for a file that is as an earlier run found it. */
export async function arrivalOf(
  run: Run,
  plan: FolderPlan,
  earlier: Earlier,
  planned: PlannedFile,
): Promise<Arrival | undefined> {
  const file = readFile(run, plan, planned)
  for (const picture of file.links.values()) run.usedPictures.add(picture)
  const known = earlier.pages.get(planned.source)
  if (known && (plan.undecided || known.sourceDigest === file.digest)) return undefined

  const { permalink } = plan.collections.get(planned.collection) ?? {}
  return {
    file,
    text: prepare(file.document, file.markup),
    pictures: await readPictures(run, plan.folder, file.links),
    earlierId: known?.id,
    permalink: typeof permalink === 'string' ? permalink : undefined,
  }
}
