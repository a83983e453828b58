import { searchSchema } from '../../accounts/paging.js'
import { listPeople } from '../../accounts/people-lists.js'
import type { Portal } from '../../render/portal.js'
import { describeCard, describeList } from '../accounts/lists.js'
import type { App } from '../app.js'

export default function (app: App, { store, url }: Portal): void {
  app.get('/people', { schema: { querystring: searchSchema } }, async ({ t, viewer, query }, reply) => {
    const page = await listPeople(store, viewer, query)
    return reply.page('people/list', {
      title: t('people.title'),
      list: describeList(url, '/people', query, page),
      people: page.items.map((person) => describeCard(url, person, [`@${person.name}`, person.location])),
    })
  })
}
