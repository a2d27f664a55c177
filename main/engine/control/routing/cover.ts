import { say, type Message } from '../../../../shared/message.ts'
import type { Routing } from './router.ts'

/**
 * Why the next cut may not roll, if a no-hump wagon that nothing covers stands in its track. Levers are lined for one
 * cut after another, so at a lever desk the bill says more of a cut's way than they do.
 */
export function holdForCover(control: Routing): Message | null {
  const { crest, router, points, layout, uncovered } = control
  const cut = uncovered.size > 0 && crest.next?.cut
  if (!cut || cut.handling === 'no-hump') return null
  const laid = points.trackAhead(router.nextRoute, layout.hump)?.number
  const isRouted = router.nextRoute.track !== null || router.nextRoute.byHand.size > 0
  const isFirst = control.tracker.cuts.length + crest.gone.length === 0
  const bound =
    layout.yard.desk.kind === 'levers' ? [cut.leverTrack, isFirst ? laid : undefined] : isRouted ? [laid] : []
  const track = bound.find((each) => each !== undefined && uncovered.has(each))
  return track === undefined ? null : say('heldForCover', { cut: cut.number, track })
}
