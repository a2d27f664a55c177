<script setup lang="ts">
import type { Heading } from '../../../../shared/plant/schema.ts'
import { signOf, type Signal } from '../../../../shared/plant/track-plan.ts'
import { t } from '../../../words.ts'
import PlantDiagram from '../PlantDiagram.vue'
import { usePlant } from '../use-plant.ts'
import SignalPost from './SignalPost.vue'

interface Post {
  atM: number
  row: number
  facing: Heading
  signals: Signal[]
  distants: Signal[]
}

const { layout, plan } = usePlant()
const posts = new Map<string, Post>()

function postAt(atM: number, { joint: { row }, facing }: Signal): Post {
  const key = `${atM} ${row} ${facing}`
  const post = posts.get(key) ?? { atM, row, facing, signals: [], distants: [] }
  posts.set(key, post)
  return post
}

for (const signal of layout.signals) {
  postAt(signal.atM, signal).signals.push(signal)
  if (signal.distantM)
    postAt(signal.atM - signOf(signal.facing) * signal.distantM, signal).distants.push(signal)
}
</script>

<template>
  <section class="plate" :aria-label="t('litDiagram')">
    <h2 :title="t('litDiagramTip')">{{ t('litDiagram') }}</h2>
    <PlantDiagram class="tracks">
      <SignalPost
        v-for="[key, post] in posts"
        :key
        :style="plan.styleAt(post)"
        :facing="post.facing"
        :signals="post.signals"
        :distants="post.distants"
      />
    </PlantDiagram>
  </section>
</template>

<style scoped>
section {
  display: grid;
  padding: 0.2rem 0.7rem;
}

h2 {
  position: absolute;
  bottom: 0.45rem;
  left: 0.6rem;
}
</style>
