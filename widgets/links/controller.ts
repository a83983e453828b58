import { defineWidget, z } from 'mullion/widget'
import { importFile } from './import.js'
import {
  type Acting,
  type Context,
  changeLinks,
  groupsOf,
  type Link,
  LONGEST,
  linkIn,
  MOST_LINKS,
  oneLine,
  shortAddress,
  step,
} from './shelf.js'
import { describeLinks } from './view.js'

const id = z.string().min(1).max(64)
const direction = z.enum(['up', 'down'])
const line = (longest: number): z.ZodString => z.string().overwrite(oneLine).max(longest)
const group = line(LONGEST.group)
const fields = z.object({
  url: line(LONGEST.url).min(1),
  title: line(LONGEST.title).optional(),
  group: group.optional(),
  note: line(LONGEST.note).optional(),
})

export default defineWidget({
  load: (context: Context) => describeLinks(context),

  actions: {
    add: {
      permission: 'edit',
      input: fields,
      async run(context, typed) {
        const link = settle({ id: context.newId(), title: '', group: '', note: '', ...typed }, context)
        await changeLinks(context, (links) => {
          if (links.length >= MOST_LINKS) context.refuse(context.t('full', { limit: MOST_LINKS }))
          return [...links, link]
        })
        return { id: link.id, notice: context.t('added', { title: link.title }), ...showing(context) }
      },
    },
    edit: {
      permission: 'edit',
      input: fields.partial().extend({ id }),
      async run(context, typed) {
        await changeLinks(context, (links) => {
          const old = linkIn(links, typed.id, context)
          const link = settle({ ...old, ...typed }, context)
          const at = links.indexOf(old)
          return link.group === old.group ? links.with(at, link) : [...links.toSpliced(at, 1), link]
        })
        return showing(context)
      },
    },
    step: {
      permission: 'edit',
      input: z.object({ id, direction }),
      async run(context, { id, direction }) {
        await changeLinks(context, (links) => {
          const link = linkIn(links, id, context)
          return step(links, links.indexOf(link), direction, (other) => other.group === link.group)
        })
        return showing(context, { link: id, all: '1' })
      },
    },
    remove: {
      permission: 'edit',
      input: z.object({ id }),
      async run(context, { id }) {
        await changeLinks(context, (links) => links.filter((link) => link.id !== id))
        return showing(context)
      },
    },
    rename_group: {
      permission: 'edit',
      input: z.object({ group, name: group }),
      async run(context, { group, name }) {
        await changeLinks(context, (links) =>
          links.map((link) => (link.group === group ? { ...link, group: name } : link)),
        )
        return showing(context)
      },
    },
    step_group: {
      permission: 'edit',
      input: z.object({ group, direction }),
      async run(context, { group, direction }) {
        await changeLinks(context, (links) => {
          const groups = [...groupsOf(links)]
          const at = groups.findIndex(([name]) => name === group)
          return step(groups, at, direction, ([name]) => name !== '').flatMap(([, members]) => members)
        })
        return { params: { ...context.params, all: '1' } }
      },
    },
    remove_group: {
      permission: 'edit',
      input: z.object({ group }),
      async run(context, { group }) {
        await changeLinks(context, (links) => links.filter((link) => link.group !== group))
        return showing(context)
      },
    },
    import: {
      permission: 'edit',
      input: z.object({ file: z.file().optional(), replace: z.stringbool().default(false) }),
      run: (context, { file, replace }) =>
        importFile(context, file ?? context.refuse(context.t('import.no_file'), 'file'), replace),
    },
  },
})

/** A path on this site stays a path, so that it survives a move to another address. */
function settle(link: Link, { address, refuse, t }: Acting): Link {
  const url = /^\/(?![/\\])\S*$/.test(link.url) ? link.url : (address(link.url) ?? refuse(t('bad_url'), 'url'))
  return { ...link, url, title: link.title || shortAddress(url) }
}

function showing({ params: { all } }: Acting, params: Record<string, string> = {}): { params: Record<string, string> } {
  return { params: all ? { all, ...params } : params }
}
