import { SIDE_PAGE_SIZES, type SidePage } from '../shared/display/tower-link.ts'

/** Opens a page in a window of its own, or brings that forward. The desktop app places it itself. */
export function openSidePage(page: SidePage): void {
  const { width, height } = SIDE_PAGE_SIZES[page]
  window.open(`?${page}`, page, `popup,width=${width},height=${height}`)?.focus()
}
