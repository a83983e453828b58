import { createInterface } from 'node:readline'
import { Writable } from 'node:stream'
import { decodeText } from '../text/decode.js'

const MOST_BYTES = 16_384

/** A new password: the first line of standard input, or typed twice at the terminal without being shown. */
export async function readPassword(fromStdin: boolean): Promise<string> {
  if (fromStdin) return readFirstLine()
  if (!process.stdin.isTTY) throw new Error('There is no terminal to ask for the password. Use --password-stdin.')
  const [password = '', again] = await askUnseen(['Password: ', 'Once more: '])
  if (password !== again) throw new Error('The two passwords differ. Nothing was changed.')
  return password
}

async function readFirstLine(): Promise<string> {
  let bytes = Buffer.alloc(0)
  for await (const chunk of process.stdin) {
    bytes = Buffer.concat([bytes, chunk])
    if (bytes.length > MOST_BYTES) throw new Error('Standard input is too long to be a password.')
  }
  const [line] = decodeText(bytes, { fallback: 'windows-1252' }).split(/[\r\n]/)
  if (!line) throw new Error('There is no password on the first line of standard input.')
  // `echo secret | …` on Windows adds one unasked.
  if (line !== line.trim()) console.error('Note: the password starts or ends with a space, which is part of it.')
  return line
}

async function askUnseen(prompts: string[]): Promise<string[]> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() })
  const terminal = createInterface({ input: process.stdin, output: nowhere, terminal: true, historySize: 0 })
  const lines = terminal[Symbol.asyncIterator]()
  try {
    const answers: string[] = []
    for (const prompt of prompts) {
      process.stderr.write(prompt)
      const { done, value } = await lines.next()
      process.stderr.write('\n')
      if (done) throw new Error('Cancelled. Nothing was changed.')
      answers.push(value)
    }
    return answers
  } finally {
    terminal.close()
  }
}
