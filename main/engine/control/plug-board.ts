import { trackNumbered } from '../../../shared/yard/layout.ts'
import type { Hump } from '../../../shared/yard/schema.ts'
import { allow, andThen, refuse, type Decision } from '../decision.ts'
import type { Control } from './control.ts'
import { whyAway } from './routing/trip.ts'
import { layAtOnce, letGoOfMagazines, rollingWith } from './setup-panel.ts'

// The plug board, and the buttons and keys in the diagram beside it. They order the same routes as a setup panel does.

export function plug(control: Control, row: number, track: number | null): Decision {
  const { magazines, layout } = control
  if (row > magazines.count) return refuse('noSuchRow', { row, count: magazines.count })
  if (track !== null && !trackNumbered(layout, track)) return refuse('noSuchTrack', { track })
  const rolling = rollingWith(control, row)
  if (rolling) return refuse('rowInUse', { row, cut: rolling.cut?.number ?? '?' })
  return allow(() => {
    magazines.mode = 'Ma'
    if (track === null) magazines.cancel(row)
    else magazines.store(row, track)
  })
}

export function stepSelector(control: Control, by: 1 | -1): Decision {
  const { magazines } = control
  return allow(() => {
    letGoOfMagazines(control)
    if (by > 0) magazines.release()
    else magazines.stepBack()
  })
}

export function pressTrack(control: Control, track: number): Decision {
  if (control.router.automatic) return refuse('semiAutomaticNeedsOff')
  return andThen(layAtOnce(control, track), () => (control.magazines.mode = 'IR'))
}

/** Why nothing may be changed under the cuts, or null if all is still. */
function whileInMotion({ router, signal, crest, speed, tracker }: Control): Decision | null {
  if (router.trip) return { refusal: whyAway(router.trip) }
  if (signal !== 'stop' || crest.trainSpeedMps !== 0) return refuse('stopFirst')
  return tracker.cuts.length + speed.runs.length + crest.gone.length > 0 ? refuse('letCutsRunIn') : null
}

export function chooseHump(control: Control, hump: Hump): Decision {
  const { field, layout, crest } = control
  if (hump === field.orders.hump) return allow(() => undefined)
  if (crest.isOnWeighRail) return refuse('trainOnHump')
  return (
    whileInMotion(control) ??
    allow(() => {
      field.orders.hump = hump
      layout.useHump(hump)
    })
  )
}

export function setLocal(control: Control, id: number, on: boolean): Decision {
  const point = control.layout.points.find((each) => each.id === id)
  if (!point) return refuse('noSuchPoint', { point: id })
  const { local, held } = control.points
  if (on && held.has(point)) return refuse('pointHeldShut', { point: id })
  return on ? (whileInMotion(control) ?? allow(() => local.add(point))) : allow(() => local.delete(point))
}
