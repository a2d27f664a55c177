<script setup lang="ts">
import { speakerOf } from '../../../shared/audit/describe.ts'
import type { Utterance } from '../../../shared/telephone.ts'
import { inWords, t, words } from '../../words.ts'

/** In a call it is plain who is at the other end. */
defineProps<{ line: Utterance; isInCall?: boolean }>()
</script>

<template>
  <span :class="line.by">
    <b v-if="!isInCall"
      >{{ speakerOf({ ...line, by: line.by === 'instructor' ? 'post' : line.by }, words) }}:
    </b>
    <b v-else-if="line.by === 'operator'">{{ t('you') }}: </b>{{ inWords(line.message) }}
  </span>
</template>

<style scoped>
span {
  color: var(--white);
  overflow-wrap: anywhere;
}

b,
.operator,
.desk {
  color: var(--faint);
}

b {
  font-weight: 600;
}
</style>
