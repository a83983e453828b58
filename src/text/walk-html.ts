import { Tokenizer } from 'htmlparser2'
import type { HtmlVisitor } from '../kit/community.js'

/** Tags as they are written, none implied. The tokenizer alone keeps no stack, so any nesting takes linear time. */
export function walkHtml(html: string, visitor: HtmlVisitor): void {
  let [tag, name, value] = ['', '', '']
  let attributes = new Map<string, string>()
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase()
  const open = (): void => visitor.open(tag, attributes)
  const ignore = (): void => {}

  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        tag = nameAt(start, end)
        attributes = new Map()
      },
      onattribname(start, end) {
        name = nameAt(start, end)
        value = ''
      },
      onattribdata(start, end) {
        value += html.slice(start, end)
      },
      onattribentity(codePoint) {
        value += String.fromCodePoint(codePoint)
      },
      onattribend() {
        if (!attributes.has(name)) attributes.set(name, value)
      },
      onopentagend: open,
      onselfclosingtag: open,
      onclosetag: (start, end) => visitor.close(nameAt(start, end)),
      ontext: (start, end) => visitor.text(html.slice(start, end)),
      ontextentity: (codePoint) => visitor.text(String.fromCodePoint(codePoint)),
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  )
  tokenizer.write(html)
  tokenizer.end()
}
