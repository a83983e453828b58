import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { afterAll } from 'vitest'
import type { Catalog, Definition, Finding } from '../../src/catalog/types.js'
import { writeFiles } from '../support/files.js'

export type Tree = Record<string, string | Buffer>

const made: string[] = []
afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true })
})

/** A site's folder with these files, which is deleted after the test file. */
export function siteFolder(files: Tree = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'mullion catalog-'))
  made.push(folder)
  writeFiles(folder, files)
  return folder
}

/** A widget's files, over the least that works. Undefined leaves one out. */
export function widget(name: string, files: Partial<Tree> = {}): Tree {
  const all = Object.entries({ 'definition.yml': 'name: Test\n', 'default.mustache': name, ...files })
  return Object.fromEntries(
    all.flatMap(([path, text]) => (text === undefined ? [] : [[`widgets/${name}/${path}`, text]])),
  )
}

export function definitionIn(catalog: Catalog, name: string): Definition {
  const definition = catalog.widgets.get(name)
  if (!definition) throw new Error(`${name} did not load: ${JSON.stringify(catalog.broken.get(name))}`)
  return definition
}

export function told(folder: string, findings: readonly Finding[] = []): string[] {
  return findings.map(
    ({ file, line, column, reason, fix }) => `${relative(folder, file)}:${line}:${column}: ${reason} ${fix}`,
  )
}
