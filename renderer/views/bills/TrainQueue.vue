<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { BillDesk, EarlierBill } from '../../../shared/bills/office.ts'
import { useAsking } from '../../stores/asking.ts'
import { useBills } from '../../stores/bills.ts'
import { useDraft } from '../../stores/draft.ts'
import { useTower } from '../../stores/tower.ts'
import FileButton from '../../ui/FileButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { vArrows } from '../../ui/focus/arrows.ts'
import { inWords, t } from '../../words.ts'
import PracticeMenu from './PracticeMenu.vue'
import TypeMenu from './TypeMenu.vue'
import { wagonCount, whenShown } from './shown.ts'

const { desk } = defineProps<{ desk: BillDesk }>()
const { shown } = useTower()
const bills = useBills()
const editor = useDraft()
const { ask, result, problem } = useAsking('earlierBills')
const earlier = ref<EarlierBill[]>([])

async function listEarlier(before?: number): Promise<void> {
  if (await ask({ yard: shown.yard.id, kind: shown.shift.kind, before }))
    earlier.value = [...(before ? earlier.value : []), ...(result.value?.bills ?? [])]
}
watch([() => desk.queue.length, () => shown.train?.cuts[0]?.id], () => listEarlier(), { immediate: true })

const openRecord = computed(() => (bills.open?.kind === 'earlier' ? bills.open.bill.record : null))

function startEmpty(): void {
  void bills.add({ type: 'saveBill', bill: { train: t('newTrain'), cuts: [] } })
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('queue')">
    <div class="ways-in">
      <FileButton :title="t('openFileTip')" @pick="bills.takeFiles">{{ t('openFile') }}</FileButton>
      <TypeMenu />
      <button :title="t('newBillTip')" @click="startEmpty">{{ t('newBill') }}</button>
      <PracticeMenu />
    </div>
    <div v-arrows class="scrolls lists">
      <template v-if="bills.unread.length > 0">
        <h2>{{ t('notRead') }}</h2>
        <ul :aria-label="t('notRead')">
          <li v-for="(file, index) in bills.unread" :key="index">
            <button
              class="line-item cut-short problem"
              :aria-current="bills.open?.kind === 'file' && bills.open.file === file"
              @click="bills.show({ kind: 'file', file })"
            >
              {{ file.fileName }}
            </button>
          </li>
        </ul>
      </template>
      <h2>{{ t('waitingTrains') }}</h2>
      <ol :aria-label="t('waitingTrains')">
        <li v-for="{ bill, version, train, wagons, deskMs, origin, latestOrigin } in desk.queue" :key="bill">
          <button
            class="line-item"
            :aria-current="bills.open?.kind === 'draft' && editor.opened?.bill === bill"
            @click="bills.edit(version)"
          >
            <b class="cut-short">{{ train }}</b>
            <span :class="wagons === 0 ? 'problem' : 'faint'">{{ wagonCount(wagons) }}</span>
            <small class="faint"
              >{{ whenShown(deskMs) }} ·
              {{ t(`origin_${latestOrigin === 'returned' ? latestOrigin : origin}`) }}</small
            >
          </button>
        </li>
      </ol>
      <p v-if="desk.queue.length === 0" class="faint">{{ t('queueEmpty') }}</p>
      <h2 v-if="earlier.length > 0">{{ t('earlierTrains') }}</h2>
      <ol :aria-label="t('earlierTrains')">
        <li v-for="bill in earlier" :key="bill.record">
          <button
            class="line-item"
            :aria-current="openRecord === bill.record"
            @click="bills.show({ kind: 'earlier', bill })"
          >
            <b class="cut-short">{{ bill.train }}</b>
            <span class="faint">{{ wagonCount(bill.wagons) }}</span>
            <small class="faint"
              >{{ whenShown(bill.deskMs) }} ·
              {{ t(bill.wasBrought ? 'wasBrought' : 'origin_removed') }}</small
            >
          </button>
        </li>
      </ol>
      <button v-if="result?.hasMore" @click="listEarlier(earlier.at(-1)?.record)">
        {{ t('olderTrains') }}
      </button>
      <ProblemText :text="problem" />
    </div>
    <footer v-if="desk.inbox" :title="t('inboxTip')">
      <h2>{{ t('inbox') }}</h2>
      <p class="faint">{{ desk.inbox.folder }}</p>
      <ProblemText :text="desk.inbox.problem && inWords(desk.inbox.problem)" />
    </footer>
  </section>
</template>

<style scoped>
.ways-in {
  display: grid;
  grid-template: 1.8rem 1.8rem / 1fr 1fr;
  gap: 0.3rem;
}

.ways-in :deep(button) {
  padding-inline: 0.2rem;
  white-space: nowrap;
}

.lists {
  flex: 1;
}

.lists h2 {
  margin: 0.6rem 0 0.2rem;
}

ol .line-item {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  column-gap: 0.4rem;
}

b {
  font-size: 0.95rem;
  font-weight: 600;
}

small {
  grid-column: 1 / -1;
}

footer p {
  font-size: 0.78rem;
  overflow-wrap: anywhere;
}
</style>
