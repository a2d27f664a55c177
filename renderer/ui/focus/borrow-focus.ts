import { nextTick, onMounted, onUnmounted, useTemplateRef } from 'vue'

/** For a view that covers another: the named control has the focus first, and the opener gets it back. */
export function useBorrowedFocus(refName: string): void {
  const opener = document.activeElement
  const first = useTemplateRef<HTMLElement>(refName)
  onMounted(() => first.value?.focus())
  onUnmounted(() => nextTick(() => opener instanceof HTMLElement && opener.focus()))
}
