<script setup lang="ts">
import { onMounted, onUnmounted, useTemplateRef } from 'vue'
import { SHORTCUTS } from '../../../shared/display/shortcuts.ts'
import { role } from '../../link.ts'
import { openSidePage } from '../../side-windows.ts'
import { useYardView } from '../../stores/register.ts'
import { useLiveTower } from '../../stores/tower.ts'
import KeyCap from '../../ui/KeyCap.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t, words } from '../../words.ts'
import RegisterChoice from './RegisterChoice.vue'
import { useShownRegister } from './shown-register.ts'
import { usePaper } from './use-paper.ts'

const SEARCH_KEY = '/'

defineProps<{ isSearchHinted: boolean }>()
defineEmits<{ submit: [] }>()
const tower = useLiveTower()
const view = useYardView()
const { isLive, picture } = useShownRegister()
const { save, problem, isBusy } = usePaper()
const field = useTemplateRef('field')

function toSearch(event: KeyboardEvent): void {
  const isTyping =
    event.target instanceof Element &&
    event.target.matches('input:not([type=checkbox], [type=range]), select, textarea')
  if (event.key !== SEARCH_KEY || isTyping) return
  event.preventDefault()
  field.value?.select()
  field.value?.focus()
}
onMounted(() => addEventListener('keydown', toSearch))
onUnmounted(() => removeEventListener('keydown', toSearch))
</script>

<template>
  <section class="plate row tools" :aria-label="t('yardTools')">
    <form class="row" role="search" @submit.prevent="$emit('submit')">
      <input
        ref="field"
        v-model="view.search"
        type="search"
        maxlength="100"
        autocomplete="off"
        :class="{ hinted: isSearchHinted }"
        :aria-label="t('searchWagons')"
        :placeholder="t('searchWagonsBy')"
        @input="view.opened = null"
      />
      <KeyCap :name="SEARCH_KEY" :title="t('searchKeyTip')" />
    </form>
    <RegisterChoice v-model="view.choice" />
    <span v-if="picture?.isSimulated && picture.shift !== null" class="tag">{{ t('simulated') }}</span>
    <ProblemText class="cut-short" :text="problem" />
    <span class="pushed-right" />
    <button v-if="isLive && !tower.hump?.exercise" :title="t('takeStockTip')" @click="view.opened = 'stock'">
      {{ t('takeStock') }}
    </button>
    <button :disabled="isBusy" :title="t('trackListTip')" @click="save('tracks')">
      {{ words('trackListTitle') }}
    </button>
    <button
      v-for="form in ['csv', 'xlsx'] as const"
      :key="form"
      :disabled="isBusy"
      :title="t('exportRegisterTip')"
      @click="save(form)"
    >
      {{ form.toUpperCase() }}
    </button>
    <button v-if="role === 'desk'" class="row" :title="t('do_yard')" @click="openSidePage('yard')">
      {{ t('ownWindow') }} <KeyCap :name="SHORTCUTS.yard" />
    </button>
  </section>
</template>

<style scoped>
.tools {
  padding: 0 0.4rem 0 0.25rem;
  white-space: nowrap;
}

input {
  width: 16rem;
  height: 1.5rem;
  padding-block: 0;
}

.tools > button,
.tools > :deep(.positions) {
  flex: none;
  height: 1.5rem;
  padding-block: 0;
}
</style>
