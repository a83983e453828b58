import postcss, { type AtRule, CssSyntaxError, type Root } from 'postcss'
import { FileError, START } from '../../text/file-error.js'

const FRAME = /:(scope|root|host)(?![\w(-])/g
const PSEUDO_ELEMENT = /::|:(before|after|first-line|first-letter)\b/
const LITERAL = /\\.|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g

/**
 * Confines CSS without nesting to the body of the frames that have `scopeClass`. Only the element that is styled must
 * be inside, so a selector can still ask about the slot's size or the page's direction. Specificity stays as written.
 */
export function scopeCss(css: string, scopeClass: string, file: string): string {
  const root = parse(css, file)
  root.walkRules((rule) => {
    if (rule.parent?.type === 'atrule' && /keyframes$/i.test((rule.parent as AtRule).name)) return
    rule.selectors = rule.selectors.map((selector) => confine(selector, `.${scopeClass}`))
  })
  renameAnimations(root, scopeClass)
  return root.toString()
}

function parse(css: string, file: string): Root {
  try {
    return postcss.parse(css, { map: false })
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error
    throw new FileError(
      file,
      START,
      `This is not CSS: ${error.reason}.`,
      'Check its brackets and colons.',
      'compile-error',
    )
  }
}

function confine(selector: string, frame: string): string {
  const blanked = selector.replace(LITERAL, (literal) => '_'.repeat(literal.length))
  const end = PSEUDO_ELEMENT.exec(blanked)?.index ?? selector.length
  const subject = selector.slice(0, end).replace(FRAME, (match, name: string, at: number) => {
    if (blanked[at] !== ':') return match
    // `:root[data-theme="dark"] p` asks about the page, while `:root { --gap: 0 }` means the widget's own root.
    return name === 'root' && at + match.length < end ? match : frame
  })
  // The frame and its body are reached only by name, never by a plain `section` or `div`.
  const last = subject.split(/[\s>+~]/).at(-1) ?? ''
  const named = last.includes(frame) || last.includes('.widget-body')
  const inside = `${frame}>.widget-body *`
  return `${subject}:where(${named ? `${frame},${frame}>.widget-body,${inside}` : inside})${selector.slice(end)}`
}

/** The names of animations are global, so two widgets' `spin` would be one. */
function renameAnimations(root: Root, prefix: string): void {
  const own = new Set<string>()
  const rename = (name: string): string => (own.has(name) ? `${prefix}-${name}` : name)
  root.walkAtRules(/keyframes$/i, (rule) => {
    if (/^[\w-]+$/.test(rule.params)) own.add(rule.params)
    rule.params = rename(rule.params)
  })
  root.walkDecls(/^animation(-name)?$/i, (declaration) => {
    declaration.value = declaration.value.replace(/[\w-]+/g, rename)
  })
}
