// Generates a Prisma client for each database into src/store/generated/.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { PACKAGE_ROOT } from '../../src/package-root.js'
import type { Dialect } from '../../src/store/types.js'
import { DIALECTS, schemaFor } from './schema.js'

const GENERATED = join(PACKAGE_ROOT, 'src/store/generated')
const PRISMA = createRequire(import.meta.url).resolve('prisma/build/index.js')

mkdirSync(GENERATED, { recursive: true })
const scratch = mkdtempSync(join(GENERATED, '.new-'))
try {
  await Promise.all(DIALECTS.map(generate))
  for (const dialect of DIALECTS) moveIntoPlace(join(scratch, dialect), join(GENERATED, dialect))
} finally {
  rmSync(scratch, { recursive: true, force: true })
}

async function generate(dialect: Dialect): Promise<void> {
  const schema = join(scratch, `${dialect}.prisma`)
  writeFileSync(schema, schemaFor(dialect).replace(/output\s*=\s*".*"/, `output = "./${dialect}"`))
  // Prisma downloads a native engine, which `generate` never runs, unless it is told of some executable.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }
  await promisify(execFile)(process.execPath, [PRISMA, 'generate', '--schema', schema], { env, cwd: PACKAGE_ROOT })
  if (dialect === 'postgresql') dropTypes(join(scratch, dialect))
}

/** Both clients are typed as the SQLite one, so the compiler need not read the other's types for each model. */
function dropTypes(client: string): void {
  for (const name of ['models', 'browser.ts', 'internal/prismaNamespaceBrowser.ts']) {
    rmSync(join(client, name), { recursive: true })
  }
  writeFileSync(join(client, 'models.ts'), "export type * from '../sqlite/models.js'\n")
}

/** File by file, so that a compiler or server that is running never finds the client missing. */
function moveIntoPlace(from: string, to: string): void {
  mkdirSync(to, { recursive: true })
  const files = sourcesIn(from)
  const old = new Set(sourcesIn(to))
  for (const file of files) {
    const [source, target] = [join(from, file), join(to, file)]
    if (old.delete(file) && readFileSync(source).equals(readFileSync(target))) continue
    mkdirSync(dirname(target), { recursive: true })
    renameSync(source, target)
  }
  for (const file of old) rmSync(join(to, file))
}

function sourcesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'))
}
