import { gravityOf, type ListedCase } from '../../shared/audit/cases.ts'
import type { CollectedTower, SettingChange } from '../../shared/audit/towers.ts'
import type { Phrase } from '../../shared/audit/words.ts'
import { bySubject, unsentClaim, unsentReviews } from './office-reviews.ts'
import { settingChanges } from '../audit/setting-changes.ts'
import type { Queries } from '../log/queries.ts'
import { reasonFor, Refusal } from '../user-error.ts'
import { readCopy } from './copies.ts'
import { Digests, type ShiftChoice } from './digests.ts'
import { towerIdOf, towersIn } from './office-records.ts'
import type { ShiftDigest } from './shift-digest.ts'

/** The chosen shifts of one log. */
export interface Gathered {
  /** Null for this computer's own. */
  tower: CollectedTower | null
  digests: ShiftDigest[]
  /** With those that count in another version of the log, for the counters. */
  everyDigest?: ShiftDigest[]
  settingChanges: SettingChange[]
  /** Why it could not be read. */
  problem: Phrase | null
}

/** From this computer's log and the collected ones, with the office's unsent reviews. No shift comes twice. */
export function gather(
  own: Queries,
  choice: ShiftChoice & { towers?: (string | null)[] },
  progress: (share: number) => void,
): Gathered[] {
  const known = towersIn(own, Date.now())
  const unknown = choice.towers?.find((id) => id !== null && !known.some((tower) => tower.id === id))
  if (unknown) throw new Refusal('noSuchTower')
  const chosen = [null, ...known].filter((tower) => choice.towers?.includes(tower?.id ?? null) ?? true)
  const cache = new Digests(own.database.name)
  try {
    const all = chosen.map((tower, place): Gathered => {
      const read = (log: Queries): Gathered => {
        const digests = cache.of(log, choice, (share) => progress((place + share) / chosen.length))
        return {
          tower,
          digests: tower ? withUnsent(digests, own, log, tower.id) : digests,
          settingChanges: settingChanges(log),
          problem: null,
        }
      }
      try {
        return tower ? readCopy(own, tower, read) : read(own)
      } catch (error) {
        if (reasonFor(error).code === 'cancelled') throw error
        return { tower, digests: [], settingChanges: [], problem: reasonFor(error) }
      }
    })
    return all.map((each) =>
      each.tower ? onceEach(each, all) : known.length > 0 ? withoutIdleShifts(each) : each,
    )
  } finally {
    cache.close()
  }
}

export function openCasesIn(all: readonly Gathered[]): ListedCase[] {
  return all
    .flatMap(({ tower, digests }) =>
      digests.flatMap(({ shift: { id: shift, kind: shiftKind, simulated, operator, workedBy }, cases }) =>
        cases
          .filter(({ standing }) => standing !== 'accepted')
          .map((each) => ({
            ...each,
            tower: tower?.id ?? null,
            towerName: tower?.name ?? null,
            shift,
            shiftKind,
            simulated,
            operator: workedBy ?? operator,
          })),
      ),
    )
    .map((listed) => ({ listed, gravity: gravityOf(listed), atMs: Date.parse(listed.time) }))
    .sort((a, b) => b.gravity - a.gravity || a.atMs - b.atMs)
    .map(({ listed }) => listed)
}

function withUnsent(digests: ShiftDigest[], own: Queries, copy: Queries, tower: string): ShiftDigest[] {
  const reviews = unsentReviews(own, copy, tower)
  const unsent = bySubject(reviews)
  return digests.map((digest) => {
    if (!digest.cases.some(({ record }) => unsent.has(record))) return digest
    const workedBy = digest.shift.workedBy ?? unsentClaim(copy, reviews, digest.shift.id) ?? undefined
    const cases = digest.cases.map((each) => {
      const latest = unsent.get(each.record)?.at(-1)
      return latest
        ? {
            ...each,
            standing: latest.verdict,
            query: latest.note,
            answer: undefined,
            isUnsent: true as const,
          }
        : each
    })
    return { ...digest, cases, shift: { ...digest.shift, workedBy } }
  })
}

/**
 * Two versions of a log share shifts. Each counts as the office saw it first, unless it was worked alike in both,
 * and the later version has the latest reason or review.
 */
function onceEach(own: Gathered, all: readonly Gathered[]): Gathered {
  const { id = '', version = 1 } = own.tower ?? {}
  const others = all.filter(({ tower }) => tower && tower.id !== id && towerIdOf(tower.id) === towerIdOf(id))
  const givesWay = (mine: ShiftDigest): boolean =>
    others.some(({ tower, digests }) => {
      const same = digests.find(({ shift }) => shift.id === mine.shift.id && shift.start === mine.shift.start)
      const standsLater = (first: ShiftDigest, later: ShiftDigest): boolean =>
        first.workSeal === later.workSeal && later.latestMs > first.latestMs
      return (
        same !== undefined &&
        ((tower?.version ?? 1) > version ? standsLater(mine, same) : !standsLater(same, mine))
      )
    })
  return others.length === 0
    ? own
    : { ...own, everyDigest: own.digests, digests: own.digests.filter((digest) => !givesWay(digest)) }
}

/** An office's own program begins a shift at each start, in which nothing is done. */
function withoutIdleShifts(own: Gathered): Gathered {
  const isWorked = own.digests.some(
    ({ isByAccount, shift, cases }) => !isByAccount || shift.cuts + cases.length > 0,
  )
  return isWorked ? own : { ...own, digests: [] }
}
