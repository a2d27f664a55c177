import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue'
import type { Answer, Command } from '../../shared/commands.ts'
import type { Message } from '../../shared/message.ts'
import { useLiveTower } from './tower.ts'
import { inWords, t } from '../words.ts'

interface Ordering {
  /** Returns whether the command was taken. */
  order(command: Command): Promise<boolean>
  refusal: ComputedRef<Message | null>
  problem: ComputedRef<string | null>
  isBusy: Ref<boolean>
  forget(): void
}

/** For a form that gives a command, and shows its refusal beside its own button. */
export function useOrder(): Ordering {
  const tower = useLiveTower()
  const answer = shallowRef<Answer | null>({ accepted: true })
  const isBusy = ref(false)
  async function order(command: Command): Promise<boolean> {
    if (isBusy.value) return false
    isBusy.value = true
    // A copy, since Vue's proxies cannot cross to Electron's main process.
    answer.value = await tower.order(JSON.parse(JSON.stringify(command)) as Command)
    isBusy.value = false
    return answer.value?.accepted === true
  }
  const problem = computed(() =>
    !answer.value ? t('noTower') : answer.value.accepted ? null : inWords(answer.value.reason),
  )
  const refusal = computed(() => (answer.value?.accepted === false ? answer.value.reason : null))
  return { order, refusal, problem, isBusy, forget: () => (answer.value = { accepted: true }) }
}
