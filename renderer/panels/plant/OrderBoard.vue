<script setup lang="ts">
import { computed } from 'vue'
import { ORDER_FORMS, type OrderForm } from '../../../shared/plant/commands.ts'
import { useDesk } from '../../stores/tower.ts'
import { useHinted } from '../../ui/hinted.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { t } from '../../words.ts'

const { board } = defineProps<{ board: string; form: OrderForm }>()
const { send } = useDesk()
const hinted = useHinted()
const positions = computed(() =>
  ORDER_FORMS.map((value) => ({
    value,
    text: value === 0 ? t('noOrders') : String(value),
    tip: t(`orderTip_${value}`),
    ...hinted(`board:${board}:${value}`),
  })),
)
</script>

<template>
  <div class="labelled">
    <h3>{{ t('orderBoard', { name: board }) }}</h3>
    <PositionSwitch
      :class="`form-${form}`"
      :label="t('orderBoard', { name: board })"
      :positions
      :value="form"
      @turn="send({ type: 'setBoard', board, form: $event })"
    />
  </div>
</template>

<style scoped>
/* The chosen position has the colour that the board shows. */
.positions {
  --ivory: var(--white);
  height: 1.6rem;
}

.form-19 {
  --ivory: var(--amber);
}

.form-31 {
  --ivory: var(--red);
}
</style>
