import { defineWidget, type LoadContext, type Size } from 'mullion/widget'
import { lowerHeadings, splitAfter, textLength } from './blocks.js'

/** About how many characters the short sizes show before "Read more". */
const OPENING: Partial<Record<Size, number>> = { small: 200, wide: 600 }
const FILLS_COLUMNS = 400

export default defineWidget({
  load({ options, size, markdown }: LoadContext<{ text: string }>) {
    const [html, rest] = splitAfter(lowerHeadings(markdown(options.text).trim()), OPENING[size])
    return { html, rest, columns: size === 'wide' && textLength(html) > FILLS_COLUMNS }
  },
})
