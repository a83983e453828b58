import { z } from 'zod'
import { readYamlAs } from '../../../text/yaml.js'
import { DRAFTS_FOLDER, tidyCollectionName } from '../text/names.js'
import type { Folder } from './folder.js'
import { PICTURES_FOLDER } from './pictures.js'
import { isPageFile, type Plan, planFiles, splitExtension } from './plan.js'

/** Beside an export's files: what front matter does not hold. */
export const MANIFEST = 'mullion.yml'

const exportedSchema = z.object({
  id: z.string().optional(),
  revision: z.int().optional(),
  author: z.string().optional(),
  redirects: z.array(z.string()).optional(),
})

const manifestSchema = z.object({
  collections: z.record(z.string(), z.record(z.string(), z.unknown())).default({}),
  pages: z.array(exportedSchema.extend({ file: z.string() })).default([]),
})

export type Manifest = z.output<typeof manifestSchema>

export function planExport({ sources, read }: Folder): Plan {
  const manifest = readYamlAs(manifestSchema, read(MANIFEST), MANIFEST, { longest: Number.POSITIVE_INFINITY })
  // macOS may hand a file's name back in another Unicode form.
  const exported = new Map(manifest.pages.map(({ file, ...page }) => [file.normalize('NFC'), page]))
  const plan = planFiles(
    sources.filter((source) => source !== MANIFEST),
    (source) => {
      const [folder = '', ...parts] = splitExtension(source).stem.split('/')
      if (folder === PICTURES_FOLDER && !isPageFile(source)) return 'No page shows this picture.'
      if (!isPageFile(source)) return 'It is not Markdown or HTML.'
      if (parts.length === 0) return "It is in no collection's folder."
      const draft = parts[0] === DRAFTS_FOLDER
      const name = parts.slice(Number(draft)).join('/')
      return { collection: tidyCollectionName(folder), name, draft, exported: exported.get(source.normalize('NFC')) }
    },
  )
  const unlisted = plan.files.map(({ collection }) => [collection, {}] as const)
  return { ...plan, collections: new Map([...unlisted, ...Object.entries(manifest.collections)]) }
}
