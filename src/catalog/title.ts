import type { Definition, Options } from './types.js'

/** A widget's own title, else its definition's, else its name, which is all that is known of a missing one. */
export function titleOf(
  { language }: { language: string },
  name: string,
  definition: Definition | undefined,
  options: Options,
): string {
  return (typeof options.title === 'string' && options.title) || definition?.words(language).title || name
}
