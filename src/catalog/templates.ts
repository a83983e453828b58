import { compile, type PartialText, parse, type Template } from '../mustache/index.js'
import { type Files, readText, type SourceFile } from './files.js'

const EXTENSION = '.mustache'

/** Templates' texts, by their paths without the extension. */
export type Sources = ReadonlyMap<string, PartialText>

export function templateFiles(files: Files): [name: string, file: SourceFile][] {
  return [...files].flatMap(([key, file]) => (key.endsWith(EXTENSION) ? [[withoutExtension(key), file]] : []))
}

export function withoutExtension(name: string): string {
  return name.endsWith(EXTENSION) ? name.slice(0, -EXTENSION.length) : name
}

/** Parsed at once, so that a fault is found at start and not by the first visitor. */
export function readTemplate(file: SourceFile, source: string = readText(file)): PartialText {
  parse(source, { file: file.path })
  return { source, file: file.path }
}

/** Looks templates up by name. Each can include the others, and is compiled when it is first asked for. */
export function compiler(sources: Sources): (name: string) => Template | undefined {
  const compiled = new Map<string, Template>()
  const partials = (name: string): PartialText | undefined => sources.get(withoutExtension(name))
  return (name) => {
    const text = sources.get(name)
    if (text && !compiled.has(name)) compiled.set(name, compile(text.source, { file: text.file, partials }))
    return compiled.get(name)
  }
}
