<script setup lang="ts">
import { ref } from 'vue'
import { dayAndHour } from '../../../shared/audit/times.ts'
import type { WagonFind } from '../../../shared/audit/report.ts'
import { placeParams } from '../../../shared/register/describe.ts'
import { useAsking } from '../../stores/asking.ts'
import { useAudit } from '../../stores/audit.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'

const audit = useAudit()
const { result, problem, isBusy, ask } = useAsking('findWagon')
const number = ref('')

function whereTo({ wasHumped, reached }: WagonFind): string {
  return wasHumped ? reached.join(', ') || t('cut_lost') : t('notHumped')
}

function since({ left, now }: WagonFind): string {
  if (left) return `${dayAndHour(left.deskTime)} ${inWords(left.step.message)}`
  return now === undefined ? '' : t('isNow', { place: words('placeName', placeParams(now)) })
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('page_wagons')">
    <form class="row" role="search" @submit.prevent="ask({ tower: audit.tower, number })">
      <label class="field">
        {{ t('wagonNumber') }}
        <input v-model="number" maxlength="100" autocomplete="off" />
      </label>
      <button class="chief" :disabled="isBusy">{{ t('find') }}</button>
      <p class="faint">{{ t('findExplained') }}</p>
    </form>
    <ProblemText :text="problem ?? audit.opening.problem" />
    <p v-if="result?.finds.length === 0" role="status">{{ t('noWagonFound') }}</p>
    <div v-else-if="result" class="scrolls">
      <table>
        <thead class="faint">
          <tr>
            <th
              v-for="heading in [
                t('wagonNumber'),
                words('time'),
                t('columnShift'),
                words('train'),
                t('columnCut'),
                t('columnDestination'),
                words('goodsIncident'),
                t('forTrack'),
                t('reachedTrack'),
                t('sinceThen'),
              ]"
              :key="heading"
              scope="col"
            >
              {{ heading }}
            </th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="(find, index) in result.finds" :key="index">
            <th scope="row" class="digits">{{ find.wagon }}</th>
            <td class="digits">{{ dayAndHour(find.deskTime) }}</td>
            <td>{{ find.shift }} <span v-if="find.simulated" class="tag">{{ t('simulated') }}</span></td>
            <td>{{ find.train }}</td>
            <td>{{ find.number }}</td>
            <td>{{ find.destination }}</td>
            <td>{{ find.goods }}</td>
            <td>{{ find.track }}</td>
            <td :class="{ problem: find.reached.some((track) => track !== find.track) }">
              {{ whereTo(find) }}
            </td>
            <td>{{ since(find) }}</td>
            <td>
              <button :title="t('playbackTip')" @click="audit.play(find, find.shift)">
                {{ t('playback') }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
      <p v-if="result.hasMore" class="faint">{{ t('onlyNewest') }}</p>
    </div>
  </section>
</template>

<style scoped>
section {
  font-size: 0.95rem;
}

form {
  align-items: end;
  gap: 0.6rem;
}

.field {
  width: 16rem;
}

form :is(button, p) {
  height: 1.75rem;
  align-content: center;
}

table {
  width: 100%;
  border-collapse: collapse;
}

th,
td {
  padding: 0.2rem 0.8rem 0.2rem 0;
  border-bottom: 1px solid var(--panel);
  font-weight: 500;
  text-align: left;
  overflow-wrap: anywhere;
}
</style>
