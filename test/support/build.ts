/** Tests run the built command and send the built scripts, so a run starts with a build. */
export default async function (): Promise<void> {
  await import('../../scripts/build.js')
}
