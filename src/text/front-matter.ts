export interface Split {
  /** The YAML between the two lines of dashes, which starts on `matterLine`. Undefined if there is none. */
  matter: string | undefined
  matterLine: number
  body: string
  bodyLine: number
}

const OPENING = /^(?:[ \t]*\n)*---[ \t]*\n/
const CLOSING = /^(?:---|\.\.\.)[ \t]*(?:\n|$)/m

/** Parts a text from its YAML front matter. Line ends become LF. Dashes that are never closed are part of the body. */
export function splitFrontMatter(text: string): Split {
  const source = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
  const start = OPENING.exec(source)?.[0].length
  const closing = start === undefined ? null : CLOSING.exec(source.slice(start))
  if (start === undefined || !closing) return { matter: undefined, matterLine: 1, body: source, bodyLine: 1 }

  const end = start + closing.index
  const bodyStart = end + closing[0].length
  const lineAt = (offset: number): number => source.slice(0, offset).split('\n').length
  return {
    matter: source.slice(start, end),
    matterLine: lineAt(start),
    body: source.slice(bodyStart),
    bodyLine: lineAt(bodyStart),
  }
}
