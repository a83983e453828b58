/** An absolute http or https address, or null. */
export function webLink(link: string | undefined, base?: string): string | null {
  const url = link?.trim() && link.length <= 4000 ? URL.parse(link.trim(), base) : null
  return url?.protocol === 'http:' || url?.protocol === 'https:' ? url.href : null
}
