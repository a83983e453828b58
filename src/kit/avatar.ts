/** What the shared part `parts/avatar` draws: a picture, or else initials on a colour that goes with the name. */
export interface Avatar {
  src: string | null
  initials: string
  hue: number
  group: boolean
}
