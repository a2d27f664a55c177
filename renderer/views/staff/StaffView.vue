<script setup lang="ts">
import { computed, ref } from 'vue'
import { dayAndHour } from '../../../shared/audit/times.ts'
import type { StaffChange } from '../../../shared/audit/report.ts'
import type { Office } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { t, words } from '../../words.ts'
import MemberForm from './MemberForm.vue'

const { office } = defineProps<{ office: Office }>()
const { result: changes, problem, ask } = useAsking('staffChanges')
const picked = ref<string | null>(null)
/** A new form for each person, and after each change, so that no PIN is left standing in it, and no role that another page has changed. */
const formsShown = ref(0)
const member = computed(() => office.staff.find(({ name }) => name === picked.value))

function pick(name: string | null): void {
  picked.value = name
  formsShown.value++
}

function describe({ what, pin, by, knownBy }: StaffChange): string {
  const done =
    what === 'removed' || what === 'wrongPin'
      ? t(`staff_${what}`)
      : `${words(`role_${what}`)}, ${t(`pin_${pin}`)}`
  return by && knownBy ? `${done}. ${t('byWhom', { name: by, knownBy: words(`knownBy_${knownBy}`) })}.` : done
}

void ask({})
</script>

<template>
  <div class="staff">
    <template v-if="office.desk">
      <section class="plate sheet" :aria-label="t('staffList')">
        <h2>{{ t('staffList') }}</h2>
        <p v-if="office.staff.length === 0">{{ t('staffEmpty') }}</p>
        <ul v-arrows class="scrolls">
          <li v-for="{ name, role, hasPin } in office.staff" :key="name">
            <button class="line-item row" :aria-current="name === picked" @click="pick(name)">
              <b class="cut-short">{{ name }}</b>
              <span class="pushed-right">{{ words(`role_${role}`) }}</span>
              <span class="pin faint">{{ t(hasPin ? 'hasPin' : 'hasNoPin') }}</span>
            </button>
          </li>
        </ul>
        <button v-if="member" @click="pick(null)">{{ t('addPerson') }}</button>
      </section>
      <MemberForm
        :key="`${formsShown} ${member?.role}`"
        :member
        :staff="office.staff"
        @tried="ask({})"
        @done="pick(null)"
      />
    </template>
    <section class="plate sheet history" :aria-label="t('staffHistory')">
      <h2>{{ t('staffHistory') }}</h2>
      <ProblemText :text="problem" />
      <p v-if="changes?.length === 0" class="faint">{{ t('noStaffChanges') }}</p>
      <ol v-scroll-stop class="scrolls">
        <li v-for="change in changes" :key="change.record" :class="{ problem: change.what === 'wrongPin' }">
          <time class="digits faint">{{ dayAndHour(change.time) }}</time>
          <span><b>{{ change.name }}</b>: {{ describe(change) }}</span>
        </li>
      </ol>
    </section>
  </div>
</template>

<style scoped>
.staff {
  display: flex;
  gap: 0.25rem;
  min-height: 0;
  font-size: 0.95rem;
}

.staff > * {
  flex: 0 0 24rem;
}

.staff > .history {
  flex: 1;
}

b {
  font-weight: 600;
}

.pin {
  flex: 0 0 6rem;
  text-align: right;
}

ol li {
  display: grid;
  grid-template-columns: max-content 1fr;
  align-items: baseline;
  gap: 0.7rem;
  padding: 0.15rem 0;
  overflow-wrap: anywhere;
}
</style>
