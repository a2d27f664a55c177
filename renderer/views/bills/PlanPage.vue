<script setup lang="ts">
import { withDestination } from '../../../shared/bills/plan.ts'
import { MOST_CELL_CHARS } from '../../../shared/bills/schemas.ts'
import { tidyText } from '../../../shared/bills/text.ts'
import { useBills } from '../../stores/bills.ts'
import { t, words } from '../../words.ts'

const USES = ['outOfUse', 'shed'] as const
const bills = useBills()

function add(track: number, { target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return
  const name = tidyText(target.value)
  target.value = ''
  if (name !== '') void bills.changePlan((plan) => withDestination(plan, name, track))
}

function toggle(use: (typeof USES)[number], track: number): void {
  void bills.changePlan((plan) => {
    const others = plan[use].filter((each) => each !== track)
    return {
      ...plan,
      [use]: others.length < plan[use].length ? others : [...others, track].sort((a, b) => a - b),
    }
  })
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('page_plan')">
    <p>{{ t('planExplained') }}</p>
    <div class="ledger">
      <table>
        <thead>
          <tr>
            <th class="figure" scope="col">{{ words('listTrack') }}</th>
            <th class="figure" scope="col">{{ t('columnFree') }}</th>
            <th v-for="use in USES" :key="use" scope="col" :title="t(`useTip_${use}`)">
              {{ t(`use_${use}`) }}
            </th>
            <th class="names" scope="col">{{ t('destinations') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ number, freeM, closed } in bills.tracks" :key="number" :class="{ doubted: closed }">
            <th class="figure strong" scope="row">{{ number }}</th>
            <td class="figure">{{ freeM ?? '?' }}</td>
            <td v-for="use in USES" :key="use" class="tick">
              <input
                type="checkbox"
                :checked="bills.plan[use].includes(number)"
                :aria-label="`${t(`use_${use}`)}: ${t('track', { track: number })}`"
                @change="toggle(use, number)"
              />
            </td>
            <td>
              <div class="row">
                <button
                  v-for="{ name } in bills.plan.destinations.filter(({ track }) => track === number)"
                  :key="name"
                  :aria-label="t('dropDestination', { destination: name })"
                  :title="t('dropDestination', { destination: name })"
                  @click="bills.changePlan((plan) => withDestination(plan, name, null))"
                >
                  {{ name }} ×
                </button>
                <input
                  class="adding"
                  :maxlength="MOST_CELL_CHARS"
                  :placeholder="t('addDestination')"
                  :aria-label="`${t('addDestination')}: ${t('track', { track: number })}`"
                  @change="add(number, $event)"
                />
              </div>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.names {
  width: 78%;
}

.ledger .tick {
  text-align: center;
}

.tick input {
  vertical-align: middle;
  accent-color: var(--ink);
}

.row {
  flex-wrap: wrap;
  gap: 0.1rem 0.3rem;
}

button,
.adding {
  padding-block: 0;
}

.adding {
  border-color: transparent;
  background: none;
  color: var(--ink);
}

.adding::placeholder {
  color: #555b50;
}

.adding:is(:focus, :hover) {
  border-color: var(--ink);
  outline: none;
  background: var(--white);
}
</style>
