/** Both count from 1. */
export interface Place {
  line: number
  column: number
}

export const START: Place = { line: 1, column: 1 }

/** A fault in a file that a person typed. The message is one line: `file:line:column: reason fix`. */
export class FileError extends Error {
  override readonly name = 'FileError'
  readonly line: number
  readonly column: number
  /** Further faults that were found in the same reading. */
  others: FileError[] = []

  constructor(
    readonly file: string,
    { line, column }: Place,
    readonly reason: string,
    readonly fix?: string,
    readonly code: string = 'invalid-value',
  ) {
    super(`${file}:${line}:${column}: ${reason}${fix ? ` ${fix}` : ''}`)
    this.line = line
    this.column = column
  }
}
