const CODE =
  /^[ \t>]*(`{3,}|~{3,})[^`\n]*\n[\s\S]*?^[ \t>]*\1|(?<!`)(`{1,3})(?!`)[^\n]+?\2|<(pre|code)\b[\s\S]*?<\/\3>/gm
const MASK = /\0(\d+)\0/g

/** Changes a text but for its fenced and inline code. `change` sees a mark in place of each, so lines stay whole. */
export function outsideCode(text: string, change: (prose: string) => string): string {
  const codes: string[] = []
  const prose = text.replace(CODE, (code) => `\0${codes.push(code) - 1}\0`)
  return change(prose).replace(MASK, (_, index: string) => codes[Number(index)] ?? '')
}

export function withoutCode(text: string): string {
  return text.replace(CODE, '').replace(/^(?: {4}|\t).*/gm, '')
}
