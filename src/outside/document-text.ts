import { decodeText } from '../text/decode.js'
import { failure } from './failure.js'
import type { Document } from './source.js'

const HEAD_LENGTH = 4096
const SERVER_DEFAULT = /^(utf-?8|iso-8859-1|(us-)?ascii)$/i
const PAGE_START = /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html|head|body)[\s>]/i

/** For the format `text`. A page served in place of the text is not a good copy of it. */
export function readText(document: Document): string {
  const text = textOf(document)
  if (PAGE_START.test(text.slice(0, HEAD_LENGTH))) throw failure('html')
  return text
}

/** A header that only repeats a server's default gives way to what the file says of itself. */
export function textOf({ body, contentType }: Document): string {
  const header = /charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType ?? '')?.[1]
  const own = /<(?:\?xml[^<>]*encoding|meta[^<>]*charset)\s*=\s*["']?([\w:.-]+)/i.exec(
    body.toString('latin1', 0, HEAD_LENGTH),
  )?.[1]
  const declared =
    header && !SERVER_DEFAULT.test(header) ? header : [own, header].find((label) => label && !/^utf/i.test(label))
  return decodeText(body, { declared, fallback: 'detect' })
}

/** The failure for a text that is not of the wanted format, which is most often a sign-in or error page. */
export function wrongFormat(text: string, reason: string): Error {
  const isPage = /<(!doctype html|html|head|body|meta|script|h1)[\s>]/i.test(text.slice(0, HEAD_LENGTH))
  return failure(isPage ? 'html' : reason)
}
