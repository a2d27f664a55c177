<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue'
import { isPusherAtWork, motionOf } from '../../shared/display/motion.ts'
import { useLiveTower } from '../stores/tower.ts'
import { t } from '../words.ts'

const emit = defineEmits<{ stay: [] }>()
const tower = useLiveTower()
const dialog = useTemplateRef('dialog')
const stayButton = useTemplateRef('stayButton')
/** What moves in the yard, kept up to date so that the operator can wait here for the last cut. */
const motion = computed(() => (tower.isOnDesk ? motionOf(tower.shown) : null))

function stop(): void {
  tower.send({ type: 'signal', signal: 'stop' })
  stayButton.value?.focus()
}

const quit = (): void => window.desktop?.quit()
onMounted(() => dialog.value?.showModal())
</script>

<template>
  <dialog
    ref="dialog"
    role="alertdialog"
    aria-labelledby="quit-question"
    aria-describedby="quit-why"
    @close="emit('stay')"
  >
    <strong id="quit-question">{{ t('quitQuestion') }}</strong>
    <p id="quit-why" aria-live="polite">{{ t(motion ? `quitWhile_${motion}` : 'quitAtRest') }}</p>
    <div class="row">
      <button ref="stayButton" class="chief" autofocus @click="dialog?.close()">
        {{ t('goOnWorking') }}
      </button>
      <button v-if="tower.hump && isPusherAtWork(tower.hump)" data-stops class="stop" @click="stop">
        {{ t('stopPusher') }}
      </button>
      <button class="pushed-right" @click="quit">{{ t(motion ? 'quitAnyway' : 'do_quit') }}</button>
    </div>
  </dialog>
</template>

<style scoped>
/* Low and undimmed, so that the diagram can still be watched. */
dialog {
  width: 32rem;
  margin: auto auto 3.5rem;
  padding: 1.1rem 1.3rem;
  border: 0.15rem solid var(--amber);
  border-radius: 0.4rem;
  background: var(--glass);
  box-shadow: 0 0.3rem 1.2rem #000000aa;
  color: inherit;
  font-size: 1.05rem;
  line-height: 1.4;
}

strong {
  font-size: 1.4rem;
  font-weight: 600;
}

p {
  margin: 0.4rem 0 1rem;
}

button {
  padding: 0.35rem 0.9rem;
}

.stop {
  background: #6b211b;
  font-weight: 600;
}
</style>
