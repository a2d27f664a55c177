import type { AuditedMishap } from '../../shared/audit/cases.ts'
import type { MessageCode } from '../../shared/message.ts'
import type { Queries } from '../log/queries.ts'
import { troublesIn } from './happenings.ts'
import { harmOf, sightsAndImpacts } from './impacts.ts'
import { TRAIN_MISHAPS } from './permissions.ts'
import { papersOnMishap } from './reviews/papers.ts'
import type { Span } from './shifts.ts'

export const MISHAP_CODES: MessageCode[] = [
  'derailment',
  'sideCollision',
  'wagonDerailed',
  'struckWagon',
  'stall',
  'cutLost',
  'cutUnseen',
  'cutUncounted',
  'closedUnderCut',
  'catchUp',
  'wrongUncoupling',
  'ranToEnd',
  'farEndFouled',
  ...TRAIN_MISHAPS,
]

/** The mishaps that the timeline has, with their reviews. A cut that ran into another and stalled has two on one record. */
export function mishapsIn(queries: Queries, span: Span): AuditedMishap[] {
  const troubles = troublesIn(queries, span, [...MISHAP_CODES, 'hardCoupling'])
  const reported = troubles.events
    .filter(({ severity, message }) => severity !== 'info' && MISHAP_CODES.includes(message.code))
    .map((event) => ({ ...event, ...harmOf(event) }))
  return [...reported, ...sightsAndImpacts(troubles).filter(({ kind }) => kind === 'mishap')]
    .sort((a, b) => a.record - b.record)
    .map(({ record, time, deskTime, seconds, message, isHarmful }) => ({
      record,
      time,
      deskTime,
      seconds,
      message,
      ...(isHarmful && { isHarmful }),
      ...papersOnMishap(queries, record),
    }))
}
