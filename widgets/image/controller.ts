import { defineWidget, type LoadContext, z } from 'mullion/widget'

interface Picture {
  id: string
  width: number
  height: number
  alt: string
  caption: string
  link: string
}

interface State {
  picture?: Picture
}

type Context = LoadContext<{ crop: boolean }, State>

const THUMBNAIL = 640

export default defineWidget({
  async load(context: Context) {
    const picture = (await context.state.shared())?.picture
    return { picture: picture ? describe(picture, context) : null }
  },

  actions: {
    save: {
      permission: 'edit',
      input: z.object({
        file: z.file().optional(),
        alt: z.string().trim().max(1000).optional(),
        caption: z.string().trim().max(1000).optional(),
        link: z.string().trim().max(4000).optional(),
      }),
      async run(context, { file, alt, caption, link: typed }) {
        const { state, t } = context
        const link = typed && (addressOf(typed, context) ?? context.refuse(t('bad_link'), 'link'))
        const uploaded = file && (await context.saveImage(file))
        await state.updateShared(({ picture: old } = {}) => {
          const { id, width, height } = uploaded ?? old ?? context.refuse(t('no_file'), 'file')
          const words = {
            alt: alt ?? old?.alt ?? '',
            caption: caption ?? old?.caption ?? '',
            link: link ?? old?.link ?? '',
          }
          return { picture: { id, width, height, ...words } }
        })
        return { notice: t('saved') }
      },
    },
    remove: {
      permission: 'edit',
      input: z.object({}),
      async run({ state, t }) {
        await state.updateShared(() => ({}))
        return { notice: t('removed') }
      },
    },
  },
})

/** A path on this site stays a path, so that it survives a move to another address. */
function addressOf(typed: string, { address }: Context): string | undefined {
  return /^\/(?![/\\])\S*$/.test(typed) ? typed : address(typed)
}

function describe(picture: Picture, { content, url }: Context): object {
  const { id, width, height, alt, caption, link } = picture
  const { url: src, thumbnail } = content.image(id)
  const shrunk = Math.round((width * THUMBNAIL) / Math.max(width, height))
  const onSite = link.startsWith('/') && !link.startsWith(url('/'))
  return {
    ...picture,
    src,
    srcset: shrunk > 0 && shrunk < width ? `${thumbnail} ${shrunk}w, ${src} ${width}w` : null,
    href: onSite ? url(link) : link,
    link_name: alt ? null : caption || link,
  }
}
