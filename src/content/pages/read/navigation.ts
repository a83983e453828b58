import type { PageListing, Turn } from '../../../kit/pages.js'

export interface Pager {
  paginated: boolean
  /** Empty for a list of one page. `after_gap` tells that some numbers are left out before this one. */
  paginator_navigation: { name: string; url: string; is_active_page: boolean; after_gap: boolean }[]
  paginator_previous: string | null
  paginator_next: string | null
}

/** The links between the pages of a list, under the names that templates use. */
export function pagerOf(listing: Omit<PageListing, 'items'>, link: (turn: Partial<Turn>) => string): Pager {
  const { page, pageCount, previous, next, navigation } = listing
  const urlOf = (turn: Turn): string => link(turn.page === '1' ? {} : turn)
  return {
    paginated: pageCount > 1,
    paginator_navigation: (pageCount > 1 ? navigation : []).map((turn, index, turns) => ({
      name: turn.page,
      url: urlOf(turn),
      is_active_page: Number(turn.page) === page,
      after_gap: Number(turn.page) > Number(turns[index - 1]?.page ?? 0) + 1,
    })),
    paginator_previous: previous && urlOf(previous),
    paginator_next: next && urlOf(next),
  }
}
