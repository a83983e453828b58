import type markdownIt from 'markdown-it'
import { lazily } from './lazy.js'
import { type SanitizeOptions, sanitizeHtml } from './sanitize.js'

const markdown = lazily((require) => {
  const MarkdownIt: typeof markdownIt = require('markdown-it')
  return new MarkdownIt({ html: true, linkify: true })
})

/** CommonMark with tables, strike-through and bare links, as sanitised HTML. */
export function renderMarkdown(text: string, options?: SanitizeOptions): string {
  const html = markdown().render(text)
  // With no `<` typed, every tag is the parser's own, and the sanitiser would change only attributes and `pre`.
  return text.includes('<') || /<pre|<\w+ /.test(html) ? sanitizeHtml(html, options) : html
}
