<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, watch, watchSyncEffect } from 'vue'
import { reversedLines } from '../../../shared/bills/lines.ts'
import type { OpenedBill } from '../../../shared/bills/office.ts'
import { columnIn } from '../../../shared/bills/pasted.ts'
import { sortedLines } from '../../../shared/bills/plan.ts'
import { tidyText } from '../../../shared/bills/text.ts'
import { notesOn } from '../../../shared/goods/notes.ts'
import { useAsking } from '../../stores/asking.ts'
import { useBills } from '../../stores/bills.ts'
import { useDraft } from '../../stores/draft.ts'
import { useGoods } from '../../stores/goods.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { inWords, t, words } from '../../words.ts'
import BillPapers from './BillPapers.vue'
import ConcernList from './ConcernList.vue'
import { sizeShown } from './shown.ts'
import TrainDrawing from './TrainDrawing.vue'
import { ACTIONS, useGrid } from './use-grid.ts'
import VersionsMenu from './VersionsMenu.vue'
import WagonGrid from './WagonGrid.vue'

/** Each press of these goes one step further, however quick. */
const STEPPING_ACTIONS: readonly string[] = ['moveUp', 'moveDown', 'undo', 'redo']

/** The list of concerns has these, and keeps them up to date. */
const ABOUT_WAGONS = /CheckDigit|Repeated|Rounded|Alone|Undecided/

const { opened } = defineProps<{ opened: OpenedBill }>()
const bills = useBills()
const editor = useDraft()
const goods = useGoods()
const grid = useGrid()
const original = useAsking('billFile')
const asRead = useAsking('openBill')
const name = ref('')
watch(
  () => editor.draft.train,
  (train) => (name.value = train),
  { immediate: true, flush: 'sync' },
)
onMounted(() => grid.goTo(0))

function enterTyped(): void {
  grid.commit()
  rename()
}
watchSyncEffect(
  () => (editor.typing = grid.isTyping.value || name.value !== editor.draft.train ? enterTyped : null),
)
// Ahead of the view's own listener, which makes a new bill of what is pasted.
addEventListener('paste', fillColumn, { capture: true })
onUnmounted(() => {
  removeEventListener('paste', fillColumn, { capture: true })
  if (editor.typing === enterTyped) editor.typing = null
})

const status = computed(() => {
  if (editor.typing) return t('typedNotSaved')
  return t(!editor.isChanged ? 'savedBill' : editor.hasFailed ? 'notSaved' : 'savingBill')
})
const news = computed(() => [...(bills.wasWaiting ? [t('waitsAlready')] : []), ...editor.news])

const fromFile = computed(() => opened.versions.filter(({ file }) => file !== null).at(-1)?.version)
watch(fromFile, (version) => version && asRead.ask({ version }), { immediate: true })
const fileWarnings = computed(
  () => asRead.result.value?.content.warnings.filter(({ code }) => !ABOUT_WAGONS.test(code)) ?? [],
)
const byPlan = computed(() => sortedLines(editor.draft.lines, bills.plan, true))
const isBlocked = computed(
  () => editor.draft.lines.length === 0 || bills.concerns.some(({ blocks }) => blocks),
)
const hasTrackWarning = computed(
  () => !isBlocked.value && bills.concerns.some(({ offer }) => offer !== undefined),
)

/** All that the cells have no room for, of the wagon under the cursor. */
const aboutWagon = computed(() => {
  const wagon = goods.wagons[grid.place.value]
  if (!wagon) return ''
  const { ruling, handling, remark } = wagon
  const isRaised = ruling && ruling.stated !== handling
  const stated = isRaised && t('billSays', { handling: t(`choice_${ruling.stated}`) })
  return [notesOn([wagon], words), stated, remark].filter(Boolean).join(' ')
})

function rename(): void {
  name.value = tidyText(name.value) || editor.draft.train
  if (name.value !== editor.draft.train) editor.change({ train: name.value })
}

async function readAgain(record: number): Promise<void> {
  if (!(await editor.save()) || !(await original.ask({ record })) || !original.result.value) return
  const { name: fileName, base64 } = original.result.value
  const options = asRead.result.value?.content.options
  const isEdited = editor.opened?.versions.some(
    ({ version, origin }) => version > record && origin === 'editor',
  )
  await bills.show({
    kind: 'file',
    file: { fileName, base64, after: editor.opened?.version, options, isEdited },
  })
}

async function remove(): Promise<void> {
  if ((await editor.save()) && editor.opened)
    await bills.write({ type: 'removeBill', after: editor.opened.version })
}

/** One column from a spreadsheet fills the cells from here down. Anything wider is a new bill. */
function fillColumn(event: ClipboardEvent): void {
  const cells = columnIn(event.clipboardData?.getData('text/plain') ?? '')
  if (!cells || !document.activeElement?.closest('[role=grid]')) return
  grid.fillDown(cells)
  event.preventDefault()
  event.stopPropagation()
}

function bring(): void {
  if (grid.commit()) void bills.bring()
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('bill')">
    <header class="row bill-tools">
      <input
        v-model="name"
        class="bill-title"
        maxlength="60"
        :aria-label="t('trainName')"
        :title="t('trainName')"
        @change="rename"
      />
      <span>{{ sizeShown(goods.cuts) }}</span>
      <span class="faint pushed-right" role="status">{{ status }}</span>
      <VersionsMenu :versions="opened.versions" :current="opened.version" @restore="editor.goBackTo" />
      <BillPapers :bill="{ train: editor.draft.train, cuts: goods.cuts }" />
      <GuardedButton :title="t('removeBillTip')" @confirm="remove">{{ t('removeBill') }}</GuardedButton>
      <button
        class="chief"
        :disabled="isBlocked"
        :title="t(isBlocked ? 'bringBlockedTip' : 'bringTip')"
        @click="bring"
      >
        {{ t(hasTrackWarning ? 'bringAnyway' : 'bring') }}
      </button>
    </header>
    <TrainDrawing :cuts="goods.cuts" :chosen="grid.place.value" @choose="grid.goTo" />
    <div v-arrows class="row bill-tools" role="toolbar" :aria-label="t('editing')">
      <button
        v-for="action in ACTIONS"
        :key="action"
        :data-repeats="STEPPING_ACTIONS.includes(action) || undefined"
        :disabled="!grid.can(action)"
        :title="t(`actTip_${action}`)"
        @click="grid.act(action)"
      >
        {{ t(`act_${action}`) }}
      </button>
      <button
        class="pushed-right"
        :aria-pressed="grid.showsMore.value"
        :title="t('moreColumnsTip')"
        @click="grid.turnColumns"
      >
        {{ t('moreColumns') }}
      </button>
      <button
        :disabled="editor.draft.lines.length < 2"
        :title="t('reverseTip')"
        @click="grid.replace(reversedLines(editor.draft.lines))"
      >
        {{ t('reverse') }}
      </button>
      <button
        :disabled="byPlan.every((line, index) => line === editor.draft.lines[index])"
        :title="t('applyPlanTip')"
        @click="grid.replace(byPlan)"
      >
        {{ t('applyPlan') }}
      </button>
    </div>
    <div class="work">
      <div class="wagons">
        <WagonGrid :grid />
        <ProblemText v-if="grid.problem.value" :text="grid.problem.value" />
        <p v-else-if="grid.note.value" class="warning" role="status">{{ grid.note.value }}</p>
        <p v-else-if="aboutWagon" class="about">{{ aboutWagon }}</p>
        <p v-else class="faint cut-short">{{ t('keysHelp') }}</p>
      </div>
      <aside data-panel v-scroll-stop class="scrolls">
        <section v-if="news.length > 0" role="status" :aria-label="t('billNews')">
          <p v-for="(text, index) in news" :key="index" class="warning">{{ text }}</p>
        </section>
        <section v-if="fromFile" :aria-label="t('theFile')">
          <div class="row">
            <h2>{{ t('theFile') }}</h2>
            <button class="pushed-right" :title="t('howReadTip')" @click="readAgain(fromFile)">
              {{ t('howRead') }}
            </button>
          </div>
          <ProblemText
            :text="
              original.problem.value ?? (opened.content.problem ? inWords(opened.content.problem) : null)
            "
          />
          <p v-for="(warning, index) in fileWarnings" :key="index" class="warning">{{ inWords(warning) }}</p>
        </section>
        <ConcernList @point="grid.goTo($event, 'track')" />
        <p v-if="editor.draft.lines.some(({ isByPlan }) => isByPlan)" class="faint">
          {{ t('plannedExplained') }}
        </p>
      </aside>
    </div>
  </section>
</template>

<style scoped>
input {
  width: 11rem;
  padding-block: 0.05rem;
  font-weight: 600;
}

.work {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 14.5rem;
  gap: 0.6rem;
  min-height: 0;
}

.wagons,
aside,
aside section {
  display: flex;
  flex-direction: column;
  gap: 0.35rem;
}

aside {
  gap: 0.7rem;
  overflow-wrap: anywhere;
}

[aria-pressed='true'] {
  background: var(--ivory);
  color: var(--ink);
}

.about {
  flex: none;
  overflow-wrap: anywhere;
}

.warning {
  color: var(--amber);
}
</style>
