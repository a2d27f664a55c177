<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import { ENCODINGS, type ReadOptions } from '../../../shared/bills/schemas.ts'
import { useAsking } from '../../stores/asking.ts'
import { useBills, type PickedFile } from '../../stores/bills.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { inWords, t } from '../../words.ts'
import { columnChoices } from './column-choices.ts'
import { sizeShown } from './shown.ts'
import TrainDrawing from './TrainDrawing.vue'

const { file } = defineProps<{ file: PickedFile }>()
const bills = useBills()
const { ask, result, problem, isBusy } = useAsking('previewBill')
const options = ref<ReadOptions>(file.options ?? {})
const body = useTemplateRef('body')

watch(
  () => file,
  () => ([options.value, result.value] = [file.options ?? {}, undefined]),
  { flush: 'sync' },
)
watch(options, () => ask({ fileName: file.fileName, base64: file.base64, options: options.value }), {
  immediate: true,
})

const seen = computed(() => result.value?.seen)
const columns = computed(() => options.value.columns ?? seen.value?.table?.columns ?? [])
const problemLine = computed(() =>
  result.value?.ok === false ? result.value.problem.params.line : undefined,
)
watchPostEffect(
  () => problemLine.value && body.value?.querySelector('.astray')?.scrollIntoView({ block: 'center' }),
)

function valueOf({ target }: Event): string {
  return target instanceof HTMLSelectElement ? target.value : ''
}

function setColumn(place: number, event: Event): void {
  options.value = {
    ...options.value,
    columns: columns.value.map((name, each) => (each === place ? valueOf(event) : name)),
  }
}

async function accept(): Promise<void> {
  const picked = file
  const { fileName, base64, after } = picked
  if (await bills.add({ type: 'receiveBill', fileName, base64, after, options: options.value }))
    bills.forget(picked)
}

function close(): void {
  bills.forget(file)
  void bills.show(file.after ? { kind: 'draft' } : null)
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('preview')">
    <header class="row bill-tools">
      <h2 class="bill-title cut-short">{{ file.fileName }}</h2>
      <span v-if="seen?.form" class="tag">{{ t(`form_${seen.form}`) }}</span>
      <span v-if="result?.ok">{{ sizeShown(result.bill.cuts) }}</span>
      <span class="pushed-right" />
      <label v-if="seen?.parts" class="row">
        {{ t('filePart') }}
        <select :value="seen.parts.chosen" @change="options = { part: Number(valueOf($event)) }">
          <option v-for="(name, index) in seen.parts.names" :key="index" :value="index + 1">
            {{ name }}
          </option>
        </select>
      </label>
      <label v-if="seen?.encoding" class="row">
        {{ t('fileEncoding') }}
        <select :value="seen.encoding" @change="options = { ...options, encoding: valueOf($event) }">
          <option
            v-for="name in new Set([seen.encoding, ...ENCODINGS])"
            :key="name"
            :disabled="name.includes('+')"
          >
            {{ name }}
          </option>
        </select>
      </label>
      <button @click="close">{{ t(file.after ? 'backToBill' : 'discardFile') }}</button>
      <button
        class="chief"
        :disabled="!result?.ok || isBusy"
        :title="file.after ? t('readAnewTip') : undefined"
        @click="accept"
      >
        {{ t(file.after ? 'readAnew' : 'addToQueue') }}
      </button>
    </header>
    <p v-if="file.isEdited" class="warnings">{{ t('readAnewReplaces') }}</p>
    <ProblemText :text="problem ?? (result?.ok === false ? inWords(result.problem) : null)" />
    <ul v-scroll-stop v-if="result?.ok && result.bill.warnings.length > 0" class="scrolls warnings">
      <li v-for="(warning, index) in result.bill.warnings" :key="index">{{ inWords(warning) }}</li>
    </ul>
    <TrainDrawing v-if="result?.ok" :cuts="result.bill.cuts" />
    <template v-if="seen?.table">
      <p class="faint">{{ t('mapExplained') }}</p>
      <div v-scroll-stop class="ledger">
        <table>
          <thead>
            <tr>
              <th class="figure" scope="col">{{ t('fileLine') }}</th>
              <th scope="col">{{ t('readAs') }}</th>
              <th v-for="(name, place) in columns" :key="place" scope="col">
                <select
                  :value="name"
                  :class="{ unused: name === '' }"
                  :aria-label="t('columnNumber', { number: place + 1 })"
                  @change="setColumn(place, $event)"
                >
                  <option v-for="{ value, text } in columnChoices(name)" :key="value" :value>
                    {{ text }}
                  </option>
                </select>
              </th>
            </tr>
          </thead>
          <tbody ref="body">
            <tr
              v-for="{ line, cells, role } in seen.table.lines"
              :key="line"
              :class="{
                astray: line === problemLine,
                doubted: role === 'note' && line !== problemLine,
                strong: role === 'heading',
              }"
            >
              <th class="figure" scope="row">{{ line }}</th>
              <td>{{ role && line !== problemLine ? t(`role_${role}`) : '' }}</td>
              <td
                v-for="(cell, place) in cells"
                :key="place"
                :colspan="cells.length === 1 ? columns.length : 1"
              >
                {{ cell }}
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </template>
  </section>
</template>

<style scoped>
h2 {
  max-width: 18rem;
}

.warnings {
  flex: none;
  max-height: 5.5rem;
  color: var(--amber);
}

thead select {
  width: 100%;
  min-width: 6.5rem;
  margin-block: 0.2rem;
}

.unused {
  background: none;
  color: var(--ink);
}
</style>
