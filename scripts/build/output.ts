import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export interface Output {
  path: string
  contents: Uint8Array
}

/** Makes `folder` hold just these files and its type declarations. A running server never finds one half written. */
export function writeOutput(folder: string, outputs: Output[]): void {
  for (const { path, contents } of outputs) {
    if (existsSync(path) && readFileSync(path).equals(contents)) continue
    const draft = `${path}.${process.pid}.draft`
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(draft, contents, { mode: String.fromCharCode(...contents.subarray(0, 2)) === '#!' ? 0o755 : 0o644 })
    renameSync(draft, path)
  }
  const wanted = new Set(outputs.map(({ path }) => path))
  for (const path of filesIn(folder)) {
    if (!wanted.has(path) && !/\.(d\.ts|draft)$/.test(path)) rmSync(path, { force: true })
  }
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
}
