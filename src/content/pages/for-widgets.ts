import type { Pages } from '../../kit/pages.js'
import type { Scope } from '../scope.js'

export function pagesFor(_scope: Scope): Pages {
  return {}
}
