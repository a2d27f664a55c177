<script setup lang="ts">
import { computed, watch } from 'vue'
import { hasHump, type Site } from '../../../shared/site.ts'
import { t } from '../../words.ts'
import { happeningsAt, type FormEvent, type Happening } from './events.ts'

const { site, trains } = defineProps<{ number: number; site: Site; trains: string[] }>()
const event = defineModel<FormEvent>({ required: true })
defineEmits<{ remove: [] }>()

const happenings = computed(() => happeningsAt(site))
const kinds = hasHump(site) ? (['start', 'after', 'cut'] as const) : (['start', 'after', 'train'] as const)
const happeningOf = (action: string): Happening | undefined =>
  happenings.value.find(({ places }) => places.some((each) => each.action === action))
const firstOf = (happening?: Happening): string => happening?.places[0]?.action ?? ''
const writtenText = computed(() =>
  Object.values(event.value.written ?? {})
    .flat()
    .join(', '),
)

function addChoice(): void {
  const { actions } = event.value
  actions.push(
    firstOf(happenings.value.find((each) => !actions.some((action) => happeningOf(action) === each))) ||
      firstOf(happenings.value[0]),
  )
}

// A train that has been taken out of the exercise cannot be waited for.
watch(
  () => [event.value.trigger.kind, ...trains],
  () => {
    const { trigger } = event.value
    const known = hasHump(site)
      ? trains.length > 1
        ? trains.map((_, place) => String(place + 1))
        : ['']
      : trains
    if (!known.includes(trigger.train)) trigger.train = known[0] ?? ''
  },
  { immediate: true },
)
</script>

<template>
  <div class="event" role="group" :aria-label="t('draftEvent', { number })">
    <div class="row">
      <b class="digits">{{ number }}</b>
      <span v-if="event.written" class="written">{{ t('writtenByHand', { text: writtenText }) }}</span>
      <template v-else>
        <select v-model="event.trigger.kind" :aria-label="t('eventWhen')">
          <option v-for="kind in kinds" :key="kind" :value="kind">{{ t(`when_${kind}`) }}</option>
        </select>
        <input
          v-if="event.trigger.kind === 'after'"
          v-model="event.trigger.seconds"
          type="number"
          min="0"
          max="14400"
          required
          :aria-label="t('eventSeconds')"
        />
        <select
          v-else-if="event.trigger.kind === 'train'"
          v-model="event.trigger.train"
          :aria-label="t('draftTrains')"
        >
          <option v-for="train in trains" :key="train">{{ train }}</option>
        </select>
      </template>
      <button type="button" class="pushed-right" @click="$emit('remove')">{{ t('removeIt') }}</button>
    </div>
    <div v-if="!event.written && event.trigger.kind === 'cut'" class="row more">
      <label class="row"
        >{{ t('eventFirstCut') }}
        <input v-model="event.trigger.firstCut" type="number" min="1" max="200" required
      /></label>
      <label class="row"
        >{{ t('eventLastCut') }}
        <input v-model="event.trigger.lastCut" type="number" :min="event.trigger.firstCut" max="200"
      /></label>
      <label v-if="trains.length > 1" class="row">
        {{ t('eventOfTrain') }}
        <select v-model="event.trigger.train">
          <option v-for="place in trains.length" :key="place" :value="String(place)">{{ place }}</option>
        </select>
      </label>
    </div>
    <div v-for="(action, index) in event.actions" :key="index" class="row more">
      <span v-if="index > 0" class="faint">{{ t('orElse') }}</span>
      <select
        :value="firstOf(happeningOf(action))"
        :aria-label="t('eventWhat')"
        @change="event.actions[index] = ($event.target as HTMLSelectElement).value"
      >
        <option v-for="happening in happenings" :key="happening.name" :value="firstOf(happening)">
          {{ happening.name }}
        </option>
      </select>
      <select
        v-if="happeningOf(action)?.places[0]?.place"
        v-model="event.actions[index]"
        :aria-label="t('eventWhere')"
      >
        <option v-for="each in happeningOf(action)?.places" :key="each.action" :value="each.action">
          {{ each.place }}
        </option>
      </select>
      <button
        v-if="index > 0"
        type="button"
        :aria-label="`${t('removeIt')}: ${happeningOf(action)?.name}`"
        @click="event.actions.splice(index, 1)"
      >
        ×
      </button>
      <button v-else type="button" :title="t('addChoiceTip')" @click="addChoice">{{ t('addChoice') }}</button>
    </div>
  </div>
</template>

<style scoped>
.event {
  display: grid;
  gap: 0.3rem;
  padding: 0.4rem;
  border-radius: 0.2rem;
  background: #303934;
}

.more {
  flex-wrap: wrap;
  padding-left: 1rem;
}

input {
  width: 4rem;
}

select {
  min-width: 0;
}

.written {
  overflow-wrap: anywhere;
}
</style>
