import type { Command } from '../../shared/commands.ts'
import type { Site } from '../../shared/site.ts'
import type { Happening } from '../log/entries.ts'
import { followFact, keyOfFault, type YardFact } from './following.ts'
import { LASTING_FORMAT, type LastingWagon, type LastingWagons, type LastingYard } from './format.ts'

type YardState = Extract<Happening, { kind: 'yardState' }>
type Part = keyof LastingYard

/** Of these parts, only so much must be right at every record. The rest is as it was when the part was last written. */
const OUTLINES: { [Name in Part]?: (part: NonNullable<LastingYard[Name]>) => unknown } = {
  wagons: outlineOfWagons,
  positions: () => null,
  faults: (faults) => faults.map(keyOfFault).sort(),
  traffic: ({ hasTimetable, trains }) => [hasTimetable, [...trains].sort()],
}

/**
 * Keeps a shift's yard in its log. It follows the shift's records as a later start will, and writes a part anew
 * whenever they would lead to anything but the truth. So humping a train writes nothing, and a mishap writes much.
 */
export class YardKeeper {
  /** The whole yard, for the start of the shift. */
  readonly first: YardState
  private readonly site: Site
  private readonly look: () => LastingYard
  private readonly logged: LastingYard
  private hasNews = false

  constructor(site: Site, look: () => LastingYard) {
    this.site = site
    this.look = look
    this.logged = look()
    this.first = stateOf(this.logged)
  }

  hear(happening: Happening): void {
    const fact = factOf(happening)
    if (fact) followFact(this.logged, fact, this.site)
    this.hasNews ||= happening.kind !== 'yardState' && happening.kind !== 'playback'
  }

  /** To be logged with the records that have been heard. With `exactly`, every place and figure counts. */
  corrections(exactly = false): YardState | null {
    if (!this.hasNews && !exactly) return null
    this.hasNews = false
    const truth = this.look()
    const textOf = (yard: LastingYard, name: Part): string =>
      JSON.stringify(exactly ? yard[name] : outlineOf(yard, name))
    const wrong = (Object.keys(truth) as Part[]).filter(
      (name) => textOf(truth, name) !== textOf(this.logged, name),
    )
    const parts = Object.fromEntries(wrong.map((name) => [name, truth[name]]))
    Object.assign(this.logged, parts)
    return wrong.length > 0 ? stateOf(parts) : null
  }
}

function stateOf(parts: Partial<LastingYard>): YardState {
  const { wagons } = parts
  const bare = (all: LastingWagon[]): Partial<LastingWagon>[] =>
    all.map((each) => (each.key === undefined ? each : { ...each, billed: undefined }))
  const placed = wagons && {
    ...wagons,
    standing: wagons.standing.map((string) => ({ ...string, wagons: bare(string.wagons) })),
    atHump: bare(wagons.atHump),
  }
  return { kind: 'yardState', format: LASTING_FORMAT, json: JSON.stringify({ ...parts, wagons: placed }) }
}

export function outlineOf(yard: LastingYard, name: Part): unknown {
  const [part, outline] = [yard[name], OUTLINES[name] as ((part: unknown) => unknown) | undefined]
  return outline && part ? outline(part) : part
}

/** Which wagons stand on which track, and in what order. */
function outlineOfWagons({ standing, atHump, bill, unplaced = [] }: LastingWagons): unknown {
  const named = (wagons: LastingWagon[]): string =>
    wagons
      .map(
        ({ key = '', cut, derailed }) =>
          `${key} ${cut?.id ?? ''}${cut?.staysCoupled ? 's' : ''}${derailed ? 'd' : ''},`,
      )
      .join('')
  const places = new Map<string, string>()
  for (const string of standing) {
    const place = 'track' in string ? String(string.track) : `${string.leg} ${Math.round(string.frontM)}`
    places.set(place, (places.get(place) ?? '') + named(string.wagons))
  }
  return [[...places].sort(), named(atHump), bill?.train, bill?.isDrawnOut, unplaced]
}

function factOf(happening: Happening): YardFact | null {
  switch (happening.kind) {
    case 'command':
      return happening.refusal ? null : { kind: 'command', command: JSON.parse(happening.json) as Command }
    case 'bill':
      return { kind: 'bill', train: happening.train.name, cuts: happening.train.cuts }
    case 'outcome': {
      const { cut, reached, endedAtMs } = happening.outcome
      return endedAtMs === null ? null : { kind: 'outcome', cut: cut.id, reached }
    }
    default:
      return happening.kind === 'event' ? happening : null
  }
}
