import type { Retarder } from '../../../../shared/yard/layout.ts'
import type { Routing } from '../routing/router.ts'
import type { Braking } from './braking.ts'
import type { Drift } from './drift.ts'
import type { Forecast } from './forecast.ts'
import type { Run } from './run.ts'
import type { TrackBook } from './track-book.ts'

/** What the plans for brakes and pusher are made from: the routing, and what is known of how the cuts run. */
export interface Planning {
  readonly control: Routing
  readonly runs: readonly Run[]
  readonly brakings: readonly Braking[]
  readonly books: readonly TrackBook[]
  readonly drift: Drift
  readonly push: Readonly<Record<'freed' | 'sent', readonly Forecast[]>>
  brakingAt(brake: Retarder): Braking
  roomM(book: TrackBook, behind: Run): number
}
