<script setup lang="ts">
import { at } from '../../../../shared/at.ts'
import { isProceed, type SignalIndication } from '../../../../shared/plant/indications.ts'
import type { Heading } from '../../../../shared/plant/schema.ts'
import type { Signal } from '../../../../shared/plant/track-plan.ts'
import DeskLamp from '../../../ui/instruments/DeskLamp.vue'
import SignalHead from '../../../ui/instruments/SignalHead.vue'
import { t } from '../../../words.ts'
import HeldMark from '../HeldMark.vue'
import { useHandles } from '../use-handles.ts'
import { usePlant } from '../use-plant.ts'

/** The signals that stand together, and the main signals whose distants stand with them. */
defineProps<{ facing: Heading; signals: Signal[]; distants: Signal[] }>()
const { machine } = usePlant()
const { ofSignal, asMark } = useHandles()

const stateOf = ({ index }: Signal): SignalIndication => at(machine.value.signals, index)
const distantLabel = (signal: Signal): string =>
  t(isProceed(stateOf(signal).aspect) ? 'distantGo' : 'distantStop', { name: signal.id })
</script>

<template>
  <div class="post" :class="facing">
    <HeldMark :signals="signals.map(({ id }) => id)" />
    <i
      v-for="signal in distants"
      :key="signal.id"
      :class="{ go: isProceed(stateOf(signal).aspect), dead: !machine.powerOn }"
      role="img"
      :aria-label="distantLabel(signal)"
      :title="distantLabel(signal)"
    />
    <span v-for="signal in signals" :key="signal.id" class="signal" v-bind="asMark(ofSignal(signal))">
      <DeskLamp
        v-if="signal.departure"
        :state="stateOf(signal).departure ? 'steady' : 'dark'"
        colour="white"
        >{{ stateOf(signal).departure ? 'A' : '' }}</DeskLamp
      >
      <b :class="{ failed: stateOf(signal).failed }">{{ signal.id }}</b>
      <SignalHead
        :is-dwarf="signal.kind === 'dwarf'"
        :aspect="machine.powerOn && !stateOf(signal).failed ? stateOf(signal).aspect : null"
      />
    </span>
  </div>
</template>

<style scoped>
/* It stands on the driver's left, and reaches back from the joint that it guards. */
.post,
.signal {
  display: flex;
  flex-direction: var(--toward);
  align-items: center;
}

.post {
  position: absolute;
  gap: 0.15rem;
  height: 1.05rem;
}

.east {
  --toward: row;
  translate: -100% calc(-100% - 0.36rem);
}

.west {
  --toward: row-reverse;
  translate: 0 0.36rem;
}

.signal {
  gap: 0.1rem;
  border-radius: 0.2rem;
}

b {
  font-size: 0.76rem;
  font-weight: 600;
}

.failed {
  padding-inline: 0.1rem;
  background: var(--amber);
  color: var(--ink);
}

.lamp {
  border-radius: 0.1rem;
  font-size: 0.72rem;
  font-weight: 600;
  line-height: 0.7rem;
}

i {
  width: 0.6rem;
  height: 0.6rem;
  margin-inline: 0.12rem;
  border: 0.11rem solid var(--glass);
  background: #b58a35;
  rotate: 45deg;
}

.post > .go {
  border-radius: 50%;
  background: var(--green);
  scale: 1.2;
}

.post > .dead {
  background: var(--key);
}
</style>
