import { pagePath, toolPath } from '../../content/pages/paths.js'
import { drawBody } from '../../content/pages/read/body.js'
import { accountsOf } from '../../content/pages/read/cards.js'
import { writeDocument } from '../../content/pages/text/document.js'
import { historyOf, type Revision, revisionOf } from '../../content/pages/write/restore.js'
import type { PageData } from '../shell.js'
import { type Desk, paramOf, placeOf } from './desk.js'

/** What views/pages/history.mustache draws: all the revisions, and one of them in full. */
export async function describeHistory(desk: Desk, chosenId: string | undefined): Promise<PageData> {
  const { request, portal, actor, shelf } = desk
  const { store, url } = portal
  const { t, locale } = request
  const { page, collection, revisions } = await historyOf(store, actor, paramOf(desk, 'id'))
  const isCurrent = ({ number, kind }: Revision): boolean => number === page.revision && kind !== 'refused'
  const chosen = await revisionOf(store, actor, page.id, chosenId ?? revisions.find(isCurrent)?.id ?? '')
  const people = await accountsOf(shelf, revisions)
  const path = toolPath(actor.owner, 'page', page.id, 'history')
  return {
    title: t('pages.history.title_of', { title: page.title }),
    place: await placeOf(desk),
    pageUrl: url(pagePath(actor.owner, page)),
    action: url(path),
    current: page.revision,
    revisions: revisions.map((revision) => ({
      url: url(path, { revision: revision.id }),
      when: locale.format.dateTime(revision.createdAt),
      what: t(`pages.history.kind.${revision.kind}`),
      who: people.get(revision.authorId ?? '')?.name ?? '',
      isChosen: revision.id === chosen.id,
      isCurrent: isCurrent(revision),
    })),
    chosen: {
      id: chosen.id,
      title: chosen.title,
      restorable: !isCurrent(chosen),
      html: drawBody({ ...chosen, markup: page.markup }, collection, url.base).content,
      source: writeDocument(chosen),
    },
  }
}
