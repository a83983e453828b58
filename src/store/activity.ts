import { newId } from '../ids.js'
import { topic } from './topics.js'
import type { ActivityEntry, Writer } from './types.js'

export async function recordActivity(writer: Writer, entry: ActivityEntry): Promise<void> {
  const { ownerId, actorId, verb, subject, subjectId, title, visibility } = entry
  const path = entry.path ?? null
  const earlier = await writer.db.activity.updateMany({
    where: { subjectId, subject, ownerId },
    data: { visibility, path, title },
  })
  if (!entry.quiet) {
    await writer.db.activity.createMany({
      data: {
        id: newId(),
        ownerId,
        actorId,
        verb,
        subject,
        subjectId,
        title,
        path,
        visibility,
        createdAt: writer.now(),
      },
    })
  }
  if (!entry.quiet || earlier.count > 0) writer.touch(topic.activity(ownerId))
}
