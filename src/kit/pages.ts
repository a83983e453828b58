export type Pages = Record<string, never>
