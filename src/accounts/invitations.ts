import { z } from 'zod'
import { Problem, parseInput } from '../problem.js'
import type { Reader, Store } from '../store/types.js'
import { requireSiteAdmin } from './access.js'
import { insertLink, type Link } from './links.js'
import { lineSchema } from './names.js'
import { readSite } from './site.js'
import type { Viewer } from './viewer.js'

const MOST_OPEN = 1000

/** The note reminds the admins whom the link went to. */
const invitationSchema = z.object({ note: lineSchema(200).default('') })

export interface Invitation {
  id: string
  note: string
  expiresAt: Date
}

/** A link that lets one person make an account. */
export async function inviteToSite(store: Store, viewer: Viewer, input: unknown): Promise<Link> {
  requireSiteAdmin(viewer)
  const about = parseInput(invitationSchema, input)
  if ((await readSite(store)).signUp === 'off') throw new Problem('conflict', 'admin.problem.sign_up_off')
  if ((await listInvitations(store, viewer)).length >= MOST_OPEN) {
    throw new Problem('conflict', 'admin.problem.too_many_invitations', { limit: MOST_OPEN })
  }
  return store.write((writer) => insertLink(writer, 'invitation', about))
}

export async function listInvitations(reader: Reader, viewer: Viewer): Promise<Invitation[]> {
  requireSiteAdmin(viewer)
  return reader.db.oneTimeLink.findMany({
    where: { purpose: 'invitation', expiresAt: { gt: reader.now() } },
    select: { id: true, note: true, expiresAt: true },
    orderBy: { createdAt: 'desc' },
  })
}

export async function revokeInvitation(store: Store, viewer: Viewer, id: string): Promise<void> {
  requireSiteAdmin(viewer)
  await store.write((writer) => writer.db.oneTimeLink.deleteMany({ where: { id, purpose: 'invitation' } }))
}
