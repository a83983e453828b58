import type { PageListing, Turn } from '../../../kit/pages.js'

interface Step {
  name: string
  url: string
  is_active_page: boolean
  /** Whether some numbers are left out before this one. */
  after_gap: boolean
}

/** The numbered links of a list, and none for a list of one page. */
export function navigationOf(listing: Omit<PageListing, 'items'>, link: (turn: Partial<Turn>) => string): Step[] {
  if (listing.pageCount === 1) return []
  return listing.navigation.map((turn, index, turns) => ({
    name: turn.page,
    url: link(turn.page === '1' ? {} : turn),
    is_active_page: Number(turn.page) === listing.page,
    after_gap: Number(turn.page) > Number(turns[index - 1]?.page ?? 0) + 1,
  }))
}
