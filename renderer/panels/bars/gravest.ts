import type { Alarm, Notice } from '../../../shared/indications.ts'

/** Of the notices that are alarms, the one that the alarm list ranks highest, and has first among those. Else the newest. */
export function gravestAlarm(
  notices: readonly Notice[],
  standing: readonly Alarm[] = [],
): Notice | undefined {
  const ranked = [...standing].sort((a, b) => a.rank - b.rank).map(({ message }) => JSON.stringify(message))
  const placeOf = ({ message }: Notice): number => {
    const place = ranked.indexOf(JSON.stringify(message))
    return place < 0 ? ranked.length : place
  }
  return notices
    .filter(({ severity }) => severity === 'alarm')
    .sort((a, b) => placeOf(a) - placeOf(b) || b.id - a.id)[0]
}
