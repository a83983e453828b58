import type { Avatar } from '../kit/avatar.js'
import type { Urls } from '../urls.js'

/** `name` is the user's or group's name in URLs, which keeps the colour steady when the title changes. */
export function avatarOf(
  url: Urls,
  of: { name: string; title: string; pictureId: string | null; kind?: string },
): Avatar {
  const letters = of.title.match(/(?<![\p{L}\p{N}\p{M}'’])[\p{L}\p{N}]/gu) ?? ['?']
  const initials = letters.length > 1 ? `${letters[0]}\u200c${letters.at(-1)}` : letters.join('')
  return {
    src: of.pictureId && url(`/uploads/${of.pictureId}/thumbnail`),
    initials: initials.toUpperCase(),
    hue: [...of.name].reduce((sum, letter) => ((sum + letter.charCodeAt(0)) * 137) % 359, 0),
    group: of.kind === 'group',
  }
}
