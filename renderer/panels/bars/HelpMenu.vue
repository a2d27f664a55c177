<script setup lang="ts">
import DeskMenu from '../../ui/DeskMenu.vue'
import { t } from '../../words.ts'

const STEPS = ['helpTrain', 'helpStore', 'helpSwitches', 'helpSignal'] as const
const LAMPS = ['route', 'occupied', 'suspect'] as const
const KEYS = { Esc: 'helpEscape', '1–40, Enter': 'helpDigits', 'Tab, Enter': 'helpTab' } as const
</script>

<template>
  <DeskMenu :label="t('help')" side="bottom" :title="t('helpTip')">
    <div class="help">
      <h3>{{ t('helpSteps') }}</h3>
      <ol>
        <li v-for="step in STEPS" :key="step">{{ t(step) }}</li>
      </ol>
      <p>{{ t('helpShift') }}</p>
      <h3>{{ t('helpLamps') }}</h3>
      <dl>
        <template v-for="lamp in LAMPS" :key="lamp">
          <dt :class="lamp" />
          <dd>{{ t(`circuit_${lamp}`) }}</dd>
        </template>
      </dl>
      <p>{{ t('helpPoints') }}</p>
      <h3>{{ t('helpKeys') }}</h3>
      <dl>
        <template v-for="(meaning, key) in KEYS" :key>
          <dt>{{ key }}</dt>
          <dd>{{ t(meaning) }}</dd>
        </template>
      </dl>
      <p>{{ t('helpLimits') }}</p>
    </div>
  </DeskMenu>
</template>

<style scoped>
.help {
  display: grid;
  gap: 0.5rem;
  width: 27rem;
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
