import { computed, inject, type ComputedRef } from 'vue'
import { useFolds } from '../stores/folds.ts'
import { RECORDED_DESK, useDesk, useLiveTower } from '../stores/tower.ts'
import { useViews } from '../stores/views.ts'
import { inWords, t } from '../words.ts'

/** The controls that are only to be seen while one of the two panels is in front. */
const ON_HUMP = /^(point|retarder|track|bar|connection|dwarf|consent):/
const ON_JUNCTION = /^(lever|release|plantSignal|departure|gates|area|board|block):|^setDispatcher$/
const ON_SETUP = /^(mode|key|plug|selector|hump|local):|^cancel(One|All)$/
export const IN_YARD_VIEW = /^(holdWagons|markDefective|readdressWagons|setOut)$/

export interface ShownHint {
  text: string
  control: string | null
  /** The panel that has the control, while it is folded away or another is in front of it. */
  behind: 'hump' | 'junction' | 'setup' | null
}

/** The tower's hint, with what only a display knows: which panels are in sight, and the queue of bills. */
export function useShownHint(): ComputedRef<ShownHint> {
  const { shown } = useDesk()
  const [live, views] = [useLiveTower(), useViews()]
  const isLive = inject(RECORDED_DESK, null) === null
  const { isFolded } = useFolds()
  return computed(() => {
    const { control, message } = shown.hint
    const [queued] = (isLive && live.office?.bills?.queue) || []
    if (
      queued &&
      !('marshalling' in shown && shown.marshalling) &&
      (control === 'practiceTrain' || message.code === 'hintOpenBill')
    )
      return { text: t('hintQueuedTrain', { train: queued.train }), control: 'bringNext', behind: null }
    // A seat in a class opens no files.
    const text = live.seat && control === 'practiceTrain' ? t('hintPractiseAtSeat') : inWords(message)
    if (IN_YARD_VIEW.test(control ?? ''))
      return { text: t('hintInYardView', { hint: text }), control, behind: null }
    if ('train' in shown && isFolded('setup') && ON_SETUP.test(control ?? '')) {
      const panel = t(shown.yard.desk.kind === 'plugBoard' ? 'plugBoard' : 'setupPanel')
      return { text: t('hintFoldedPanel', { panel, hint: text }), control, behind: 'setup' }
    }
    const isBehind =
      'train' in shown && shown.plant && (views.showsJunction ? ON_HUMP : ON_JUNCTION).test(control ?? '')
    if (!isBehind) return { text, control, behind: null }
    const panel = views.showsJunction ? t('theHump') : (shown.yard.plant?.name ?? '')
    return {
      text: t('hintOtherPanel', { panel, hint: text }),
      control,
      behind: views.showsJunction ? 'hump' : 'junction',
    }
  })
}
