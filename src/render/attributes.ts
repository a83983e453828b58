/** `true` writes an attribute with no value, and `false` or undefined leaves it out. */
export type Attributes = Record<string, string | number | boolean | undefined>

export function attributeList(attributes: Attributes = {}): { name: string; value: string | number }[] {
  return Object.entries(attributes).flatMap(([name, value]) =>
    value === false || value === undefined ? [] : [{ name, value: value === true ? '' : value }],
  )
}
