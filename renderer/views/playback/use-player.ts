import {
  onUnmounted,
  ref,
  shallowReactive,
  shallowRef,
  watch,
  type ComputedRef,
  type Ref,
  type ShallowRef,
} from 'vue'
import type { Moment } from '../../../shared/audit/report.ts'
import type { Shown } from '../../../shared/indications.ts'
import { clamp } from '../../../shared/numbers.ts'
import { Projector } from '../../../shared/playback/projector.ts'
import { useAsking } from '../../stores/asking.ts'
import type { Desk } from '../../stores/tower.ts'

export const SPEEDS = [0.25, 1, 4, 16] as const
/** A hidden page gets no frames, and must not leap when it is shown again. */
const LONGEST_FRAME_MS = 250

export interface Player {
  desk: Desk
  /** Null until the first reel has come. */
  state: Ref<'shown' | 'rebuilt' | 'unrecorded' | null>
  clockMs: Ref<number>
  /** The latest record that the picture takes in. */
  upTo: ShallowRef<{ clockMs: number; record: number }>
  isPlaying: Ref<boolean>
  speed: Ref<(typeof SPEEDS)[number]>
  problem: ComputedRef<string | null>
  seek(clockMs: number): Promise<void>
  step(by: -1 | 1): Promise<void>
}

/** With no record, the picture takes in all of that time. */
export type Start = Pick<Moment, 'seconds'> & { record?: number }

/**
 * Shows a shift from its reels, one at a time. It gives no command, and never touches the live desk.
 * `seat` is for a class's recording, and `tower` for a collected one.
 */
export function usePlayer(
  shift: number,
  endMs: number,
  from: Start,
  { seat, tower }: { seat?: string | null; tower?: string },
): Player {
  const { ask, result, problem, isBusy } = useAsking(seat === undefined ? 'playback' : 'seatPlayback')
  const shown = shallowReactive({} as Shown)
  const state: Player['state'] = ref(null)
  const clockMs = ref(Math.round(from.seconds * 1000))
  const upTo = shallowRef({ clockMs: clockMs.value, record: from.record ?? Infinity })
  const actedAfterNotice = ref(0)
  const isPlaying = ref(false)
  const speed: Player['speed'] = ref(1)
  let projector: Projector | undefined
  let frame = 0

  async function load(timeMs: number, record?: number): Promise<boolean> {
    if (
      !(await ask({ shift, clockMs: timeMs, record, ...(seat === undefined ? { tower } : { seat }) })) ||
      !result.value
    )
      return false
    const { yard, reel } = result.value
    // Every reel brings a copy of the same yard, and the panels are laid out for the first.
    shown.yard ??= yard
    projector = reel ? new Projector(reel) : undefined
    return true
  }

  function show(timeMs: number, atFrame = projector?.frameAt(timeMs) ?? 0, record = Infinity): void {
    clockMs.value = timeMs
    upTo.value = { clockMs: timeMs, record }
    if (!projector || timeMs > (result.value?.endMs ?? 0)) return void (state.value = 'unrecorded')
    frame = atFrame
    // Wagons are placed anew for each frame, so the window is not to glide them on.
    const { actedAfterNotice: acted, ...projection } = projector.show(timeMs, frame)
    actedAfterNotice.value = acted
    const still = 'moving' in projection && {
      moving: projection.moving.map((string) => ({ ...string, speedMps: 0 })),
    }
    Object.assign(shown, projection, still)
    state.value = result.value?.rebuilt ? 'rebuilt' : 'shown'
  }

  const holds = (timeMs: number): boolean =>
    projector !== undefined && timeMs >= projector.reel.fromMs && timeMs <= projector.reel.toMs

  /** While a reel is on its way, further seeks only move the goal. */
  async function seek(toMs: number): Promise<void> {
    clockMs.value = clamp(toMs, 0, endMs)
    if (isBusy.value) return
    for (let askedMs = -1; !holds(clockMs.value) && askedMs !== clockMs.value;) {
      if (!(await load((askedMs = clockMs.value)))) return void (isPlaying.value = false)
    }
    show(clockMs.value)
  }

  async function step(by: -1 | 1): Promise<void> {
    isPlaying.value = false
    if (!projector || isBusy.value) return
    const { frames, reel } = projector
    const isBetween = (frames[frame]?.clockMs ?? 0) < clockMs.value
    const next = by < 0 && isBetween && frame > 0 ? frame : frame + by
    const found = frames[next]
    if (found)
      return show(
        found.clockMs,
        next,
        frames[next + 1]?.clockMs === found.clockMs ? (frames[next + 1]?.cause ?? 0) - 1 : Infinity,
      )
    await seek(by > 0 ? reel.toMs + 1 : reel.fromMs - 1)
  }

  let request = 0
  function playOn(sinceMs: number): void {
    request = requestAnimationFrame((nowMs) => {
      if (!isBusy.value) void seek(clockMs.value + clamp(nowMs - sinceMs, 0, LONGEST_FRAME_MS) * speed.value)
      if (clockMs.value < endMs) playOn(nowMs)
      else isPlaying.value = false
    })
  }
  watch(isPlaying, (plays) => {
    cancelAnimationFrame(request)
    if (plays && clockMs.value >= endMs) void seek(0)
    if (plays) playOn(performance.now())
  })
  onUnmounted(() => cancelAnimationFrame(request))

  const startMs = clockMs.value
  void load(startMs, from.record).then(
    (isLoaded) => isLoaded && show(startMs, projector?.frameAt(startMs, from.record), from.record),
  )

  const desk: Desk = {
    shown,
    get actedAfterNotice() {
      return actedAfterNotice.value
    },
    unexplained: [],
    send: () => undefined,
    sendInTurn: () => undefined,
  }
  return { desk, state, clockMs, upTo, isPlaying, speed, problem, seek, step }
}
