<script setup lang="ts">
import { reactive, ref, watch } from 'vue'
import { inGroups } from '../../../shared/audit/describe.ts'
import { dayAndHour } from '../../../shared/audit/times.ts'
import { SILENT_AFTER_DAYS, type TowersPage } from '../../../shared/audit/towers.ts'
import { MOST_NAME_CHARS, type Person } from '../../../shared/office.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { useAudit } from '../../stores/audit.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'

const { tower, person } = defineProps<{ tower: TowersPage['towers'][number]; person: Person }>()
const audit = useAudit()
const [naming, sending] = [useAsking('nameTower'), useAsking('reviewFile')]
const isNaming = ref(false)
const form = reactive<{ name: string; days: number | '' }>({ name: '', days: '' })
watch(isNaming, () => Object.assign(form, { name: tower.name, days: tower.silentAfterDays ?? '' }))

async function rename(): Promise<void> {
  if (await naming.ask({ tower: tower.id, name: form.name, silentAfterDays: form.days || null, person }))
    isNaming.value = false
}

async function send(): Promise<void> {
  if ((await sending.ask({ tower: tower.id })) && sending.result.value) saveFile(sending.result.value)
}

function showShifts(): void {
  audit.turnTo(tower.id)
  audit.page = 'shifts'
}
</script>

<template>
  <li :class="{ troubled: tower.isSilent || tower.problem }" :aria-label="tower.name">
    <div class="row">
      <b class="cut-short">{{ tower.name }}</b>
      <button
        v-if="tower.unsent > 0"
        class="chief pushed-right"
        :title="t('sendReviewsTip')"
        :disabled="sending.isBusy.value"
        @click="send"
      >
        {{ t('sendReviews', { count: tower.unsent }) }}
      </button>
      <button :class="{ 'pushed-right': tower.unsent === 0 }" @click="showShifts">
        {{ t('page_shifts') }}
      </button>
      <DeskMenu v-model:open="isNaming" :label="t('nameTowerMenu')" side="bottom">
        <form @submit.prevent="rename">
          <label class="field"
            >{{ t('towerName') }} <input v-model="form.name" :maxlength="MOST_NAME_CHARS" required
          /></label>
          <label class="field"
            >{{ t('silentAfter') }}
            <input v-model="form.days" type="number" min="1" :max="SILENT_AFTER_DAYS.most"
          /></label>
          <ProblemText :text="naming.problem.value" />
          <button class="chief" :disabled="naming.isBusy.value">{{ t('saveTower') }}</button>
        </form>
      </DeskMenu>
    </div>
    <ProblemText :text="tower.problem ? inWords(tower.problem) : sending.problem.value" />
    <p v-if="tower.isSilent" class="problem">
      {{ words('towerSilent', { name: tower.name, time: dayAndHour(tower.latest) }) }}
    </p>
    <p class="faint" :title="`${words('seal')} ${inGroups(tower.seal)}`">
      {{
        t('towerUpTo', {
          record: tower.record,
          latest: dayAndHour(tower.latest),
          collected: dayAndHour(tower.collected),
          file: tower.file,
        })
      }}
    </p>
    <p v-if="tower.unsent > 0 && sending.result.value" role="status">{{ t('reviewsSaved') }}</p>
  </li>
</template>

<style scoped>
b {
  font-size: 1.1rem;
}

form {
  display: grid;
  gap: 0.6rem;
  width: 20rem;
}
</style>
