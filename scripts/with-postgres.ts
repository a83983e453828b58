// Runs a command with an environment variable that names an empty database in a temporary PostgreSQL.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { program } from 'commander'
import { startPostgres } from '../test/support/postgres.js'

program
  .name('with-postgres')
  .option('--variable <name>', 'the variable that holds the URL', 'DATABASE_URL')
  .argument('<command>')
  .argument('[arguments...]')
  .passThroughOptions()
  .action(async (command: string, args: string[], { variable }: { variable: string }) => {
    const postgres = await startPostgres()
    try {
      const env = { ...process.env, [variable]: await postgres.createDatabase() }
      const child = spawn(command, args, { env, stdio: 'inherit' })
      for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal))
      const [status] = await once(child, 'exit')
      process.exitCode = status ?? 1
    } finally {
      await postgres.stop()
    }
  })

await program.parseAsync()
