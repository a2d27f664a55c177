<script setup lang="ts">
import { ref } from 'vue'
import { collectedText } from '../../../shared/audit/describe-collected.ts'
import type { AuditDesk, Collected } from '../../../shared/audit/towers.ts'
import type { Person } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import { useLiveTower } from '../../stores/tower.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'
import FolderField from '../settings/FolderField.vue'

const { desk, person } = defineProps<{ desk: AuditDesk; person: Person }>()
const live = useLiveTower()
const [collecting, watching] = [useAsking('collect'), useAsking('watchFolder')]
const checksAll = ref(false)
const path = ref<string | null>(null)

function collect(): void {
  if (!path.value || collecting.isBusy.value) return
  watching.forget()
  collecting.forget()
  void collecting.ask({ path: path.value, checksAll: checksAll.value, person })
}

function textOf(each: Collected): string {
  const { tower, problem } = each
  const name = desk.towers.find(({ id }) => id === tower)?.name ?? ''
  return problem ? inWords(problem) : collectedText(each, name, words)
}
</script>

<template>
  <form class="plate sheet" :aria-label="t('collectHeading')" @submit.prevent="collect">
    <h2>{{ t('collectHeading') }}</h2>
    <FolderField v-model="path" :label="t('collectPath')" usual="" />
    <label class="row"><input v-model="checksAll" type="checkbox" /> {{ t('checkAllAgain') }}</label>
    <div class="row">
      <button class="chief" :disabled="!path || collecting.isBusy.value">{{ t('collectNow') }}</button>
      <button
        type="button"
        :title="t('watchFolderTip')"
        :disabled="!path || path === desk.watchedFolder"
        @click="watching.ask({ folder: path, person })"
      >
        {{ t('watchFolder') }}
      </button>
      <template v-if="live.office?.progress.collectLog !== undefined">
        <progress :aria-label="t('collectHeading')" :value="live.office.progress.collectLog" />
        <button type="button" @click="live.ask({ type: 'cancel', job: 'collectLog' })">
          {{ t('stopWork') }}
        </button>
      </template>
    </div>
    <div v-if="desk.watchedFolder" class="row">
      <span>{{ t('isWatching', { folder: desk.watchedFolder }) }}</span>
      <button type="button" class="pushed-right" @click="watching.ask({ folder: null, person })">
        {{ t('stopWatching') }}
      </button>
    </div>
    <ProblemText :text="watching.problem.value ?? collecting.problem.value" />
    <div v-scroll-stop class="scrolls" role="status">
      <p v-for="each in collecting.result.value" :key="each.file" :class="{ problem: each.problem }">
        {{ textOf(each) }}
      </p>
      <p v-for="(each, index) in desk.watchProblems" :key="index" class="problem">{{ inWords(each) }}</p>
    </div>
  </form>
</template>

<style scoped>
form {
  gap: 0.5rem;
}

progress {
  flex: 1;
}
</style>
