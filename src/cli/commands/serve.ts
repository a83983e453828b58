import { type Command, InvalidArgumentError } from 'commander'
import { economiseMemory } from '../memory.js'

export default function (program: Command): void {
  program
    .command('serve')
    .description('run the portal')
    .option('--port <number>', 'the port to listen on', parsePort, 3000)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--demo', 'serve a sample community from a folder of its own, on loopback only')
    .option('--dev', 'reload widgets when they are saved, and offer the workbench')
    .action(async (options) => {
      const started = economiseMemory()
      await (await import('../serve.js')).serve(options)
      started()
    })
}

function parsePort(text: string): number {
  const port = Number(text)
  if (Number.isInteger(port) && port >= 1 && port <= 65_535) return port
  throw new InvalidArgumentError('A port is a whole number from 1 to 65535.')
}
