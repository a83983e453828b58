import { statSync } from 'node:fs'
import { dirname } from 'node:path'
import { folderPartials } from '../../mustache/folders.js'
import { compile, generateCode, TemplateError } from '../../mustache/index.js'
import { decodeFile, readData, readText } from './input.js'

export interface RenderOptions {
  partials?: string[]
  layout?: string
  strict?: boolean
  compile?: boolean
}

export async function renderFile(file: string, dataFile: string | undefined, options: RenderOptions): Promise<string> {
  try {
    return await draw(file, dataFile, options)
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error
    const { line, column, reason, lineText } = error
    const near = lineText.slice(Math.max(0, column - 60), column + 60).trim()
    throw new Error(`${error.file}:${line}:${column}: ${reason} | ${near}`)
  }
}

async function draw(file: string, dataFile: string | undefined, options: RenderOptions): Promise<string> {
  const { layout, strict } = options
  const source = await readText(file)
  if (options.compile) return `${generateCode(source, { file, strict })}\n`

  const missing = options.partials?.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
  if (missing !== undefined) throw new Error(`${missing}: There is no such folder.`)
  const folders = options.partials ?? [file, layout ?? file].map((path) => dirname(path))
  const partials = folderPartials(folders, decodeFile)

  const template = compile(source, { file, partials, strict })
  const wrapper = layout && compile(await readText(layout), { file: layout, partials, strict })
  const data = await readData(dataFile)
  const content = template(data)
  return wrapper ? wrapper(withContent(data, content)) : content
}

/** A list stays a list, so that the layout can loop over it too. */
function withContent(data: unknown, content: string): object {
  return Array.isArray(data) ? Object.assign(data, { content }) : { ...(typeof data === 'object' && data), content }
}
