import { escapeHtml as e } from '../../../src/mustache/index.js'

export interface Workload<Data = unknown> {
  name: string
  source: string
  partials: Record<string, string>
  data: Data
  /** The same output from plain JavaScript that trusts the data's shape, and escapes every string. */
  byHand(data: Data): string
}

interface Card {
  id: number
  title: string
  url: string
  owner: { name: string; url: string }
  folded: boolean
  items: { title: string; url: string; date: string; starred: boolean }[]
}

interface Page {
  title: string
  user: { name: string }
  links: { label: string; url: string }[]
  widgets: Card[]
}

interface Table {
  caption: string
  currency: string
  rows: { id: number; name: string; email: string; group: { title: string }; balance: number; active: boolean }[]
}

const TITLES = ['Spring fair', 'Q&A with the committee', 'Repair café', 'Choir rehearsal in the hall', 'Seed swap']
const NAMES = ['Ada Okafor', 'Jonas Berg', 'Mei Tanaka', 'Tom "TJ" Reyes', 'Priya Nair', 'Luis Ortega', 'Sara Haddad']
const pick = (list: string[], index: number): string => list[index % list.length] ?? ''

const CARD = `<section class="widget{{#folded}} folded{{/folded}}" data-id="{{id}}">
  <h2><a href="{{url}}">{{title}}</a></h2>
  <ul>
    {{#items}}
    <li><a href="{{url}}">{{title}}</a> <time>{{date}}</time>{{#starred}} <b>Starred</b>{{/starred}}</li>
    {{/items}}
    {{^items}}
    <li>Nothing yet</li>
    {{/items}}
  </ul>
  <footer><a href="{{owner.url}}">{{owner.name}}</a></footer>
</section>
`

function cardByHand(card: Card): string {
  let out = `<section class="widget${card.folded ? ' folded' : ''}" data-id="${card.id}">\n  <h2><a href="${e(card.url)}">${e(card.title)}</a></h2>\n  <ul>\n`
  for (const item of card.items) {
    out += `    <li><a href="${e(item.url)}">${e(item.title)}</a> <time>${e(item.date)}</time>${item.starred ? ' <b>Starred</b>' : ''}</li>\n`
  }
  if (card.items.length === 0) out += '    <li>Nothing yet</li>\n'
  return `${out}  </ul>\n  <footer><a href="${e(card.owner.url)}">${e(card.owner.name)}</a></footer>\n</section>\n`
}

function cardData(id: number): Card {
  return {
    id,
    title: pick(TITLES, id),
    url: `/widgets/${id}`,
    owner: { name: pick(NAMES, id), url: `/people/member-${id}` },
    folded: id % 5 === 0,
    items: Array.from({ length: id % 12 === 0 ? 0 : 5 }, (_, index) => ({
      title: pick(TITLES, id + index),
      url: `/events/${id * 10 + index}`,
      date: `2025-03-1${index}`,
      starred: index === 1,
    })),
  }
}

const card: Workload<Card> = { name: 'card', source: CARD, partials: {}, data: cardData(1), byHand: cardByHand }

const page: Workload<Page> = {
  name: '12-widget page',
  source: `<!doctype html>
<title>{{title}}</title>
<nav>{{#links}}<a href="{{url}}">{{label}}</a>{{/links}}{{#user}}<span>{{name}}</span>{{/user}}</nav>
<main>
{{#widgets}}
{{>card}}
{{/widgets}}
</main>
`,
  partials: { card: CARD },
  data: {
    title: 'Riverside community',
    user: { name: 'Ada Okafor' },
    links: ['Home', 'Groups', 'People', 'Events'].map((label) => ({ label, url: `/${label.toLowerCase()}` })),
    widgets: Array.from({ length: 12 }, (_, index) => cardData(index + 1)),
  },
  byHand({ title, user, links, widgets }) {
    let out = `<!doctype html>\n<title>${e(title)}</title>\n<nav>`
    for (const link of links) out += `<a href="${e(link.url)}">${e(link.label)}</a>`
    out += `<span>${e(user.name)}</span></nav>\n<main>\n`
    for (const widget of widgets) out += cardByHand(widget)
    return `${out}</main>\n`
  },
}

const table: Workload<Table> = {
  name: '1,000-row table',
  source: `<table>
<caption>{{caption}}</caption>
{{#rows}}
<tr><td>{{id}}</td><td>{{name}}</td><td>{{email}}</td><td>{{group.title}}</td><td>{{balance}} {{currency}}</td><td>{{#active}}Active{{/active}}{{^active}}Away{{/active}}</td></tr>
{{/rows}}
</table>
`,
  partials: {},
  data: {
    caption: 'Members',
    currency: 'EUR',
    rows: Array.from({ length: 1000 }, (_, id) => ({
      id,
      name: pick(NAMES, id),
      email: `member${id}@example.org`,
      group: { title: pick(TITLES, id) },
      balance: (id * 37) % 500,
      active: id % 3 !== 0,
    })),
  },
  byHand({ caption, currency, rows }) {
    let out = `<table>\n<caption>${e(caption)}</caption>\n`
    for (const row of rows) {
      out += `<tr><td>${row.id}</td><td>${e(row.name)}</td><td>${e(row.email)}</td><td>${e(row.group.title)}</td><td>${row.balance} ${e(currency)}</td><td>${row.active ? 'Active' : 'Away'}</td></tr>\n`
    }
    return `${out}</table>\n`
  },
}

export const WORKLOADS: Workload[] = [card, page, table]
