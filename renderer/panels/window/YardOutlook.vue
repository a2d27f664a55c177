<script setup lang="ts">
import { useTower } from '../../stores/tower.ts'
import LinkPanel from './LinkPanel.vue'
import TowerWindow from './TowerWindow.vue'

const { shown } = useTower()
</script>

<template>
  <LinkPanel v-if="shown.link" :link="shown.link" />
  <TowerWindow v-else :key="shown.hump?.chosen" />
</template>
