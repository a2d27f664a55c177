import type { Rectangle, Size } from 'electron'
import { SIDE_PAGE_SIZES } from '../../../shared/display/tower-link.ts'
import type { PageName } from './confinement.ts'

// Where windows go. `areas` are the displays' work areas, the primary one first.

export type Areas = readonly [Rectangle, ...Rectangle[]]

export const LEAST_SIZES: Record<PageName, Size> = {
  desk: { width: 1024, height: 600 },
  diagram: { width: 860, height: 420 },
  bill: { width: 340, height: 260 },
  yard: { width: 1024, height: 600 },
  school: { width: 1024, height: 600 },
  instructor: { width: 480, height: 400 },
  manual: { width: 640, height: 400 },
}

/** The share of a second display that the diagram takes. The bill has the rest. */
const DIAGRAM_SHARE = 0.75
/** So much of a window's top edge must be on a display, for it to be taken hold of. */
const GRIP = { width: 120, height: 20 }
/** Some systems put it outside the size that is asked for. */
const TITLE_BAR = 40
/** Some systems count a border that does not show. */
const BORDER = 10

/** For a window that has not been opened before. Panels share another display than the desk's, if there is one. */
export function firstPlace(page: PageName, areas: Areas, desk?: Rectangle, isAtStation = false): Rectangle {
  const own = desk ? areaUnder(desk, areas) : areas[0]
  if (page === 'desk') return own
  const other = areas.find((area) => area !== own)
  if (other && page === 'yard') return other
  if (!other || (page !== 'diagram' && page !== 'bill')) return centred(SIDE_PAGE_SIZES[page], own)
  // A station's diagram and its timetable are both wide.
  if (isAtStation) {
    const height = Math.min(Math.round(other.height * DIAGRAM_SHARE), other.height - LEAST_SIZES.bill.height)
    return page === 'diagram'
      ? { ...other, height: height - TITLE_BAR }
      : { ...other, y: other.y + height, height: other.height - height }
  }
  const width = Math.min(Math.round(other.width * DIAGRAM_SHARE), other.width - LEAST_SIZES.bill.width)
  return page === 'diagram'
    ? { ...other, width }
    : { ...other, x: other.x + width, width: other.width - width }
}

/** A window keeps its place, unless its display has gone or shrunk. */
export function onScreen(place: Rectangle, areas: Areas): Rectangle {
  const topEdge = { ...place, y: place.y + BORDER, height: GRIP.height }
  const gripped = areas.reduce((sum, area) => sum + overlap(topEdge, area), 0)
  const shown = areas.reduce((sum, area) => sum + overlap(place, area), 0)
  const isInReach = gripped >= GRIP.width * GRIP.height && shown >= (place.width * place.height) / 2
  return isInReach ? place : centred(place, areaUnder(place, areas))
}

function areaUnder(place: Rectangle, areas: Areas): Rectangle {
  return areas.reduce((best, area) => (overlap(place, area) > overlap(place, best) ? area : best))
}

function centred(size: Size, area: Rectangle): Rectangle {
  const [width, height] = [Math.min(size.width, area.width), Math.min(size.height, area.height)]
  const [x, y] = [area.x + (area.width - width) / 2, area.y + (area.height - height) / 2]
  return { x: Math.round(x), y: Math.round(y), width, height }
}

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  return Math.max(0, width) * Math.max(0, height)
}
