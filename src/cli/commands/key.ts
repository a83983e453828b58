import type { Command } from 'commander'

export default function (program: Command): void {
  program
    .command('key')
    .description("manage the key that opens widgets' saved secrets")
    .command('accept')
    .description('go on with the present key after the old one was lost; saved secrets must be entered again')
    .action(accept)
}

async function accept(): Promise<void> {
  const { acceptSecretKey } = await import('../../store/key-check.js')
  const { loadSecrets } = await import('../../store/secrets.js')
  const { openStore } = await import('../../store/open.js')
  const { readSettings } = await import('../settings.js')
  const { folder, databaseUrl, secretKey } = readSettings()
  const store = await openStore({ folder, databaseUrl })
  try {
    const changed = await acceptSecretKey(store, loadSecrets(folder, secretKey))
    console.log(
      changed
        ? "This is now the site's key. Secrets that were saved with the old one must be entered again."
        : "This already is the site's key, so nothing was changed.",
    )
  } finally {
    await store.close()
  }
}
