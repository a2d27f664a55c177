<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue'
import { at, last } from '../../../shared/at.ts'
import {
  DESIGN_RANGES,
  designSchema,
  designYard,
  FITTINGS,
  groupName,
  idFor,
  usualHeightM,
  type Design,
} from '../../../shared/yard/design.ts'
import { designedFile, isSameYardName, type YardList } from '../../../shared/yard/office.ts'
import { DESK_KINDS, YARD_LIMITS, yardSchema, type Yard } from '../../../shared/yard/schema.ts'
import { base64Of } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { figure, inWords, t } from '../../words.ts'
import YardPreview from './YardPreview.vue'

const { from, list } = defineProps<{ from?: Design; list: YardList }>()
const emit = defineEmits<{ leave: [] }>()
const checking = useAsking('checkYard')
const adding = useAsking('addYard')

const form = reactive({
  name: from?.name ?? '',
  groups: (from?.groups ?? [8, 8]).map((tracks, group) => ({
    tracks,
    lengthM: from?.lengthsM[group] ?? from?.lengthsM.at(-1) ?? 500,
  })),
  heightM: (from?.heightM ?? '') as number | '',
  desk: from?.desk ?? 'magazines',
  equipment: from?.equipment ?? 'skateMen',
})
const opened = JSON.stringify(form)
const isChanged = computed(() => JSON.stringify(form) !== opened)
const groups = computed(
  () => designSchema.shape.groups.safeParse(form.groups.map(({ tracks }) => tracks)).data,
)
const usualM = computed(() => groups.value && usualHeightM(groups.value))
/** The picture does not wait for a name. */
const parsed = computed(() =>
  designSchema.safeParse({
    id: from?.id ?? idFor(form.name),
    name: form.name.trim() || '?',
    groups: form.groups.map(({ tracks }) => tracks),
    lengthsM: form.groups.map(({ lengthM }) => lengthM),
    heightM: form.heightM === '' ? usualM.value : form.heightM,
    desk: form.desk,
    equipment: form.equipment,
  }),
)
const fault = computed(() => {
  const field = parsed.value.error?.issues[0]?.path[0]
  if (field === 'lengthsM' || field === 'heightM')
    return t(`yardFault_${field}`, DESIGN_RANGES[field === 'heightM' ? field : 'lengthM'])
  return field === undefined
    ? null
    : t(field === 'groups' ? 'yardFault_groups' : 'yardFault_name', { most: YARD_LIMITS.tracks })
})
const yard = computed<Yard | undefined>((before) =>
  parsed.value.data ? yardSchema.parse(designYard(parsed.value.data)) : before,
)
const facts = computed(() => {
  if (!yard.value) return ''
  const { tracks, points, retarders, profile } = yard.value
  const [steep, fall] = profile
    .filter(({ fromM }) => fromM >= 0)
    .map(({ fallPerMille }) => figure(fallPerMille))
  return t('yardFacts', {
    tracks: tracks.length,
    points: points.length,
    retarders: retarders.length,
    steep: steep ?? '',
    fall: fall ?? '',
  })
})
const namesake = computed(() =>
  [...list.yards, ...list.stations].find(
    ({ id, name }) => id !== from?.id && isSameYardName(name, form.name),
  ),
)
const isSaving = ref(false)

async function fileOf(design: Design): Promise<{ fileName: string; base64: string }> {
  return { fileName: `${design.id}.json`, base64: await base64Of(new Blob([designedFile(design)])) }
}

watch(parsed, async ({ data }) => data && checking.ask(await fileOf(data)), { immediate: true })

async function save(): Promise<void> {
  const { data } = parsed.value
  if (!data || isSaving.value) return
  isSaving.value = true
  if (await adding.ask({ ...(await fileOf(data)), isNew: !from })) emit('leave')
  else isSaving.value = false
}
</script>

<template>
  <div class="yard-form">
    <form class="plate sheet scrolls" :aria-label="t('yardForm')" :inert="isSaving" @submit.prevent="save">
      <h2>{{ t('yardForm') }}</h2>
      <label class="field"
        >{{ t('yardName') }} <input v-model="form.name" maxlength="40" pattern=".*\S.*" required
      /></label>
      <div class="groups">
        <span />
        <span class="faint">{{ t('yardTracks') }}</span>
        <span class="faint">{{ t('yardLength') }}</span>
        <template v-for="(_, index) in form.groups" :key="index">
          <span>{{ t('yardGroup', { group: groupName(index) }) }}</span>
          <input
            v-model="at(form.groups, index).tracks"
            type="number"
            min="2"
            :aria-label="t('yardTracksOf', { group: groupName(index) })"
          />
          <input
            v-model="at(form.groups, index).lengthM"
            type="number"
            step="any"
            :aria-label="t('yardLengthOf', { group: groupName(index) })"
          />
        </template>
      </div>
      <div class="row">
        <button
          type="button"
          :disabled="form.groups.length === YARD_LIMITS.groups"
          @click="form.groups.push({ ...last(form.groups) })"
        >
          {{ t('addGroup') }}
        </button>
        <button type="button" :disabled="form.groups.length === 1" @click="form.groups.pop()">
          {{ t('removeGroup') }}
        </button>
      </div>
      <label class="field" :title="t('yardHeightTip')">
        {{ t('yardHeight') }}
        <input v-model="form.heightM" type="number" step="any" :placeholder="usualM ? figure(usualM) : ''" />
      </label>
      <label class="field">
        {{ t('yardDesk') }}
        <select v-model="form.desk">
          <option v-for="kind in DESK_KINDS" :key="kind" :value="kind">{{ t(`desk_${kind}`) }}</option>
        </select>
      </label>
      <label class="field">
        {{ t('yardEquipment') }}
        <select v-model="form.equipment">
          <option v-for="kind in FITTINGS" :key="kind" :value="kind">{{ t(`fitting_${kind}`) }}</option>
        </select>
      </label>
      <ProblemText :text="fault ?? adding.problem.value" />
      <p v-if="from" class="faint">{{ t('yardReplaces', { name: from.name }) }}</p>
      <p v-if="namesake" class="warning">{{ t('yardNameInUse', { name: namesake.name }) }}</p>
      <div class="row last">
        <GuardedButton v-if="isChanged" @confirm="$emit('leave')">{{ t('discardYard') }}</GuardedButton>
        <button v-else type="button" @click="$emit('leave')">{{ t('leaveYardForm') }}</button>
        <button class="chief" :disabled="fault !== null || isSaving">{{ t('saveYard') }}</button>
      </div>
    </form>
    <YardPreview v-if="yard" :class="{ stale: fault }" :yard />
    <div class="plate sheet" role="status">
      <p v-if="!fault">{{ facts }}</p>
      <template v-if="checking.result.value && !fault">
        <p v-for="(warning, index) in checking.result.value.warnings" :key="index" class="warning">
          {{ inWords(warning) }}
        </p>
        <p v-if="checking.result.value.ok && checking.result.value.warnings.length === 0">
          {{ t('yardRunsWell') }}
        </p>
      </template>
    </div>
  </div>
</template>

<style scoped>
.yard-form {
  display: grid;
  grid-template: minmax(0, 1fr) 6rem / 20rem minmax(0, 1fr);
  gap: 0.25rem;
  font-size: 0.95rem;
}

form {
  grid-row: span 2;
}

.groups {
  display: grid;
  grid-template-columns: auto 1fr 1fr;
  align-items: center;
  gap: 0.25rem 0.5rem;
  white-space: nowrap;
}

.last {
  margin-top: auto;
}

.chief {
  flex: 1;
}

.stale {
  opacity: 0.35;
}

.warning {
  color: var(--amber);
}
</style>
