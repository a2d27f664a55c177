<script setup lang="ts">
import { computed } from 'vue'
import {
  ENLARGE_KEY,
  NUMBERED_VIEWS,
  PAGE_SHORTCUTS,
  SHORTCUTS,
  type Shortcut,
} from '../../../shared/display/shortcuts.ts'
import { openSidePage } from '../../side-windows.ts'
import { useProgram } from '../../stores/program.ts'
import { useLiveTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { t, type Label } from '../../words.ts'

const STEPS = {
  magazines: ['helpStore', 'helpSwitches', 'helpSignal'],
  plugBoard: ['helpPlug', 'helpSwitches', 'helpSignal'],
  levers: ['helpLevers', 'helpAsk', 'helpFollow'],
} as const
const PLANT_STEPS = {
  litDiagram: ['helpLayPoints', 'helpDwarfs', 'helpMain'],
  pushButtons: ['helpToggles', 'helpPush', 'helpOrders'],
} as const
const LAMPS = ['route', 'occupied', 'suspect'] as const

const COMMAND_KEY = navigator.userAgent.includes('Macintosh') ? 'Cmd' : 'Ctrl'

const program = useProgram()
const tower = useLiveTower()
const desk = computed(() => tower.hump?.yard.desk.kind ?? 'magazines')
const views = useViews()
const plant = computed(() =>
  tower.isOnDesk && (!tower.hump || views.showsJunction) ? tower.shown.yard.plant : undefined,
)
const steps = computed((): readonly Label[] =>
  plant.value
    ? PLANT_STEPS[plant.value.panel]
    : [tower.hump?.link ? 'helpBill' : 'helpTrain', ...STEPS[desk.value]],
)
/** One that has a second button, where there is any. */
const example = computed(
  () =>
    (plant.value?.signals.find(({ departure, callOn }) => departure ?? callOn) ?? plant.value?.signals[0])
      ?.id,
)
const keys = computed((): Record<string, Label> => ({
  ...((tower.hump || !plant.value) && { Esc: 'helpEscape' }),
  ...(tower.hump?.plant && { J: 'helpJunction' }),
  ...(plant.value
    ? {
        [`${example.value}, Enter`]: 'helpTypeLever',
        [`${example.value}+, Enter`]: `helpPlus_${plant.value.panel}`,
        [`${example.value}-, Enter`]: 'helpMinus',
      }
    : { '1–40, Enter': desk.value === 'magazines' ? 'helpDigits' : `digits_${desk.value}` }),
  'Tab, Enter': 'helpTab',
  F2: 'helpRinged',
  'F6, Shift+F6': 'helpPanels',
  [ENLARGE_KEY]: 'helpEnlarge',
}))
const shortcuts = window.desktop ? (Object.keys(SHORTCUTS) as Shortcut[]) : PAGE_SHORTCUTS
const programKeys: Record<string, Label> = {
  ...Object.fromEntries(
    shortcuts.map((each) => [SHORTCUTS[each].replace('CmdOrCtrl', COMMAND_KEY), `do_${each}` as const]),
  ),
  ...(window.desktop && { [`${COMMAND_KEY}+1–${NUMBERED_VIEWS.length}`]: 'do_views' }),
}
</script>

<template>
  <DeskMenu v-model:open="program.showsHelp" :label="t('help')" side="bottom" :title="t('helpTip')">
    <div class="columns">
      <div class="help">
        <h3>{{ t(plant ? 'helpTrainThrough' : 'helpSteps') }}</h3>
        <ol>
          <li v-for="step in steps" :key="step">{{ t(step) }}</li>
        </ol>
        <p>{{ t('helpShift') }}</p>
        <h3>{{ t('helpLamps') }}</h3>
        <p v-if="plant">{{ t(`helpLamps_${plant.panel}`) }}</p>
        <template v-else>
          <dl>
            <template v-for="lamp in LAMPS" :key="lamp">
              <dt :class="lamp" />
              <dd>{{ t(`circuit_${lamp}`) }}</dd>
            </template>
          </dl>
          <p v-if="desk === 'levers'">{{ t('leverTip') }}</p>
          <p v-else>{{ t('helpPoints') }}</p>
        </template>
        <p>{{ t('helpLimits') }}</p>
        <button @click="openSidePage('manual')">{{ t('do_manual') }}</button>
      </div>
      <div class="help">
        <template v-for="(list, heading) in { helpKeys: keys, programKeys }" :key="heading">
          <h3>{{ t(heading) }}</h3>
          <dl>
            <template v-for="(meaning, key) in list" :key>
              <dt>{{ key }}</dt>
              <dd>{{ t(meaning) }}</dd>
            </template>
          </dl>
        </template>
      </div>
    </div>
  </DeskMenu>
</template>

<style scoped>
.columns {
  display: flex;
  gap: 1.5rem;
}

button {
  justify-self: start;
}

.help {
  display: grid;
  align-content: start;
  gap: 0.5rem;
  width: 25rem;
  font-size: 0.9rem;
  line-height: 1.35;
}

ol {
  padding-left: 1.1rem;
  list-style: decimal;
}

dl {
  display: grid;
  grid-template-columns: 4.6rem 1fr;
  align-items: center;
  gap: 0.15rem 0.8rem;
}

dt {
  font-weight: 600;
}

.route {
  border-top: 0.16rem solid var(--white);
}

.occupied {
  border-top: 0.42rem solid var(--red);
}

.suspect {
  border-top: 0.42rem dotted var(--red);
}
</style>
