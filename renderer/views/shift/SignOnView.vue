<script setup lang="ts">
import { computed, defineAsyncComponent, ref, shallowRef, watch } from 'vue'
import { checkLines, inGroups } from '../../../shared/audit/describe.ts'
import { hasNews, type HandoverItem } from '../../../shared/handover.ts'
import { SHIFT_KINDS, type Handover, type Member, type ShiftKind } from '../../../shared/office.ts'
import type { Design } from '../../../shared/yard/design.ts'
import type { YardList } from '../../../shared/yard/office.ts'
import { useAsking } from '../../stores/asking.ts'
import PersonFields from '../../ui/PersonFields.vue'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'
import HandoverFacts from './HandoverFacts.vue'
import YardChoice from './YardChoice.vue'

const YardForm = defineAsyncComponent(() => import('../yards/YardForm.vue'))

const { handovers, yards, chosenYard, isNewYardAskedFor } = defineProps<{
  handovers: Record<ShiftKind, Handover>
  staff: Member[]
  yards: YardList
  chosenYard: string
  isNewYardAskedFor?: boolean
}>()
const designing = shallowRef<{ from?: Design } | null>(null)
const { ask, problem, isBusy } = useAsking('signOn')

// Whoever comes after a trainee must not work off the duty counter by oversight.
const kind = ref<ShiftKind>('duty')
const [name, pin] = [ref(''), ref('')]
const newYard = ref(isNewYardAskedFor)

const kinds = computed(() =>
  SHIFT_KINDS.map((value) => ({ value, text: words(`kind_${value}`), tip: t(`kindTip_${value}`) })),
)
const isStation = computed(() => yards.stations.some(({ id }) => id === chosenYard))
const handover = computed(() => handovers[kind.value])
const yard = computed(() => (newYard.value ? null : handover.value.yard))

/** A simulated yard that is made anew has none of the old one's wagons or faults. */
const list = computed(() => {
  const { list: whole, device } = handover.value
  const holds = ({ message }: HandoverItem): boolean => message.code === 'handWaitingTrain'
  return newYard.value && !device ? { ...whole, items: whole.items.filter(holds) } : whole
})
const hasRead = ref(false)
// What has been ticked was another list.
watch(
  () => JSON.stringify(list.value),
  () => (hasRead.value = false),
)

/** A seal is worth noting down only if the records under it are as they were written. */
const { result: check, ask: verify } = useAsking('verify')
watch(
  () => handover.value.previous?.shift,
  (shift) => {
    check.value = undefined
    if (shift) void verify({ shift })
  },
  { immediate: true },
)

const { result: warnings, ask: askWarnings } = useAsking('assessmentWarnings')
watch(
  () => [name.value, chosenYard],
  () => (name.value.trim() === '' ? (warnings.value = []) : askWarnings({ name: name.value })),
)

async function signOn(): Promise<void> {
  await ask({
    person: { name: name.value, pin: pin.value },
    kind: kind.value,
    newYard: newYard.value,
    hasReadHandover: hasRead.value,
  })
  pin.value = ''
}
</script>

<template>
  <YardForm v-if="designing" :from="designing.from" :list="yards" @leave="designing = null" />
  <div v-else class="sign-on">
    <section class="plate sheet" :aria-label="words('handover')">
      <h2>{{ words('handover') }} · {{ words(`kind_${kind}`) }}</h2>
      <HandoverFacts
        :counter="handover.counter"
        :list="handover.previous ? list : undefined"
        :changes="newYard ? undefined : handover.changes"
      />
      <div v-if="isStation" class="labelled">
        <h3>{{ t('atTheStation') }}</h3>
        <p>{{ t(yard ? 'stationGoesOn' : 'stationWillBeNew') }}</p>
      </div>
      <div v-else-if="handover.device || !yard?.train" class="labelled">
        <h3>{{ t('atTheHump') }}</h3>
        <p v-if="handover.device">{{ t('willBeLinked', { address: handover.device }) }}</p>
        <p v-if="!yard">{{ t(handover.device ? 'deskWillBeEmpty' : 'yardWillBeNew') }}</p>
        <p v-else-if="yard.train === null">{{ t('noTrainLeft', { routes: yard.routesStored }) }}</p>
      </div>
      <div class="labelled">
        <h3>{{ t('lastShift') }}</h3>
        <template v-if="handover.previous">
          <p :class="{ problem: handover.previous.wasCutOff }">
            {{
              t(handover.previous.wasCutOff ? 'lastShiftCutOff' : 'lastShiftWas', {
                shift: handover.previous.shift,
                operator: handover.previous.operator,
              })
            }}
          </p>
          <p :title="t('sealTip')">
            <span class="faint">{{ words('seal') }}</span>
            <span class="digits seal">{{ inGroups(handover.previous.seal) }}</span>
          </p>
          <ProblemText :text="check?.ok === false ? checkLines(check, words).slice(0, 2).join(' ') : null" />
        </template>
        <p v-else>{{ t('noLastShift') }}</p>
      </div>
    </section>
    <form class="plate sheet" data-foremost :aria-label="t('signOn')" @submit.prevent="signOn">
      <h2>{{ t('signOn') }}</h2>
      <YardChoice :list="yards" :chosen="chosenYard" @design="designing = { from: $event }" />
      <PersonFields v-model:name="name" v-model:pin="pin" :label="t('name')" :choices="staff" />
      <p v-if="staff.length === 0" class="faint">{{ t('noStaffYet') }}</p>
      <div class="field">
        {{ t('kindOfShift') }}
        <PositionSwitch
          class="kinds"
          :label="t('kindOfShift')"
          :positions="kinds"
          :value="kind"
          @turn="kind = $event"
        />
      </div>
      <p v-if="kind === 'duty' && warnings?.length" class="problem" role="status">
        {{ warnings.map(inWords).join(' ') }} {{ t('willBeLogged') }}
      </p>
      <label v-if="handover.yard" class="row"
        ><input v-model="newYard" type="checkbox" />
        {{ t(handover.device ? 'startWithEmptyDesk' : 'startAfresh') }}</label
      >
      <label v-if="hasNews(list)" class="row read"
        ><input v-model="hasRead" type="checkbox" /> {{ t('hasReadHandover') }}</label
      >
      <ProblemText :text="problem" />
      <button class="chief" :disabled="isBusy">{{ t('signOn') }}</button>
    </form>
  </div>
</template>

<style scoped>
.sign-on {
  display: grid;
  grid-template: minmax(24rem, auto) / 36rem 24rem;
  min-height: 0;
  place-content: center;
  gap: 0.25rem;
  font-size: 1rem;
}

.sheet {
  gap: 0.8rem;
  max-height: calc(100vh - 2.7rem);
  padding: 1.2rem 1.4rem;
  overflow-wrap: anywhere;
}

h2 {
  color: var(--engraved);
  font-size: 1rem;
}

.seal {
  display: block;
  width: 36ch;
}

.read {
  color: var(--amber);
}

.kinds {
  height: 1.9rem;
}

.chief {
  height: 2.3rem;
  margin-top: auto;
}
</style>
