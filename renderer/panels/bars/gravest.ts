import type { Alarm, Notice } from '../../../shared/indications.ts'

/** The rank of an alarm that has been acknowledged and whose cause is gone. */
const PAST_RANK = 4

/** Of the notices that are alarms, the one that ranks highest in the alarm list. Among equals, the newest. */
export function gravestAlarm(
  notices: readonly Notice[],
  standing: readonly Alarm[] = [],
): Notice | undefined {
  const rankOf = ({ message }: Notice): number =>
    standing.find((alarm) => alarm.message.code === message.code)?.rank ?? PAST_RANK
  return notices
    .filter(({ severity }) => severity === 'alarm')
    .sort((a, b) => rankOf(a) - rankOf(b) || b.id - a.id)[0]
}
