/** A page of the documentation, as the build has rendered it. Its links are of the form "#page/anchor". */
export interface ManualPage {
  id: string
  title: string
  /** The heading that the front page lists it under, such as "For the operator". */
  reader?: string
  html: string
  sections: { anchor: string; heading: string; depth: number; text: string }[]
}

/** A heading's element has this before its anchor, so that it shares no id with the desk's own. */
export const ANCHOR_PREFIX = 'section-'
