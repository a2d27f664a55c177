import { HARMFUL_MPS, type TimelineEntry } from '../../shared/audit/report.ts'
import type { Happened, LoggedEvent } from './happenings.ts'

/**
 * The sights of the simulated yard, with the blows that the desk reported. The desk tells of those that are heard in the
 * tower, and the outcomes have each cut's hardest. A blow that is in both is told once, with the wagon that the desk named.
 */
export function sightsAndImpacts({ sights, events }: Happened): TimelineEntry[] {
  const reports = new Set(events.filter(({ message }) => message.code === 'hardCoupling'))
  const seen = sights.map((sight) => {
    const report = [...reports].find((each) => isSameBlow(sight, each))
    if (!report) return sight
    reports.delete(report)
    const { params } = report.message
    const message = { ...sight.message, params: { ...params, ...sight.message.params } }
    return { ...sight, message, ...harmOf(report) }
  })
  const heard = [...reports].map((report): TimelineEntry => {
    const { record, time, deskTime, seconds, message } = report
    return { record, time, deskTime, seconds, kind: 'hardCoupling', message, ...harmOf(report) }
  })
  return [...seen, ...heard]
}

/** The speed counts as well as the alarm, so that a shift from before there was such an alarm is judged alike. */
export function harmOf({
  severity,
  message: { code, params },
}: LoggedEvent): Pick<TimelineEntry, 'isHarmful'> {
  if (code !== 'hardCoupling' && code !== 'ranToEnd') return {}
  const limitMps = code === 'ranToEnd' ? HARMFUL_MPS.stopBlock : HARMFUL_MPS.coupling
  return severity === 'alarm' || Number(params.speed) > limitMps ? { isHarmful: true } : {}
}

/** The desk rounds the speed to a tenth. */
function isSameBlow({ seconds, message: { params } }: TimelineEntry, report: LoggedEvent): boolean {
  const { cut, speed } = report.message.params
  return (
    seconds === report.seconds && params.cut === cut && Math.abs(Number(params.speed) - Number(speed)) < 0.1
  )
}
