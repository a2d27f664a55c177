<script setup lang="ts">
import TrainTable from '../../panels/plant/TrainTable.vue'
import { providePlant } from '../../panels/plant/use-plant.ts'
import { t } from '../../words.ts'

providePlant()
</script>

<template>
  <section class="plate sheet">
    <h2>{{ t('trainList') }}</h2>
    <TrainTable class="table" />
  </section>
</template>

<style scoped>
.table {
  height: 8rem;
}
</style>
