<script setup lang="ts">
import { computed, ref, shallowRef, watchEffect } from 'vue'
import { RATES, type Command } from '../../../shared/commands.ts'
import type { Message } from '../../../shared/message.ts'
import type { Office } from '../../../shared/office.ts'
import { postsAt } from '../../../shared/telephone.ts'
import type { DraftSource } from '../../../shared/training/draft.ts'
import CallLog from '../../panels/telephone/CallLog.vue'
import TowerWindow from '../../panels/window/TowerWindow.vue'
import { useLiveTower } from '../../stores/tower.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import ProblemText from '../../ui/ProblemText.vue'
import ShiftTags from '../../ui/ShiftTags.vue'
import { inLanguage, inWords, t } from '../../words.ts'
import ExerciseEditor from '../authoring/ExerciseEditor.vue'
import CollectionForm from './CollectionForm.vue'
import FaultsForm from './FaultsForm.vue'
import InstructorGate from './InstructorGate.vue'
import LockButton from './LockButton.vue'
import PlantOverview from './PlantOverview.vue'
import RingForm from './RingForm.vue'
import SituationsForm from './SituationsForm.vue'
import TrafficForm from './TrafficForm.vue'
import WeatherForm from './WeatherForm.vue'
import { faultsIn } from './fault-choices.ts'

defineProps<{ office: Office }>()
const tower = useLiveTower()
const { shown } = tower
const drafting = shallowRef<DraftSource | null>(null)
const refusal = ref<Message | null>(null)
const rates = computed(() =>
  RATES.map((value) => ({ value, text: value === 0 ? t('pause') : `${value}×`, tip: t('rate') })),
)
const standstill = computed(() =>
  shown.exercise?.isWaiting ? t('clockWaitsForTrainee') : shown.clock.rate === 0 ? t('clockIsPaused') : '',
)
watchEffect(() => (document.title = `Rangertorn · ${t('instructor')}`))

async function order(command: Command): Promise<void> {
  const answer = await tower.order(command)
  refusal.value = answer && !answer.accepted ? answer.reason : null
}
</script>

<template>
  <main>
    <InstructorGate>
      <ExerciseEditor v-if="drafting" class="wide editor" :from="drafting" @leave="drafting = null" />
      <template v-else>
        <header class="row">
          <h1>{{ t('instructor') }}</h1>
          <template v-if="tower.isOnDesk">
            <span class="cut-short">{{
              t('shift', { id: shown.shift.id, operator: shown.shift.operator })
            }}</span>
            <ShiftTags :shift="shown.shift" />
            <PositionSwitch
              class="pushed-right"
              :label="t('rate')"
              :positions="rates"
              :value="shown.clock.rate"
              @turn="order({ type: 'setRate', rate: $event })"
            />
          </template>
          <LockButton />
        </header>
        <template v-if="tower.isOnDesk">
          <p v-if="shown.exercise" class="wide faint">
            <b>{{ inLanguage(shown.exercise.title) }}.</b>
            {{
              shown.exercise.step
                ? inLanguage(shown.exercise.step.text)
                : t(shown.exercise.isExam ? 'examIsAlone' : 'helpIsNoted')
            }}
          </p>
          <TowerWindow
            v-if="tower.hump"
            :key="`${shown.shift.id} ${tower.hump.hump?.chosen}`"
            class="wide window"
            sees-through-fog
          />
          <PlantOverview v-else :key="`plant ${shown.shift.id}`" class="wide" />
          <p class="wide problem standstill" role="status">{{ standstill }}</p>
          <ProblemText class="wide" :text="refusal && inWords(refusal)" />
          <FaultsForm :key="shown.shift.id" :site="shown.yard" :present="faultsIn(shown)" @order="order" />
          <div :key="`forms ${shown.shift.id}`" class="column">
            <WeatherForm v-if="tower.hump" :weather="shown.shift.weather" @order="order" />
            <TrafficForm
              v-if="shown.yard.plant && shown.plant"
              :timetable="shown.yard.plant.timetable"
              :runs="shown.plant.hasTimetable"
              @order="order"
            />
            <CollectionForm v-if="tower.hump?.connections" :yard="tower.hump.yard" @order="order" />
            <RingForm
              :posts="postsAt(shown.yard)"
              :is-allowed="shown.shift.kind === 'training'"
              @order="order"
            />
          </div>
        </template>
        <p v-else class="plate sheet wide">{{ t('nobodyAtDesk') }}</p>
        <SituationsForm
          v-if="office.training"
          :situations="office.training.situations"
          :office
          @draft="drafting = $event"
        />
        <section v-if="tower.isOnDesk" class="plate sheet">
          <h2>{{ t('callLog') }}</h2>
          <CallLog class="calls" />
        </section>
      </template>
    </InstructorGate>
  </main>
</template>

<style scoped>
main {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(max(21rem, 40%), 1fr));
  gap: 0.3rem;
  padding: 0.4rem;
}

header,
.wide {
  grid-column: 1 / -1;
}

header {
  gap: 0.7rem;
  white-space: nowrap;
}

h1 {
  font-size: 1.1rem;
  font-weight: 600;
}

.editor {
  height: calc(100vh - 0.8rem);
}

.positions {
  height: 1.7rem;
}

.window {
  height: 8rem;
}

.column {
  display: grid;
  gap: 0.3rem;
}

.calls {
  max-height: 11rem;
}

/* The line comes and goes as the trainee works, and must not move the buttons below it. */
.standstill {
  min-height: 1.3em;
}
</style>
