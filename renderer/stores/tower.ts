import { defineStore } from 'pinia'
import { computed, markRaw, ref, shallowReactive } from 'vue'
import type { Command } from '../../shared/commands.ts'
import { HEARTBEAT_MS, type Indications, type Notice } from '../../shared/indications.ts'
import type { TowerLink } from '../../shared/link.ts'
import { layOut } from '../../shared/yard/layout.ts'

const SILENCE_MS = 3 * HEARTBEAT_MS

/** A new display takes up the news from where the last one was lost. */
function lastNoticeSeen(notices: readonly Notice[]): number {
  return Math.max(0, ...notices.map(({ id, message }) => (message.code === 'displayLost' ? id - 1 : 0)))
}

/** The tower's latest indications, and the way to it. The desk has no state of the yard besides. */
export const useTower = defineStore('tower', () => {
  /** Empty until the first update, which is whole. Nothing that reads it is mounted before. */
  const shown = shallowReactive({} as Indications)
  const hasHeard = ref(false)
  const isLost = ref(false)
  /** The newest notice there was when the operator last did something. */
  const actedAfterNotice = ref(0)
  const layout = computed(() => markRaw(layOut(shown.yard)))
  let link: TowerLink | undefined

  const lose = (): void => void (isLost.value = true)

  function connect(to: TowerLink): void {
    link = to
    let silence = setTimeout(lose, SILENCE_MS)
    link.watch((update) => {
      Object.assign(shown, update)
      if (update.yard) actedAfterNotice.value = lastNoticeSeen(shown.notices)
      hasHeard.value = true
      isLost.value = false
      clearTimeout(silence)
      silence = setTimeout(lose, SILENCE_MS)
    }, lose)
  }

  /** A refusal needs no handling here: it comes back as a notice. */
  function send(command: Command): void {
    if (!hasHeard.value) return
    actedAfterNotice.value = shown.notices.at(-1)?.id ?? 0
    link?.command(command).catch(lose)
  }

  return { shown, layout, hasHeard, isLost, actedAfterNotice, connect, send }
})
