import type { Command } from 'commander'
import type { Contents } from '../../operations/backup/format.js'

export default function (program: Command): void {
  program
    .command('backup')
    .description("write the database and the site's own widgets, layouts and configuration to one file")
    .argument('<file>', 'the file to write; an earlier backup there is replaced')
    .option('--with-key', "also put in the key that opens widgets' saved secrets")
    .action(backup)

  program
    .command('restore')
    .description('load a backup into either database; not safe beside a running server, so stop it first')
    .argument('<file>', 'a file that `mullion backup` wrote')
    .option('--force', 'replace a site that is not empty')
    .action(restore)
}

async function backup(file: string, { withKey = false }): Promise<void> {
  const { backUp } = await import('../../operations/backup/backup.js')
  const { keyNoticeForBackup } = await import('../../operations/backup/key-notice.js')
  const { readSettings } = await import('../settings.js')
  const settings = readSettings()
  const contents = await backUp(settings, file, { withKey })
  console.log(`Wrote ${describe(contents)} to ${file}.`)
  console.log(keyNoticeForBackup(settings, withKey))
}

async function restore(file: string, { force = false }): Promise<void> {
  const { restoreBackup } = await import('../../operations/backup/restore.js')
  const { keyNoticeForRestore } = await import('../../operations/backup/key-notice.js')
  const { readSettings } = await import('../settings.js')
  const settings = readSettings()
  const restored = await restoreBackup(settings, file, { force })
  console.log(`Restored ${describe(restored)}, as they were at ${restored.createdAt}.`)
  for (const path of restored.kept) console.log(`What was replaced is kept in ${path}.`)
  console.log(await keyNoticeForRestore(settings))
}

function describe({ rows, files }: Contents): string {
  return `${rows.toLocaleString('en')} rows and ${files} ${files === 1 ? 'file' : 'files'}`
}
