import { computed, reactive, ref, watch, type ComputedRef, type Ref } from 'vue'
import type { Person } from '../../../shared/office.ts'
import { isQuestion, type Installation, type Objection, type Settings } from '../../../shared/settings.ts'
import { useAsking } from '../../stores/asking.ts'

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

/** The tower's settings while they are being changed. */
export function useInstallation(chosen: () => Settings): InstallationForm {
  const saving = useAsking('saveSettings')
  const kept = computed(() => {
    const { dataFolder, inbox, backups, link } = chosen()
    return JSON.stringify({ dataFolder, inbox, backups, link })
  })
  const draft = ref(JSON.parse(kept.value) as Installation)
  const person = reactive({ name: '', pin: '' })
  const objections = ref<Objection[]>([])
  const isSaved = ref(false)
  const isChanged = computed(() => JSON.stringify(draft.value) !== kept.value)
  const isAskedAboutLog = computed(() => objections.value.some(isQuestion))

  function discard(): void {
    draft.value = JSON.parse(kept.value) as Installation
    objections.value = []
    person.pin = ''
  }

  async function save(): Promise<void> {
    if (saving.isBusy.value) return
    const isAnswered = await saving.ask({
      installation: draft.value,
      person,
      leavesLog: isAskedAboutLog.value,
    })
    objections.value = (isAnswered && saving.result.value?.objections) || []
    isSaved.value = isAnswered && objections.value.length === 0
    if (isSaved.value) discard()
    else if (!isAnswered) person.pin = ''
  }

  // Saved from another page, while nothing has been changed in this one.
  watch(kept, (_, before) => JSON.stringify(draft.value) === before && discard())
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
