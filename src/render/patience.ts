/** Loads that have already kept one page waiting, and so need not keep the next. */
const overdue = new Set<string>()

/** What `loading` gives, or undefined if that takes longer than `ms`. It goes on loading either way. */
export function withinPatience<T>(key: string, loading: Promise<T>, ms: number): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    let late = false
    const giveUp = (): void => {
      late = true
      overdue.add(key)
      resolve(undefined)
    }
    const timer = setTimeout(giveUp, overdue.has(key) ? 1 : ms)
    loading.then(resolve, reject).finally(() => {
      clearTimeout(timer)
      if (late) overdue.delete(key)
    })
  })
}

/** What `work` gives, or a rejection once it has taken longer than `ms`. */
export async function withinTimeout<T>(work: T | Promise<T>, ms: number): Promise<T> {
  let timer: NodeJS.Timeout | undefined
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`It gave no answer within ${ms / 1000} seconds.`)), ms).unref()
  })
  try {
    return await Promise.race([work, timeout])
  } finally {
    clearTimeout(timer)
  }
}
