/** Why a command failed, in one line. */
export async function describeFailure(error: unknown): Promise<string> {
  const { Problem } = await import('../problem.js')
  if (!(error instanceof Problem)) return oneLine(error instanceof Error ? error.message : String(error))

  const { explain, localeFor } = await import('../language/locale.js')
  const { message } = explain(error, localeFor('en').t)
  return oneLine(error.cause instanceof Error ? `${message} (${error.cause.message})` : message)
}

function oneLine(text: string): string {
  return text.trim().replace(/\s*\n\s*/g, ' ')
}
