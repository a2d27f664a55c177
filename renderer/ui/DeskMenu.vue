<script setup lang="ts">
import { PopoverClose, PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { shallowRef } from 'vue'
import { t } from '../words.ts'

defineOptions({ inheritAttrs: false })
const { side = 'top' } = defineProps<{
  label: string
  side?: 'top' | 'bottom' | 'right'
  count?: number
  isAbovePanel?: boolean
}>()
/** A large menu opens above its whole panel, so that it never hides the stop button beside that. */
const panel = shallowRef<Element>()
const isOpen = defineModel<boolean>('open', { default: false })

/** A form begins at the field marked `data-first`, or else at its first. Other menus begin at Close, where a second Enter does no harm. */
function focusFirstField(event: Event): void {
  const menu = event.target instanceof Element ? event.target : null
  const field = menu?.querySelector('[data-first]') ?? menu?.querySelector('input, select, textarea')
  if (!(field instanceof HTMLElement)) return
  event.preventDefault()
  field.focus({ preventScroll: true })
}
</script>

<template>
  <PopoverRoot v-model:open="isOpen">
    <PopoverTrigger v-bind="$attrs" @click.capture="panel = $event.currentTarget.closest('.plate')">
      {{ label }} <b v-if="count" class="menu-count">{{ count }}</b>
    </PopoverTrigger>
    <PopoverPortal to="#menus">
      <PopoverContent
        class="menu"
        :reference="isAbovePanel ? panel : undefined"
        :side
        align="end"
        :side-offset="8"
        :collision-padding="8"
        @open-auto-focus="focusFirstField"
      >
        <header class="row">
          <h2>{{ label }}</h2>
          <PopoverClose class="pushed-right" :aria-label="t('close')">{{ t('close') }}</PopoverClose>
        </header>
        <slot />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style>
.menu {
  z-index: 2;
  display: grid;
  gap: 0.6rem;
  max-height: var(--reka-popover-content-available-height);
  padding: 0.7rem;
  overflow: auto;
  border: 1px solid var(--rim);
  border-radius: 0.3rem;
  background: #3a443e;
  box-shadow: 0 0.3rem 1.2rem #000000aa;
}

.menu-count {
  padding: 0 0.35rem;
  border-radius: 0.6rem;
  background: var(--amber);
  color: var(--ink);
  font-weight: 600;
}
</style>
