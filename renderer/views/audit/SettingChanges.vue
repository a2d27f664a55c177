<script setup lang="ts">
import { watch } from 'vue'
import { dayAndHour } from '../../../shared/audit/times.ts'
import { settingText } from '../../../shared/audit/period-tables.ts'
import { useAsking } from '../../stores/asking.ts'
import FactList from '../../ui/FactList.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { words } from '../../words.ts'

const { tower } = defineProps<{ tower?: string }>()
const { ask, result: changes, problem } = useAsking('settingChanges')
watch(
  () => tower,
  () => ask({ tower }),
  { immediate: true },
)
</script>

<template>
  <section class="plate sheet" :aria-label="words('table_settings')">
    <h2>{{ words('table_settings') }}</h2>
    <ProblemText :text="problem" />
    <p v-if="changes?.length === 0" class="faint">{{ words('nothing') }}</p>
    <div v-else-if="changes" v-scroll-stop class="scrolls">
      <FactList
        :facts="
          changes.map((each) => [
            dayAndHour(each.time),
            `${settingText(each, words)} (${each.by ?? words('foundByProgram')})`,
          ])
        "
      />
    </div>
  </section>
</template>
