import { TERM_PATHS, type TermKind } from '../../content/pages/paths.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { type Desk, deskOf, PREFIXES, paramOf } from '../pages/desk.js'
import { allTerms, draftList, overview, searchResults, termIndex } from '../pages/lists.js'
import type { PageData } from '../shell.js'

export default function (app: App, portal: Portal): void {
  function show(path: string, view: string, describe: (desk: Desk) => Promise<PageData>): void {
    for (const prefix of PREFIXES) {
      app.get(prefix + path, async (request, reply) =>
        reply.page(`pages/${view}`, await describe(await deskOf(request, portal))),
      )
    }
  }

  show('', 'list', overview)
  show('/-/search', 'search', searchResults)
  show('/-/drafts', 'drafts', draftList)
  for (const [kind, path] of Object.entries(TERM_PATHS) as [TermKind, string][]) {
    show(`/-/${path}`, 'terms', (desk) => allTerms(desk, kind))
    show(`/-/${path}/*`, 'list', (desk) => termIndex(desk, kind, paramOf(desk, '*')))
  }
}
