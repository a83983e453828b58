import { TemplateError } from '../mustache/index.js'
import { FileError } from '../text/file-error.js'
import type { Finding } from './types.js'

/** A list that readers add to. */
export type Findings = Finding[]

/** What `read` gives, or undefined once its fault is among the findings. */
export function noting<T>(findings: Findings, read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    findings.push(...findingsOf(error))
    return undefined
  }
}

/** The findings that a fault in a file stands for. Any other exception is thrown again. */
export function findingsOf(error: unknown): Finding[] {
  if (error instanceof TemplateError) {
    const { file, line, column, reason } = error
    return [{ code: 'template-error', file, line, column, reason: asSentence(reason), fix: 'Correct the tag here.' }]
  }
  if (!(error instanceof FileError)) throw error
  return [error, ...error.others].map(({ code, file, line, column, reason, fix = 'Correct it.' }) => {
    return { code, file, line, column, reason, fix }
  })
}

/** Throws the first finding, if there is one, with the others attached. */
export function raise(findings: Findings): void {
  const [first, ...others] = findings.map((each) => new FileError(each.file, each, each.reason, each.fix, each.code))
  if (first) throw Object.assign(first, { others })
}

/** One line that editors and terminals can jump from. */
export function describeFinding({ code, file, line, column, reason, fix }: Finding): string {
  return `${file}:${line}:${column}: ${reason} ${fix} [${code}]`
}

/** Each finding once, by file and line. A file is read again for every widget that inherits it. */
export function distinct(findings: readonly Finding[]): Finding[] {
  const byText = new Map(findings.map((finding) => [describeFinding(finding), finding]))
  return [...byText.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column)
}

export function asSentence(text: string): string {
  return /[.?!]$/.test(text) ? text : `${text}.`
}
