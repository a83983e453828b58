// A page is never run as a template. The few tags that only mark up text are rewritten once, and the rest stay as text.

const RAW = /\{%-?\s*raw\s*-?%\}\n?([\s\S]*?)\{%-?\s*endraw\s*-?%\}/
const HIGHLIGHT = /\{%-?\s*highlight\s+([\w+#.-]+)[^%]*%\}\s*?\n?([\s\S]*?)\n?[ \t]*\{%-?\s*endhighlight\s*-?%\}/g
const COMMENT = /\{%-?\s*comment\s*-?%\}[\s\S]*?\{%-?\s*endcomment\s*-?%\}/g
const SITE_ROOT = /\{\{-?\s*site\.(?:baseurl|url)\s*-?\}\}(?=[/{])/g
const FILTERED_PATH =
  /\{\{-?\s*(["'])([^"'{}]*)\1\s*\|\s*(?:relative_url|absolute_url|prepend:\s*site\.baseurl)\s*-?\}\}/g
const RUHOH_CODE = /^\{\{#\s*(raw_code|folder_tree)\s*\}\}[ \t]*\n([\s\S]*?)\n?\{\{\/\s*\1\s*\}\}/gm
const RUHOH_MEDIA = /(\]\(|\b(?:src|href)=["']|\]: *)\{\{\s*urls\.media\s*\}\}/g

export function withoutLiquid(body: string): string {
  // Splitting leaves the raw parts at the odd places.
  const parts = body.split(RAW).map((part, index) => {
    if (index % 2 === 1) return part
    return part
      .replace(COMMENT, '')
      .replace(SITE_ROOT, '')
      .replace(FILTERED_PATH, (_, _quote, path: string) => `/${path.replace(/^\//, '')}`)
  })
  return parts.join('').replace(HIGHLIGHT, (_, language: string, code: string) => fenced(code, language))
}

export function withoutRuhohTags(body: string): string {
  return body.replace(RUHOH_MEDIA, '$1/media').replace(RUHOH_CODE, (_, _tag, code: string) => fenced(code))
}

/** Outside code. */
export function holdsTemplateTags(body: string): boolean {
  return /\{\{.*\}\}|\{%.*%\}/.test(body.replace(/^ *(`{3,})[\s\S]*?^ *\1|`[^`\n]+`|^(?: {4}|\t).*/gm, ''))
}

function fenced(code: string, language = ''): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}${language}\n${code}\n${fence}`
}
