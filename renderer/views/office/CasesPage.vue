<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { CASE_CHOICES, isGrave, type CaseChoice, type ListedCase } from '../../../shared/audit/cases.ts'
import { dayAndHour } from '../../../shared/audit/times.ts'
import type { ShiftReport } from '../../../shared/audit/report.ts'
import type { Office, Verdict } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import { useAudit } from '../../stores/audit.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'
import AuditorFields from '../audit/AuditorFields.vue'
import CaseCard from '../audit/CaseCard.vue'
import { casesOf, keyOfCase } from '../audit/shift-cases.ts'
import InsetPlayback from './InsetPlayback.vue'

const LEAD_IN_S = 10
/** A second press that comes sooner than this is a slip, and must not accept a case that nobody has seen. */
const SEEN_AFTER_MS = 600

// The open overrides and mishaps of all towers, beside the playback of one.
const { office } = defineProps<{ office: Office }>()
const audit = useAudit()
const [listing, opening] = [useAsking('workList'), useAsking('openShift')]
const [show, withTraining] = [ref<CaseChoice>('all'), ref(false)]
const { person } = storeToRefs(useAudit())
const chosenId = ref<string>()
/** A case with the report of its shift, so that a key never acts on another case than the one in view. */
const opened = shallowRef<{ listed: ListedCase; report: ShiftReport }>()
const accepted = shallowRef<ListedCase>()
let reviewedAtMs = -Infinity
const isReplaying = ref(false)
const [list, card] = [useTemplateRef('list'), useTemplateRef('card')]

const idOf = (each: ListedCase): string => `${each.tower} ${keyOfCase(each)}`
const cases = computed(() => listing.result.value?.cases ?? [])
const chosen = computed(() => cases.value.find((each) => idOf(each) === chosenId.value) ?? cases.value[0])
const shown = computed(() => {
  const { listed, report } = opened.value ?? {}
  return report && listed && chosen.value && casesOf(report).find(({ key }) => key === keyOfCase(listed))
})
const isCurrent = computed(
  () => opened.value && chosen.value && idOf(opened.value.listed) === idOf(chosen.value),
)
const from = computed(() => {
  const { seconds = 0, record } = opened.value?.listed ?? {}
  return isReplaying.value ? { seconds: Math.max(0, seconds - LEAD_IN_S) } : { seconds, record }
})

function titleOf({ kind, message, point }: ListedCase): string {
  if (kind === 'mishap' || point === null) return inWords(message)
  return words(message.code === 'overrideToPlus' ? 'overrideTitle_plus' : 'overrideTitle_minus', {
    number: Number(message.params.counter),
    point,
  })
}

const relist = (): Promise<boolean> => listing.ask({ show: show.value, withTraining: withTraining.value })
watch(() => [show.value, withTraining.value, office.audit?.revision, office.desk?.shift?.id].join(), relist, {
  immediate: true,
})
watch(chosen, async (listed) => {
  if (!listed) return
  // A case that comes in ahead of it must not take its place.
  chosenId.value = idOf(listed)
  if (!isCurrent.value) isReplaying.value = false
  if ((await opening.ask({ tower: listed.tower ?? undefined, shift: listed.shift })) && opening.result.value)
    opened.value = { listed, report: opening.result.value }
})

/** A review is answered before the list that follows from it, so the reviewed case is still in its place. */
async function goOn(verdict?: Verdict): Promise<void> {
  reviewedAtMs = performance.now()
  accepted.value = verdict === 'accepted' ? opened.value?.listed : undefined
  const { record, tower } = opened.value?.listed ?? {}
  const place = cases.value.findLastIndex((each) => each.record === record && each.tower === tower)
  const next =
    cases.value[place + 1] ?? cases.value.findLast((each) => each.record !== record || each.tower !== tower)
  chosenId.value = next && idOf(next)
  await nextTick()
  list.value?.querySelector<HTMLElement>('[aria-current="true"]')?.focus()
}

async function playInFull(): Promise<void> {
  const { listed } = opened.value ?? {}
  audit.turnTo(listed?.tower ?? undefined)
  if (listed) await audit.play(listed, listed.shift)
}

/** There it can be queried after all. */
function showInShift({ tower, shift }: ListedCase): void {
  audit.turnTo(tower ?? undefined)
  Object.assign(audit, { shift, page: 'shifts' })
}

function press(event: KeyboardEvent): void {
  const acts: Record<string, () => unknown> = {
    a: () => performance.now() - reviewedAtMs > SEEN_AFTER_MS && card.value?.accept(),
    q: () => card.value?.beginQuery(),
    p: () => (isReplaying.value = !isReplaying.value),
  }
  const act = event.ctrlKey || event.altKey || event.metaKey ? undefined : acts[event.key.toLowerCase()]
  if (!act) return
  event.preventDefault()
  event.stopPropagation()
  if (isCurrent.value && !event.repeat) act()
}
</script>

<template>
  <div class="cases">
    <nav class="plate sheet" :aria-label="t('page_cases')">
      <div class="row">
        <select v-model="show" :aria-label="t('casesShown')">
          <option v-for="choice in CASE_CHOICES" :key="choice" :value="choice">
            {{ t(`cases_${choice}`) }} ({{ listing.result.value?.counts[choice] ?? '…' }})
          </option>
        </select>
        <label class="row"><input v-model="withTraining" type="checkbox" /> {{ t('withTraining') }}</label>
      </div>
      <AuditorFields v-if="office.desk" v-model="person" :label="t('reviewAs')" :staff="office.staff" />
      <ProblemText :text="listing.problem.value" />
      <ProblemText
        v-for="(each, index) in listing.result.value?.problems"
        :key="index"
        :text="inWords(each)"
      />
      <ul ref="list" v-arrows class="scrolls" @keydown="press">
        <li v-for="each in cases" :key="idOf(each)">
          <button
            class="line-item"
            :aria-current="each === chosen"
            @focus="chosenId = idOf(each)"
            @click="chosenId = idOf(each)"
          >
            <span :class="{ problem: isGrave(each) }">{{ titleOf(each) }}</span>
            <span v-if="each.flags.length > 0" class="flags">{{
              each.flags.map((flag) => words(`flag_${flag}`)).join(' · ')
            }}</span>
            <span class="faint">
              {{
                [each.towerName, each.operator, dayAndHour(each.deskTime).slice(0, -3)]
                  .filter(Boolean)
                  .join(' · ')
              }}
              <template v-if="each.shiftKind === 'training'"> · {{ words('kind_training') }}</template>
              <b v-if="each.standing !== 'unreviewed'" class="flags">
                · {{ words(`case_${each.standing}`) }}</b
              >
              <template v-if="each.isUnsent"> · {{ words('notYetAtTower') }}</template>
            </span>
          </button>
        </li>
      </ul>
      <p v-if="cases.length < (listing.result.value?.counts[show] ?? 0)" class="faint">
        {{ t('gravestListed', { count: cases.length }) }}
      </p>
      <p v-if="accepted" class="row" role="status">
        <span class="cut-short">{{ t('justAccepted', { title: titleOf(accepted) }) }}</span>
        <button class="pushed-right" @click="showInShift(accepted)">{{ t('showInShift') }}</button>
      </p>
      <p v-if="cases.length > 0" class="faint">{{ t(office.desk ? 'casesKeys' : 'casesKeysReading') }}</p>
    </nav>
    <template v-if="opened && shown">
      <InsetPlayback
        :report="opened.report"
        :from
        :collected="opened.listed.tower ?? undefined"
        :plays="isReplaying"
      />
      <section class="plate sheet" :aria-label="t('chosenCase')" :aria-busy="!isCurrent">
        <ProblemText :text="opening.problem.value ?? audit.opening.problem" />
        <ul v-scroll-stop class="scrolls">
          <CaseCard
            ref="card"
            :key="idOf(opened.listed)"
            :shown
            :report="opened.report"
            :tower="opened.listed.tower ?? undefined"
            :person="office.desk && person"
            is-open
            is-alone
            @play="playInFull"
            @written="goOn"
            @wrong-pin="person.pin = ''"
          />
        </ul>
      </section>
    </template>
    <section v-else class="plate sheet nothing">
      <ProblemText :text="opening.problem.value" />
      <p v-if="!opening.problem.value" role="status">
        {{ t(listing.isBusy.value || chosen ? 'working' : 'noOpenCases') }}
      </p>
    </section>
  </div>
</template>

<style scoped>
.cases {
  display: grid;
  grid-template: minmax(0, 1fr) 15.5rem / 23rem minmax(0, 1fr);
  gap: 0.25rem;
}

nav,
.nothing {
  grid-row: 1 / -1;
}

.nothing {
  align-items: center;
  justify-content: center;
  font-size: 1.1rem;
}

nav ul {
  flex: 1;
  margin: 0 -0.4rem;
}

nav li {
  border-top: 1px solid var(--panel);
}

.line-item {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}

.flags {
  color: var(--amber);
  font-weight: 500;
}
</style>
