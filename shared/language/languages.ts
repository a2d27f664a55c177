export const LANGUAGES = ['en', 'sv'] as const
export type Language = (typeof LANGUAGES)[number]

export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', sv: 'Svenska' }

/** The first of those wished for that the desk speaks. A wish may be a tag such as "sv-FI". */
export function firstSpoken(wishes: readonly (string | null | undefined)[]): Language {
  return wishes.flatMap((wish) => LANGUAGES.filter((known) => known === wish?.split('-')[0]))[0] ?? 'en'
}
