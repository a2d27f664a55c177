import type { ByCommand } from '../../shared/commands.ts'
import type { YardmasterCommand } from '../../shared/marshalling/commands.ts'
import type { Run } from '../../shared/marshalling/timetable.ts'
import { say, type Message } from '../../shared/message.ts'
import { mustStay } from '../../shared/register/register.ts'
import type { Progress, RunProgress } from './progress.ts'
import type { Situation } from './workload.ts'

export type Amendment = Exclude<
  YardmasterCommand,
  { type: 'reportReady' | 'skipAhead' | 'workTimetable' | 'planAnew' }
>

export function withRun(progress: Progress, run: string, change: RunProgress): Progress {
  return { ...progress, runs: { ...progress.runs, [run]: { ...progress.runs[run], ...change } } }
}

/** The progress as the yardmaster's word leaves it, or why it cannot be so. */
export function amended(
  command: Amendment,
  progress: Progress,
  runs: readonly Run[],
  { workload }: Situation,
): Progress | Message {
  const id = 'run' in command ? command.run : null
  const run = runs.find((each) => each.run === id)
  const own = progress.runs[id ?? ''] ?? {}
  const kinds = { delayArrival: 'arrival', pinOrder: 'arrival', cancelRun: run?.kind } as Record<
    string,
    string | undefined
  >
  if (id !== null && (!run || run.kind !== (kinds[command.type] ?? 'departure'))) return say('noSuchRun')
  if (run && (own.left ?? own.humpedAtMs) !== undefined)
    return say('runIsOver', { train: run.train, kind: run.kind })
  if (run && own.ready && command.type !== 'withdrawReady') return say('trainIsReady', { train: run.train })
  const track =
    'track' in command && command.track !== null
      ? workload.tracks.find(({ number }) => number === command.track)
      : null
  if (track === undefined) return say('noSuchTrack', { track: ('track' in command && command.track) || 0 })
  const among = <Item>(list: readonly Item[], item: Item, on: boolean): Item[] =>
    on ? [...new Set([...list, item])] : list.filter((each) => each !== item)

  const changes: ByCommand<Progress | Message, Amendment['type']> = {
    delayArrival: ({ run, minutes }) => withRun(progress, run, { delayMinutes: minutes || undefined }),
    cancelRun: ({ run, on }) => withRun(progress, run, { isCancelled: on || undefined }),
    withdrawReady: ({ run }) => withRun(progress, run, { ready: undefined }),
    pinOrder: ({ run, on }) => ({ ...progress, pinnedOrder: among(progress.pinnedOrder, run, on) }),
    closeTrack: ({ track, on }) => ({ ...progress, closedTracks: among(progress.closedTracks, track, on) }),
    chooseMethod: ({ method }) => ({ ...progress, method }),
    pinTrack: ({ run }) => {
      const other = workload.departures.find((each) => each.run !== run && each.pinnedTrack === track?.number)
      if (track?.isClosed || (track && track.number === workload.repair))
        return say('trackTakesNoTrain', { track: track.number })
      if (track && other) return say('trackIsPinned', { track: track.number, train: other.train })
      return withRun(progress, run, { pinnedTrack: track?.number })
    },
    pinBooking: ({ wagon: name, run }) => {
      const wagon = workload.wagons[name]?.wagon
      const ready = workload.departures.find((each) => each.ready?.wagons.includes(name))
      if (!wagon) return say('noSuchWagon', { wagon: name })
      if (ready) return say('trainIsReady', { train: ready.train })
      if (run !== null && mustStay(wagon)) return say('wagonMustStay', { wagon: wagon.id ?? '?' })
      const others = Object.entries(progress.pinnedWagons).filter(([each]) => each !== name)
      return {
        ...progress,
        pinnedWagons: Object.fromEntries(run === null ? others : [...others, [name, run]]),
      }
    },
  }
  const after = (changes[command.type] as (command: Amendment) => Progress | Message)(command)
  const isSame =
    JSON.stringify(after) === JSON.stringify(id === null ? progress : withRun(progress, id, {})) ||
    JSON.stringify(after) === JSON.stringify(progress)
  return isSame ? say('wagonsAsTheyWere') : after
}
