import { readFileSync } from 'node:fs'
import { compile, type Template } from '../mustache/index.js'

function read(name: string): Template {
  const source = readFileSync(new URL(`./templates/${name}.mustache`, import.meta.url), 'utf8')
  return compile(source.replace(/\n\s*/g, ''), { file: `${name}.mustache` })
}

/** The markup that scripts rely on, which a site therefore cannot replace. Line breaks in these files are dropped. */
export const templates = {
  frame: read('frame'),
  fold: read('fold'),
  failed: read('failed'),
  pending: read('pending'),
  slot: read('slot'),
  arrangement: read('arrangement'),
  assets: read('assets'),
}
