<script setup lang="ts">
import { ref } from 'vue'
import { MOST_SPOKEN_CHARS, type Command } from '../../../shared/commands.ts'
import type { Post } from '../../../shared/telephone.ts'
import { t, words } from '../../words.ts'

const { posts } = defineProps<{ posts: readonly Post[]; isAllowed: boolean }>()
const emit = defineEmits<{ order: [command: Command] }>()
const post = ref<Post>(posts.includes('yardmaster') ? 'yardmaster' : 'trainControl')
const text = ref('')

function ring(): void {
  emit('order', { type: 'ringAs', post: post.value, text: text.value })
  text.value = ''
}
</script>

<template>
  <form class="plate sheet" :aria-label="t('ringAs')" @submit.prevent="ring">
    <h2>{{ t('ringAs') }}</h2>
    <template v-if="isAllowed">
      <select v-model="post" :aria-label="t('whichPost')">
        <option v-for="each in posts" :key="each" :value="each">{{ words(`party_${each}`) }}</option>
      </select>
      <input
        v-model="text"
        :maxlength="MOST_SPOKEN_CHARS"
        :aria-label="t('whatToSay')"
        :placeholder="t('whatToSay')"
        autocomplete="off"
      />
      <button :disabled="text.trim() === ''">{{ t('ring') }}</button>
      <p class="faint">{{ t('onlyWords') }}</p>
    </template>
    <p v-else class="faint">{{ words('onlyInTraining') }}</p>
  </form>
</template>
