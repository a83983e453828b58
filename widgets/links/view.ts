import type { Size } from 'mullion/widget'
import { type Context, groupsOf, type Link, shortAddress } from './shelf.js'

const ROOM: Record<Size, number> = { small: 5, wide: 12, tall: 30, full: 120 }
const BLANK = { id: '', title: '', url: '', group: '', note: '' }

export async function describeLinks(context: Context): Promise<object> {
  const { state, params, size, may, link, t } = context
  const links = (await state.shared()) ?? []
  const groups = groupsOf(links)
  const short = size === 'small' || size === 'wide'
  const shown = [...groups.values()].flat().slice(0, params.all ? undefined : ROOM[size])
  const asked = may.edit ? params : {}

  return {
    links,
    any: links.length > 0,
    groups: [...groupsOf(shown)].map(([name, members]) => ({
      name,
      rename_url: may.edit && name ? link({ all: params.all, folder: members[0]?.id }) : null,
      rename_label: t('edit_group', { name }),
      renaming: members.some(({ id }) => id === asked.folder) && describeGroup(name, groups, context),
      entries: members.map((member) => describeLink(member, groups.get(name) ?? [], context)),
    })),
    group_names: asked.link || asked.open ? [...groups.keys()].filter(Boolean) : [],
    adding: asked.open === 'add' && { draft: BLANK },
    importing: asked.open === 'import',
    expanded: Boolean(params.all),
    add_url: link({ all: params.all, open: 'add' }),
    import_url: link({ all: params.all, open: 'import' }),
    back_url: link({ all: params.all }),
    all_url: link({ all: 1 }),
    more: shown.length < links.length ? t('show_all', { count: links.length }) : null,
    fewer_url: params.all && (short || links.length > ROOM[size]) ? link() : null,
  }
}

function describeGroup(name: string, groups: Map<string, Link[]>, { t }: Context): object {
  const names = [...groups.keys()].filter(Boolean)
  const delete_label = t('delete_group', { count: groups.get(name)?.length ?? 0 })
  return { first: name === names[0], last: name === names.at(-1), delete_label }
}

function describeLink(entry: Link, group: Link[], { options, params, may, link, url, t }: Context): object {
  const local = entry.url.startsWith('/')
  const host = local ? '' : shortAddress(entry.url).replace(/[/?#].*/, '')
  return {
    ...entry,
    href: local && !entry.url.startsWith(url('/')) ? url(entry.url) : entry.url,
    new_tab: options.new_tab && !local,
    host,
    // A letter in place of the site's icon, which would tell that site who looks at this page.
    avatar: {
      src: null,
      initials: /[\p{L}\p{N}]/u.exec(entry.title)?.[0].toUpperCase() ?? '·',
      hue: [...(host || entry.title)].reduce((sum, letter) => ((sum + letter.charCodeAt(0)) * 137) % 359, 0),
      group: true,
    },
    link_url: may.edit ? link({ all: params.all, link: entry.id }) : null,
    edit_label: may.edit ? t('edit_link', { title: entry.title }) : null,
    editing: may.edit &&
      entry.id === params.link && { draft: entry, first: entry === group[0], last: entry === group.at(-1) },
  }
}
