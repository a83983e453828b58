import { type Files, readText, type SourceFile } from '../files.js'
import { bundle } from './bundle.js'

/** One module for the browser: the exports of client.ts, and the texts in templates/ as `templates`. */
export async function buildScript(tree: Files, client: SourceFile, templateFiles: Files): Promise<string> {
  const templates = Object.fromEntries(
    [...templateFiles].map(([name, file]) => [name.replace(/\.[^./]+$/, ''), readText(file)]),
  )
  const contents = `export { init } from ${JSON.stringify(client.path)}; export const templates = ${JSON.stringify(templates)}`
  const { code } = await bundle(tree, client, { stdin: { contents }, format: 'esm', target: 'es2022', minify: true })
  return code
}
