import { download, type Line, type Validators } from './download.js'
import { failure, isFailure } from './failure.js'
import type { Document, Source } from './source.js'

/** What is known of the copy in hand. */
export interface Held extends Validators {
  discovered: string | null
}

export type Obtained<Value> = { document: Document & Validators; value: Value; discovered: string | null } | 'unchanged'

/** A copy of the source that has been read successfully. Anything less throws a failure. */
export async function obtain<Value>(line: Line, source: Source<Value>, held?: Held): Promise<Obtained<Value>> {
  if (!held?.discovered) return fromOwnAddress(line, source, held)
  try {
    return await fromDiscovered(line, source, held.discovered, held)
  } catch (error) {
    if (!isFailure(error, 'missing', 'html')) throw error
    return fromOwnAddress(line, source)
  }
}

async function fromOwnAddress<Value>(line: Line, source: Source<Value>, held?: Held): Promise<Obtained<Value>> {
  const { format, plainUrl } = source
  const wish = { url: source.url, accept: format.accept, secretHeaders: source.headers, validators: held }
  const document = await download(line, wish).catch((error) => {
    if (plainUrl && isFailure(error, 'unreachable')) return download(line, { ...wish, url: plainUrl })
    throw error
  })
  if (document === 'unchanged') return document

  try {
    return { document, value: await format.read(document), discovered: null }
  } catch (error) {
    // An address that used to be a feed and is now a page has broken. Whatever that page links to is something else.
    if (held || !format.discover || !isFailure(error, 'html')) throw error
    return firstThatReads(line, source, await format.discover(document))
  }
}

async function firstThatReads<Value>(line: Line, source: Source<Value>, urls: string[]): Promise<Obtained<Value>> {
  for (const url of urls) {
    try {
      return await fromDiscovered(line, source, url)
    } catch (error) {
      if (isFailure(error, 'timeout', 'busy', 'private', 'too_large')) throw error
    }
  }
  throw failure('no_feed')
}

async function fromDiscovered<Value>(
  line: Line,
  source: Source<Value>,
  url: string,
  validators?: Validators,
): Promise<Obtained<Value>> {
  const secretHeaders = new URL(url).origin === new URL(source.url).origin ? source.headers : {}
  const document = await download(line, { url, accept: source.format.accept, secretHeaders, validators })
  return document === 'unchanged' ? document : { document, value: await source.format.read(document), discovered: url }
}
