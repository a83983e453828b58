import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Locale } from '../language/locale.js'
import { compile, type Template } from '../mustache/index.js'
import { PACKAGE_ROOT } from '../package-root.js'
import type { Portal } from '../render/portal.js'

const VIEWS = fileURLToPath(new URL('./views', import.meta.url))
const PARTIALS = [VIEWS, join(PACKAGE_ROOT, 'layouts')]
const compiled = new Map<string, Template>()

/** The compiled src/web/views/NAME.mustache. */
export function viewTemplate(name: string): Template {
  let template = compiled.get(name)
  if (!template) {
    const file = join(VIEWS, `${name}.mustache`)
    template = compile(readFileSync(file, 'utf8'), { file, partials: PARTIALS })
    compiled.set(name, template)
  }
  return template
}

/** The names that every view has. */
export function viewBasics({ bundles, url }: Portal, locale: Locale): object {
  return { t: locale.messages, icon: bundles.icons, base: url.base }
}
