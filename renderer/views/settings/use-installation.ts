import { defineStore, storeToRefs } from 'pinia'
import { computed, onUnmounted, reactive, ref, watch, type ComputedRef, type Ref } from 'vue'
import type { Person } from '../../../shared/office.ts'
import { isQuestion, type Installation, type Objection, type Settings } from '../../../shared/settings.ts'
import { useAsking } from '../../stores/asking.ts'
import { merged } from './merged.ts'

export interface InstallationForm {
  draft: Ref<Installation>
  person: Required<Person>
  isChanged: ComputedRef<boolean>
  isSaved: Ref<boolean>
  objections: Ref<Objection[]>
  /** The tower has told what becomes of the log, and waits to be told to go on. */
  isAskedAboutLog: ComputedRef<boolean>
  problem: ComputedRef<string | null>
  save(): Promise<void>
  discard(): void
}

/** What was typed and not saved, and the settings that it was typed over. It outlasts a glance at the desk. */
const useLeftBehind = defineStore('settings-draft', () => ({
  left: ref<{ draft: Installation; over: string } | null>(null),
}))

const read = (json: string): Installation => JSON.parse(json) as Installation

/** The tower's settings while they are being changed. */
export function useInstallation(chosen: () => Settings): InstallationForm {
  const saving = useAsking('saveSettings')
  const { left } = storeToRefs(useLeftBehind())
  const kept = computed(() => {
    const { dataFolder, inbox, backups, link } = chosen()
    return JSON.stringify({ dataFolder, inbox, backups, link })
  })
  const draft = ref(read(kept.value))
  const person = reactive({ name: '', pin: '' })
  const objections = ref<Objection[]>([])
  const isSaved = ref(false)
  const isChanged = computed(() => JSON.stringify(draft.value) !== kept.value)
  const isAskedAboutLog = computed(() => objections.value.some(isQuestion))

  /** Takes up the kept settings, but for what has been typed since they were as in `before`. */
  function takeUpKept(before: string, typed = draft.value): void {
    draft.value = merged(typed, read(before), read(kept.value))
  }

  function discard(): void {
    draft.value = read(kept.value)
    objections.value = []
    person.pin = ''
  }

  async function save(): Promise<void> {
    if (saving.isBusy.value) return
    const sent = JSON.stringify(draft.value)
    const isAnswered = await saving.ask({
      installation: read(sent),
      person,
      leavesLog: isAskedAboutLog.value,
    })
    const found = (isAnswered && saving.result.value?.objections) || []
    objections.value =
      JSON.stringify(draft.value) === sent ? found : found.filter((each) => !isQuestion(each))
    isSaved.value = isAnswered && found.length === 0
    if (isSaved.value) takeUpKept(sent)
    if (isSaved.value || !isAnswered) person.pin = ''
  }

  if (left.value) takeUpKept(left.value.over, left.value.draft)
  onUnmounted(() => (left.value = { draft: draft.value, over: kept.value }))
  // Saved from another page.
  watch(kept, (_, before) => saving.isBusy.value || takeUpKept(before))
  // What was said of one folder does not hold for another.
  watch(draft, () => (objections.value = []), { deep: true })
  return {
    draft,
    person,
    isChanged,
    isSaved,
    objections,
    isAskedAboutLog,
    problem: saving.problem,
    save,
    discard,
  }
}
