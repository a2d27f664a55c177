<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { INPUT_TABLES, OUTPUT_TABLES } from '../../../shared/link/device-tables.ts'
import { OUTPUT_TEST_MS, type LinkIndication, type LiveWire } from '../../../shared/link/field-link.ts'
import type { Message } from '../../../shared/message.ts'
import { useAsking } from '../../stores/asking.ts'
import { usePolling } from '../../stores/polling.ts'
import { useLiveTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import LinkState from '../../ui/LinkState.vue'
import { inWords, t } from '../../words.ts'
import WireTable from './WireTable.vue'

const LOOKS_EVERY_MS = 200

const { link } = defineProps<{ link: LinkIndication }>()
const tower = useLiveTower()
const views = useViews()
const { ask, result: live } = useAsking('liveWires')
const search = ref('')
const onlyChanged = ref(false)
const allowsTests = ref(false)
const refusal = shallowRef<Message | null>(null)
const searchField = useTemplateRef('searchField')

const wires = computed(() => {
  const wanted = search.value.trim().toLowerCase().split(/\s+/)
  return (live.value?.wires ?? [])
    .map((wire) => ({ ...wire, text: inWords(wire.meaning), detection: detectionAt(wire) }))
    .filter(({ address, reference, tag, text, changes }) => {
      const all = `${tag} ${text}`.toLowerCase()
      // A number alone may be an address. Beside a word it names a thing, and "point 7" is not point 17.
      const numbers = [
        ...(tag.match(/\d+/g) ?? []),
        ...(wanted.length === 1 ? [String(address), reference] : []),
      ]
      const has = (word: string): boolean =>
        /^\d+$/.test(word) ? numbers.includes(word) : hasWhole(all, word)
      return (changes > 0 || !onlyChanged.value) && wanted.every(has)
    })
})
const hasNewAlarm = computed(() => tower.shown.alarms?.some(({ acknowledged }) => !acknowledged))
const hindrance = computed(() => (link.cause ? null : (live.value?.obstacle ?? refusal.value)))

/** A point's inputs are far down the other table, so its output's row tells what they show. */
function detectionAt({ tag, meaning }: LiveWire): { text: string; isAsOrdered: boolean } | undefined {
  if (link.state === 'down' || !tag.startsWith('pointToMinus') || !tower.hump) return undefined
  const { yard, points } = tower.hump
  const { detected, ordered } = points[yard.points.findIndex(({ id }) => id === meaning.params.point)] ?? {}
  if (!detected) return { text: t('detectedNowhere'), isAsOrdered: false }
  const isAsOrdered = detected === ordered
  return { text: t(isAsOrdered ? 'detectedAsOrdered' : 'detectedOtherwise', { lie: detected }), isAsOrdered }
}

/** "R1" is not in "R12". */
function hasWhole(text: string, word: string): boolean {
  return /\d$/.test(word)
    ? text
        .split(word)
        .slice(1)
        .some((rest) => !/^\d/.test(rest))
    : text.includes(word)
}

async function test(tag: string, value: number): Promise<void> {
  const answer = await tower.order({ type: 'testOutput', tag, value })
  refusal.value = answer && !answer.accepted ? answer.reason : null
}

const endTest = (): void => tower.send({ type: 'signal', signal: 'stop' })
watch(allowsTests, (isAllowed) => !isAllowed && link.tested && endTest())

usePolling(() => ask({}), LOOKS_EVERY_MS)
onMounted(() => searchField.value?.focus())
</script>

<template>
  <section class="commissioning" :aria-label="t('commissioning')">
    <header class="plate sheet">
      <div class="row">
        <h2>{{ t('commissioning') }}</h2>
        <LinkState :link />
        <span v-if="link.scanMs !== undefined && live?.longestScanMs" class="faint"
          >({{ t('longestScan', { ms: live.longestScanMs }) }})</span
        >
        <label class="row pushed-right">
          {{ t('findWire') }}
          <input ref="searchField" v-model="search" type="search" :placeholder="t('findWireForm')" />
        </label>
        <label class="row"><input v-model="onlyChanged" type="checkbox" />{{ t('onlyChangedWires') }}</label>
        <button :disabled="!hasNewAlarm" @click="tower.send({ type: 'acknowledge' })">
          {{ t('acknowledge') }}
        </button>
        <button @click="views.chosen = 'desk'">{{ t('backToDesk') }}</button>
      </div>
      <p v-if="link.cause" class="problem" role="alert">{{ inWords(link.cause) }}</p>
    </header>

    <section class="plate sheet" :aria-label="t('deviceInputs')">
      <h3>{{ t('deviceInputs') }}</h3>
      <WireTable v-if="live" :label="t('deviceInputs')" :tables="INPUT_TABLES" :wires />
    </section>

    <section class="plate sheet" :aria-label="t('deviceOutputs')">
      <h3>{{ t('deviceOutputs') }}</h3>
      <label class="row"><input v-model="allowsTests" type="checkbox" />{{ t('allowTests') }}</label>
      <p class="faint">{{ t('testsExplained', { seconds: OUTPUT_TEST_MS / 1000 }) }}</p>
      <div class="row news">
        <p role="status" :class="link.tested ? 'testing' : 'problem'">
          <template v-if="link.tested">{{ t('outputUnderTest', { ...link.tested }) }}</template>
          <template v-if="hindrance"> {{ inWords(hindrance) }}</template>
        </p>
        <button v-if="link.tested" class="chief" data-stops @click="endTest">
          {{ t('endOutputTest') }}
        </button>
      </div>
      <WireTable
        v-if="live"
        :label="t('deviceOutputs')"
        :tables="OUTPUT_TABLES"
        :wires
        :tests="allowsTests && !live.obstacle ? 'allowed' : 'barred'"
        :tested="link.tested?.tag"
        @test="test"
      />
    </section>
  </section>
</template>

<style scoped>
.commissioning {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
  gap: 0.25rem;
}

header {
  grid-column: 1 / -1;
}

header > .row {
  gap: 0.8rem;
  white-space: nowrap;
}

h2 {
  color: var(--white);
  font-size: 1.1rem;
}

/* The line keeps its height, so that no button moves under the pointer when a test begins. */
.news {
  flex: none;
  height: 2.3rem;
}

.news > button {
  flex: none;
}

.testing {
  color: var(--amber);
  font-weight: 600;
}
</style>
