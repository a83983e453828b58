// Sanitised HTML has `<` and `>` only around tags. A value can still end in ` id=`, and text can hold quotes, so a
// pattern that looks for one attribute may start inside another and turn text into markup. These read each in turn.
const TAG = /<\w[^>]*>/g
const ATTRIBUTE = / ([\w-]+)="([^"]*)"/g

/** Gives each attribute of sanitised HTML the value that `change` returns, or drops it. Values stay escaped. */
export function mapAttributes(html: string, change: (name: string, value: string) => string | undefined): string {
  return html.replace(TAG, (tag) =>
    tag.replace(ATTRIBUTE, (_, name: string, value: string) => {
      const changed = change(name, value)
      return changed === undefined ? '' : ` ${name}="${changed}"`
    }),
  )
}

export function withoutIds(html: string): string {
  return mapAttributes(html, (name, value) => (name === 'id' ? undefined : value))
}

/** One value, still escaped, from the attributes of a sanitised tag. */
export function attributeIn(attributes: string, name: string): string | undefined {
  return [...attributes.matchAll(ATTRIBUTE)].find((attribute) => attribute[1] === name)?.[2]
}
