/** Marks this entry of the history as one whose page has been changed since it was loaded. */
export function noteChange(): void {
  if (!history.state?.changed) history.replaceState({ changed: true }, '')
}

/** Back may show the copy that the browser first loaded, without asking. What was saved since would then look lost. */
export function reloadIfOutdated(): void {
  if (!history.state?.changed) return
  history.replaceState(null, '')
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  if (arrival?.type === 'back_forward') location.reload()
}
