/** Runs at most `most` jobs at a time, and the others in order of arrival. */
export function createTurns(most: number): (job: () => Promise<void>) => Promise<void> {
  const waiting: (() => void)[] = []
  let running = 0

  return async (job) => {
    if (running < most) running++
    else await new Promise<void>((start) => waiting.push(start))
    try {
      await job()
    } finally {
      const next = waiting.shift()
      if (next) next()
      else running--
    }
  }
}
