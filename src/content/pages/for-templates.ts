import type { Demand } from '../on-demand.js'
import type { Scope } from '../scope.js'

export function pagesInTemplate(_scope: Scope, _demand: Demand, _params: Record<string, string>): object {
  return {}
}
