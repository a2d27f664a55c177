<script setup lang="ts">
import { ref } from 'vue'
import { directoryAt, MOST_EXTENSION } from '../../../shared/telephone.ts'
import { useDesk } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t, words } from '../../words.ts'

const { shown, send } = useDesk()
const books = {
  extensions: directoryAt(shown.yard).filter(({ number }) => number <= MOST_EXTENSION),
  exchange: directoryAt(shown.yard).filter(({ number }) => number > MOST_EXTENSION),
}
const hinted = useHinted()
const isOpen = ref(false)
const typed = ref<number | ''>('')

function dial(number: number): void {
  send({ type: 'dial', number })
  isOpen.value = false
  typed.value = ''
}
</script>

<template>
  <DeskMenu
    is-above-panel
    v-model:open="isOpen"
    :class="{ hinted: !isOpen && shown.hint.control?.startsWith('dial:') }"
    :label="t('dial')"
    :title="t('dialTip')"
  >
    <form class="row" @submit.prevent="typed && dial(typed)">
      <input
        v-model="typed"
        type="number"
        min="1"
        max="9999"
        required
        :aria-label="t('number')"
        :placeholder="t('number')"
      />
      <button class="chief">{{ t('ring') }}</button>
    </form>
    <div v-for="(entries, book) in books" :key="book" class="labelled">
      <h3>{{ t(`book_${book}`) }}</h3>
      <button
        v-for="{ number, post } in entries"
        :key="number"
        class="line-item"
        :class="hinted(`dial:${number}`)"
        @click="dial(number)"
      >
        <span class="digits">{{ number }}</span> {{ words(`party_${post}`) }}
      </button>
    </div>
  </DeskMenu>
</template>

<style scoped>
input {
  width: 9rem;
}

.digits {
  display: inline-block;
  width: 2.2rem;
}
</style>
