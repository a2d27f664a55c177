import { computed, ref, shallowRef, type ComputedRef, type Ref, type ShallowRef } from 'vue'
import type { Message, MessageCode } from '../../shared/message.ts'
import type { Request, RequestOf, Results } from '../../shared/office.ts'
import { inWords, t } from '../words.ts'
import { useLiveTower } from './tower.ts'

export interface Asking<Type extends Request['type']> {
  /** Of the latest request that went through. */
  result: ShallowRef<Results[Type] | undefined>
  /** Why the latest one did not, in the reader's language. */
  problem: ComputedRef<string | null>
  refusal: ComputedRef<MessageCode | null>
  isBusy: Ref<boolean>
  /** Returns whether it went through. A reply that a later request has overtaken is dropped. */
  ask(fields: Omit<RequestOf<Type>, 'type'>): Promise<boolean>
  /** Drops the result, and the reply that is on its way. */
  forget(): void
}

/** One kind of request to the tower's office, with what a form or a page needs to show of it. */
export function useAsking<Type extends Request['type']>(type: Type): Asking<Type> {
  const tower = useLiveTower()
  const result = shallowRef<Results[Type]>()
  const failure = shallowRef<Message | 'unanswered' | null>(null)
  const isBusy = ref(false)
  let latest = 0

  async function ask(fields: Omit<RequestOf<Type>, 'type'>): Promise<boolean> {
    const own = ++latest
    isBusy.value = true
    failure.value = null
    const reply = await tower.ask({ type, ...fields } as Request)
    if (own !== latest) return false
    isBusy.value = false
    if (reply?.ok) result.value = reply.result as Results[Type]
    else failure.value = reply?.reason ?? 'unanswered'
    return failure.value === null
  }

  function forget(): void {
    latest++
    isBusy.value = false
    failure.value = null
    result.value = undefined
  }

  const problem = computed(
    () => failure.value && (failure.value === 'unanswered' ? t('noTower') : inWords(failure.value)),
  )
  const refusal = computed(() => (failure.value === 'unanswered' ? null : (failure.value?.code ?? null)))
  return { result, problem, refusal, isBusy, ask, forget }
}
