import { say, type Message } from '../message.ts'
import type { AuditedMishap } from './cases.ts'
import { entryText, type Fact } from './describe.ts'
import type { AuditedOverride, CutName } from './report.ts'
import { clocksDiffer, dayAndHour } from './times.ts'
import type { Words } from './words.ts'

// What the audit view and the reports say of an override or a mishap.

export function overrideMessage({ number: counter, point, lie, permission }: AuditedOverride): Message {
  if (permission) return say('permissionGiven', { train: permission.train, past: permission.past, counter })
  return say(lie === 'plus' ? 'overrideToPlus' : 'overrideToMinus', { point, counter })
}

export function overrideTitle({ number, point, lie, permission }: AuditedOverride, words: Words): string {
  if (permission) return words('permissionTitle', { number, train: permission.train, past: permission.past })
  return words(`overrideTitle_${lie}`, { number, point })
}

export function overrideFacts(override: AuditedOverride, words: Words): Fact[] {
  const { circuits, nearestCut, result, nextCut, mishaps, reasons, permission } = override
  const named = ({ train, number }: CutName): { train: string; cut: string | number } => ({
    train: train ?? '?',
    cut: number ?? '?',
  })
  const [own = '', ...around] = circuits.map(({ id, showed }) => `${id} ${words(`showed_${showed}`)}`)
  const outcome = [
    ...(permission ? [] : [words(`result_${result ?? 'unknown'}`)]),
    ...(nextCut && !mishaps.some(({ code, params }) => code === 'wentAstray' && params.cut === nextCut.number)
      ? [words('nextCutOver', { ...named(nextCut), reached: nextCut.reached })]
      : []),
    ...mishaps.map(({ code, params, secondsAfter }) =>
      words('secondsLater', { seconds: Math.round(secondsAfter), what: words(code, params) }),
    ),
    ...(mishaps.length === 0 ? [words(permission ? 'noTrainMishap' : 'noMishap')] : []),
  ]
  const situation: Fact[] = permission
    ? [
        [
          words('wayBeyond'),
          permission.route ? words('routeWasLocked', { route: permission.route }) : words('noRouteLocked'),
        ],
        [words('circuits'), [own, ...around].join(', ')],
        [
          words('failures'),
          permission.failures.map(({ code, params }) => words(code, params)).join(' ') || words('nothing'),
        ],
      ]
    : [
        [words('circuits'), words('circuitsShowed', { own, around: around.join(', ') })],
        [
          words('nearestCut'),
          nearestCut
            ? words(nearestCut.distanceM > 0 ? 'cutBefore' : 'cutOver', {
                ...named(nearestCut),
                distance: Math.ceil(nearestCut.distanceM),
              })
            : words('noCutNear'),
        ],
      ]
  return [
    ...situation,
    ...callFacts(override, words),
    [words('outcome'), outcome.join(' ')],
    ...(reasons.length === 0 ? [[words('reason'), words('noneGiven')] satisfies Fact] : []),
    ...paperFacts(override, words),
  ]
}

/** A case's reasons and reviews, in their order. */
export function paperFacts(each: AuditedOverride | AuditedMishap, words: Words): Fact[] {
  // A reason or a review may be written after the shift, when the desk's clock has stopped.
  const written = (time: string): string =>
    clocksDiffer(each) ? words('byComputer', { time: dayAndHour(time) }) : dayAndHour(time)
  const papers = [
    ...each.reasons.map(({ record, time, text, ...more }): [number, Fact] => [
      record,
      'cause' in more
        ? [words('reason'), `${words(`cause_${more.cause}`)}${text && `: ${text}`} (${written(time)})`]
        : [words('mishapAnswer'), `${text} (${written(time)})`],
    ]),
    ...each.reviews.map(
      ({ record, time, auditor, knownBy, verdict, note, origin, isUnsent }): [number, Fact] => {
        const about = [
          written(time),
          words(`knownBy_${knownBy}`),
          origin && words('madeAtOffice', { office: origin.office, time: dayAndHour(origin.time) }),
          isUnsent && words('notYetAtTower'),
        ]
        const said = `${words(`reviewed_${verdict}`, { auditor })}${note && `: ${note}`}`
        return [record, [words('review'), `${said} (${about.filter(Boolean).join(', ')})`]]
      },
    ),
  ]
  return [
    ...papers.sort(([a], [b]) => a - b).map(([, fact]) => fact),
    ...(each.reviews.length === 0 ? [[words('review'), words('notReviewed')] satisfies Fact] : []),
  ]
}

function callFacts(
  { calls, confirmation, seconds, record, permission }: AuditedOverride,
  words: Words,
): Fact[] {
  if (!calls) return []
  const verdict = confirmation
    ? words('confirmedBy', {
        party: words(`party_${confirmation.party}`),
        seconds: Math.round(seconds - confirmation.seconds),
      })
    : words('notConfirmed')
  return [
    ...(permission ? [] : [[words('confirmation'), verdict] satisfies Fact]),
    ...calls.map((call): Fact => {
      const after = Math.round(call.seconds - seconds)
      return [
        words(call.record > record ? 'callAfter' : 'callBefore', { seconds: Math.abs(after) }),
        entryText({ ...call, kind: 'call' }, words),
      ]
    }),
  ]
}
