import { createHash } from 'node:crypto'
import type { Writer } from '../../../store/types.js'
import { type Picture, preparePicture } from '../../uploads/picture.js'
import { SHAPES } from '../../uploads/save.js'
import type { Folder } from './folder.js'
import type { FolderPlan } from './read-plan.js'
import { changeTargets, fileAt, pathWithin } from './references.js'
import { type Run, reasonFor } from './run.js'

/** Where an export keeps its pages' pictures, as `ID.webp`. */
export const PICTURES_FOLDER = '_uploads'

const PICTURE = /\.(png|jpe?g|gif|webp|avif)$/i

/** The files that are to become uploads, by the upload's id. */
export type Links = Map<string, string>

/** Points a text's references to pictures in the folder at uploads. `salt` keeps their ids apart from other pages'. */
export function linkPictures(
  plan: FolderPlan,
  source: string,
  text: string,
  salt: string,
): { body: string; links: Links } {
  const links: Links = new Map()
  const body = changeTargets(text, (target) => {
    const [, exportedId] = /\/uploads\/(\w+)(?:\/thumbnail)?$/.exec(target) ?? []
    if (exportedId && plan.folder.has(`${PICTURES_FOLDER}/${exportedId}.webp`))
      links.set(exportedId, `${PICTURES_FOLDER}/${exportedId}.webp`)

    const path = pathWithin(plan, target) ?? ''
    const file = PICTURE.test(path) && fileAt(plan, source, path)
    if (!file) return undefined
    const id = createHash('sha256').update(`${salt}\0${source}\0${file}`).digest('hex').slice(0, 16)
    links.set(id, file)
    return `/uploads/${id}`
  })
  return { body, links }
}

/** Reads those that are not stored yet. One that cannot be read is reported, and its page is imported without it. */
export async function readPictures(run: Run, folder: Folder, links: Links): Promise<Map<string, Picture | undefined>> {
  const pictures = new Map<string, Picture | undefined>()
  for (const [id, file] of links) {
    try {
      const stored = await run.store.db.upload.count({ where: { id } })
      pictures.set(id, stored ? undefined : await preparePicture(folder.bytes(file), SHAPES.page))
    } catch (error) {
      run.note('warning', file, reasonFor(error))
    }
  }
  return pictures
}

export async function storePictures(
  { db, now }: Writer,
  ownerId: string,
  pageId: string,
  pictures: Map<string, Picture | undefined>,
): Promise<void> {
  for (const [id, picture] of pictures) {
    if (picture && !(await db.upload.count({ where: { id } }))) {
      await db.upload.createMany({
        data: { id, ownerId, purpose: 'page', subjectId: pageId, createdAt: now(), ...picture },
      })
    } else {
      // Left over from a page that was deleted, and would be pruned.
      await db.$executeRaw`
        UPDATE "Upload" SET "subjectId" = ${pageId} WHERE "id" = ${id} AND "ownerId" = ${ownerId} AND "purpose" = 'page'
          AND NOT EXISTS (SELECT 1 FROM "Page" p WHERE p."id" = "subjectId")`
    }
  }
}
