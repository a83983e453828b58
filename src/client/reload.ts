const INTERVAL_MS = 500

/** In development, reloads the page once the server has loaded a changed widget. */
async function watch(address: string): Promise<void> {
  // A server that is restarting gives no answer, and is asked again.
  const response = document.hidden ? undefined : await fetch(address, { cache: 'no-store' }).catch(() => undefined)
  if (response?.status === 200) location.reload()
  else setTimeout(watch, INTERVAL_MS, address)
}

const address = document.querySelector<HTMLMetaElement>('meta[name="mullion-reload"]')?.content
if (address) await watch(address)

export {}
