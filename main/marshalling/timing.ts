import { READY_BEFORE_MS, type Step, type Workload } from '../../shared/marshalling/plan.ts'
import { CLEARING_MS } from './planning/playing.ts'

/** A plan's steps, at the times that can now be expected. `busy` is what the hump has in hand. */
export function retimed(
  steps: readonly Step[],
  { arrivals, departures }: Workload,
  nowMs: number,
  busy: { untilMs: number; tracks: readonly number[] } | null = null,
): Step[] {
  let humpFreeMs = Math.max(nowMs, busy?.untilMs ?? 0)
  const changedAtMs = new Map(busy?.tracks.map((track) => [track, humpFreeMs]))
  const freeAtMs = new Map<number, number>()
  return steps.map((step): Step => {
    if (step.kind === 'depart') {
      const { atMs = step.toMs, ready } = departures.find(({ run }) => run === step.run) ?? {}
      const fromMs = changedAtMs.get(step.track) ?? nowMs
      const toMs = ready ? Math.max(ready.leavesAtMs, nowMs) : Math.max(atMs, fromMs + READY_BEFORE_MS)
      freeAtMs.set(step.track, toMs + CLEARING_MS)
      return { ...step, fromMs, toMs }
    }
    const comesAtMs = step.kind === 'hump' ? (arrivals.find(({ run }) => run === step.run)?.atMs ?? 0) : 0
    const fromMs = Math.max(humpFreeMs, comesAtMs, ...step.moves.map(({ track }) => freeAtMs.get(track) ?? 0))
    humpFreeMs = fromMs + step.toMs - step.fromMs
    for (const track of tracksOf(step)) changedAtMs.set(track, humpFreeMs)
    return { ...step, fromMs, toMs: humpFreeMs }
  })
}

/** The tracks that a step changes. */
export function tracksOf(step: Step): number[] {
  return [
    ...(step.kind === 'hump' ? [] : [step.track]),
    ...(step.kind === 'depart' ? [] : step.moves.map(({ track }) => track)),
  ]
}
