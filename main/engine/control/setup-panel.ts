import { at } from '../../../shared/at.ts'
import { trackNumbered } from '../../../shared/yard/layout.ts'
import { allow, refuse, type Decision } from '../decision.ts'
import type { Control } from './control.ts'
import type { Departure } from './routing/crest.ts'
import { Route } from './routing/route.ts'

export function pressKey(control: Control, key: number): Decision {
  const { magazines } = control
  if (magazines.mode === 'Ma') return store(control, key)
  if (magazines.mode === 'IR') return layAtOnce(control, key)
  if (key > magazines.count) return refuse('noSuchMagazine', { magazine: key, count: magazines.count })
  if (magazines.mode === 'Mv') return allow(() => (magazines.storeAt = key))
  if (key === magazines.releaseAt) return allow(() => undefined)
  return allow(() => {
    letGoOfMagazines(control)
    magazines.releaseAt = key
  })
}

export function cancelOne({ magazines }: Control): Decision {
  const magazine = magazines.storeAt
  if (magazines.trackIn(magazine) === null) return refuse('magazineAlreadyEmpty', { magazine })
  return allow(() => magazines.cancel(magazine))
}

export function cancelAll(control: Control): Decision {
  const { magazines } = control
  return allow(() => {
    letGoOfMagazines(control)
    magazines.cancelAll()
    if (control.hasPlugs) magazines.homeIfEmpty()
  })
}

/** The magazine for each cut still to come, as far as the magazines go round. */
export function magazinesForWaitingCuts(control: Control): Map<number, number> {
  const { magazines, crest } = control
  const { nextMagazine, magazinesInUse } = control.router
  const room = control.hasLevers ? 0 : magazines.count - magazinesInUse
  const served = new Map<number, number>()
  for (const { cut, route } of crest.departures)
    if (cut && !route && served.size < room) served.set(cut.id, magazines.after(nextMagazine, served.size))
  return served
}

/** Fills the empty magazines of the waiting cuts. What has been keyed by hand stays. */
export function storeRoutes(control: Control, trackOf: (cut: number) => number): Decision {
  const { magazines } = control
  const waiting = [...magazinesForWaitingCuts(control)]
  const empty = waiting.filter(([, magazine]) => magazines.trackIn(magazine) === null)
  if (empty.length === 0)
    return refuse(
      waiting.length === 0 ? 'noCutsWaiting' : control.hasPlugs ? 'nothingToPlug' : 'nothingToStore',
    )
  return allow(() => {
    if (control.hasPlugs) magazines.mode = 'Ma'
    for (const [cut, magazine] of empty) magazines.store(magazine, trackOf(cut))
  })
}

/** Changes what the cuts' magazines hold, and leaves both selectors where they are. */
export function reroute(control: Control, cuts: readonly number[], track: number): Decision {
  if (!trackNumbered(control.layout, track)) return refuse('noSuchTrack', { track })
  if (control.hasLevers) return lineOtherwise(control, cuts, track)
  const served = magazinesForWaitingCuts(control)
  const magazines = cuts.flatMap((cut) => served.get(cut) ?? [])
  if (magazines.length < cuts.length) return refuse('cutHasNoMagazine')
  return allow(() => {
    for (const magazine of magazines) control.magazines.replace(magazine, track)
  })
}

/** A lever desk stores no route, so it only notes what the levers are to be lined for. */
function lineOtherwise({ crest }: Control, ids: readonly number[], track: number): Decision {
  const cuts = crest.departures.flatMap(({ cut, route }) =>
    cut && !route && ids.includes(cut.id) ? cut : [],
  )
  if (cuts.length < ids.length) return refuse('cutHasNoMagazine')
  return allow(() => {
    for (const cut of cuts) cut.leverTrack = track
  })
}

/** A track would come too late for that cut, and be wiped when the selector steps on. */
export function rollingWith({ crest, magazines }: Control, magazine: number): Departure | undefined {
  return crest.departures
    .filter(({ holdsMagazine }) => holdsMagazine)
    .find((_, place) => magazines.after(magazines.releaseAt, place) === magazine)
}

function store(control: Control, track: number): Decision {
  const { magazines, layout } = control
  if (!trackNumbered(layout, track)) return refuse('noSuchTrack', { track })
  const magazine = magazines.storeAt
  const stored = magazines.trackIn(magazine)
  if (stored !== null) return refuse('magazineLoaded', { magazine, track: stored })
  const rolling = rollingWith(control, magazine)
  if (rolling) return refuse('cutAlreadyRolling', { magazine, cut: rolling.cut?.number ?? '?' })
  return allow(() => magazines.store(magazine, track))
}

export function layAtOnce(control: Control, number: number): Decision {
  const track = trackNumbered(control.layout, number)
  if (!track) return refuse('noSuchTrack', { track: number })
  if (control.router.automatic) return refuse('individualNeedsAutomaticOff')
  if (control.field.inputs.fuseBlown) return refuse('fuseIsBlown')
  if (control.router.groupLamp(track.group) !== 'steady') {
    return refuse('groupNotForHumping', {
      track: number,
      group: at(control.layout.yard.groups, track.group).id,
    })
  }
  return allow(() => {
    // A cut that has gone over the crest with no route needs one more than the next cut does.
    const { routeless } = control.crest
    if (routeless) routeless.route = new Route(number)
    else control.router.nextRoute = new Route(number)
  })
}

/** Cuts that are rolling keep their routes, but no longer step a selector that has been set anew. */
export function letGoOfMagazines({ crest, magazines }: Control): void {
  for (const departure of crest.departures) {
    if (departure.holdsMagazine) magazines.release()
    departure.holdsMagazine = false
  }
}
