<script setup lang="ts">
import { computed, onMounted, onUnmounted } from 'vue'
import { isOutdatedBy } from '../../../shared/link/field-link.ts'
import type { Notice } from '../../../shared/indications.ts'
import { useDesk } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { goToHinted, HINT_KEY } from '../../ui/hinted.ts'
import KeyCap from '../../ui/KeyCap.vue'
import { useShownHint } from '../../ui/shown-hint.ts'
import { t } from '../../words.ts'
import { gravestAlarm } from './gravest.ts'
import NoticeText from './NoticeText.vue'
import TypedEntry from './TypedEntry.vue'

const tower = useDesk()
const { shown } = tower
const hint = useShownHint()

/** Until the operator acts, lesser news does not push an alarm or a refusal off the line. */
const notice = computed(() => {
  const link = 'link' in shown ? shown.link : undefined
  const newestFirst = shown.notices
    .filter(({ message }) => !link || !isOutdatedBy(link, message.code))
    .reverse()
  const fresh = newestFirst.filter(({ id }) => id > tower.actedAfterNotice)
  return (
    gravestAlarm(fresh, shown.alarms) ??
    fresh.find(({ severity }) => severity !== 'info') ??
    // A refusal or a warning that the operator has acted on may no longer be true.
    newestFirst.slice(0, 1).find(({ severity }) => severity === 'info' || severity === 'alarm')
  )
})

/** An alarm stays bright until it is acknowledged, whatever else the operator does. */
const isPast = ({ id, message }: Notice): boolean =>
  id <= tower.actedAfterNotice &&
  !shown.alarms?.some((alarm) => !alarm.acknowledged && alarm.message.code === message.code)

onMounted(() => addEventListener('keydown', goToHinted))
onUnmounted(() => removeEventListener('keydown', goToHinted))
</script>

<template>
  <footer>
    <p class="row hint" role="status" :aria-label="t('nextStep')">
      <b>{{ t('nextStep') }}</b>
      <span>{{ hint.text }}</span>
      <KeyCap v-if="hint.control" class="pushed-right" :name="HINT_KEY" :title="t('hintKeyTip')" />
    </p>
    <div class="row news">
      <TypedEntry class="entry" />
      <p role="alert" :aria-label="t('latestMessage')">
        <NoticeText v-if="notice" :notice :is-past="isPast(notice)" />
      </p>
      <DeskMenu class="pushed-right" :label="t('messages')" :title="t('messagesTip')">
        <ol class="history">
          <li v-for="each in [...shown.notices].reverse()" :key="each.id"><NoticeText :notice="each" /></li>
          <li v-if="shown.notices.length === 0">{{ t('noMessages') }}</li>
        </ol>
      </DeskMenu>
    </div>
  </footer>
</template>

<style scoped>
footer {
  display: grid;
  grid-template: 100% / 35fr 48fr;
  gap: 0.25rem;
  font-size: 0.92rem;
  line-height: 1.1;
  text-wrap: pretty;
}

footer > * {
  min-width: 0;
  padding: 0 0.35rem 0 0.5rem;
  overflow: hidden;
  border-radius: 0.25rem;
  background: var(--glass);
}

.hint {
  gap: 0.6rem;
  color: var(--guide);
}

b {
  padding: 0.15rem 0.35rem;
  border-radius: 0.15rem;
  background: var(--guide);
  color: var(--ink);
  font-size: 0.7rem;
  font-weight: 600;
  text-transform: uppercase;
}

.news {
  gap: 0;
}

.entry {
  flex: none;
  align-self: stretch;
}

.entry:not(:empty) {
  margin-left: -0.5rem;
}

.history {
  display: grid;
  gap: 0.35rem;
  width: 38rem;
  user-select: text;
}
</style>
