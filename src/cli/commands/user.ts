import type { Command } from 'commander'

const FROM_STDIN = 'read the password from the first line of standard input instead of asking'

interface Options {
  admin?: boolean
  displayName?: string
  passwordStdin?: boolean
}

export default function (program: Command): void {
  const user = program.command('user').description('make accounts and reset passwords')

  user
    .command('add')
    .description('make an account')
    .argument('<name>', 'the user name')
    .option('--admin', 'make the user a site admin')
    .option('--display-name <text>', 'the name that others see')
    .option('--password-stdin', FROM_STDIN)
    .action(add)

  user
    .command('reset-password')
    .description("set a new password, and end all of the user's sign-ins and tokens")
    .argument('<name>', 'the user name')
    .option('--password-stdin', FROM_STDIN)
    .action(reset)
}

async function add(username: string, { admin, displayName, passwordStdin = false }: Options): Promise<void> {
  const { createUser } = await import('../../accounts/users.js')
  const { withPortal } = await import('../open-portal.js')
  const { readPassword } = await import('../read-password.js')
  const password = await readPassword(passwordStdin)
  await withPortal(async ({ store }) => {
    const user = await createUser(store, { username, password, displayName, admin })
    console.log(`Added ${user.username}${user.admin ? ' as a site admin' : ''}.`)
  })
}

async function reset(username: string, { passwordStdin = false }: Options): Promise<void> {
  const { resetPassword } = await import('../../accounts/password-changes.js')
  const { userNamed } = await import('../../accounts/users.js')
  const { withPortal } = await import('../open-portal.js')
  const { readPassword } = await import('../read-password.js')
  await withPortal(async ({ store }) => {
    const user = await userNamed(store, username)
    await resetPassword(store, user, await readPassword(passwordStdin))
    console.log(`Set a new password for ${user.username}.${user.suspendedAt ? ' The account is still suspended.' : ''}`)
  })
}
