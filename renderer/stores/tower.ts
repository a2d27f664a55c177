import { defineStore } from 'pinia'
import { computed, inject, ref, shallowReactive, shallowRef, type InjectionKey } from 'vue'
import type { Answer, Command } from '../../shared/commands.ts'
import {
  HEARTBEAT_MS,
  isAtHump,
  type Indications,
  type Notice,
  type Shown,
} from '../../shared/indications.ts'
import type { TowerLink } from '../../shared/display/tower-link.ts'
import { say } from '../../shared/message.ts'
import type { Office, Reply, Request, Unexplained } from '../../shared/office.ts'
import { MOST_SEAT_FRAME_BYTES } from '../../shared/training/class.ts'
import type { Layout } from '../../shared/yard/layout.ts'
import { layoutOf } from '../diagram/layouts.ts'
import { role } from '../link.ts'

const SILENCE_MS = 3 * HEARTBEAT_MS

/** What the desk's panels show, and where their commands go. */
export interface Desk {
  readonly shown: Shown
  /** The newest notice there was when the operator last did something. */
  readonly actedAfterNotice: number
  readonly unexplained: Unexplained[]
  send(command: Command): void
  /** For a command that is chosen by the lamps. `choose` is called once they show all earlier commands. */
  sendInTurn(choose: () => Command): void
}

/** Playback provides a desk of its own to the panels inside it. */
export const RECORDED_DESK: InjectionKey<Desk> = Symbol('recorded desk')

/** For what every desk has. */
export function useDesk(): Desk {
  return inject(RECORDED_DESK, null) ?? useLiveTower()
}

/** For the panels that only a hump has. */
export function useTower(): Pick<Desk, 'send' | 'sendInTurn'> & { shown: Indications; layout: Layout } {
  const { shown, send, sendInTurn } = useDesk()
  if (!isAtHump(shown)) throw new Error('This desk has no hump.')
  return { shown, send, sendInTurn, layout: layoutOf(shown.yard) }
}

/** A new display takes up the news from where the last one was lost. */
function lastNoticeSeen(notices: readonly Notice[]): number {
  return Math.max(0, ...notices.map(({ id, message }) => (message.code === 'displayLost' ? id - 1 : 0)))
}

/** The tower's latest indications, and the way to it. The desk has no state of the yard besides. */
export const useLiveTower = defineStore('tower', () => {
  /** Empty until a shift's first update, which is whole. Nothing that reads it is mounted before. */
  const shown = shallowReactive({} as Shown)
  /** Null until the tower has been heard. */
  const office = shallowRef<Office | null>(null)
  const isLost = ref(false)
  /** Counts the times that the link has been broken. */
  const connections = ref(0)
  const actedAfterNotice = ref(0)
  const hasDesk = computed(() => role !== 'audit' && office.value?.desk != null)
  /** Someone is signed on, and this display has their desk. */
  const isOnDesk = computed(() => hasDesk.value && office.value?.desk?.shift != null)
  /** The indications, while this display has a desk and it is a hump's. Otherwise null. */
  const hump = computed(() => (isOnDesk.value && isAtHump(shown) ? shown : null))
  /** Only at a trainee's seat in a class. */
  const seat = computed(() => office.value?.seat ?? null)
  const unexplained = computed(() => office.value?.desk?.unexplained ?? [])
  let link: TowerLink | undefined
  /** The tower sends what a command has changed ahead of its answer. */
  let allAnswered: Promise<unknown> = Promise.resolve()
  let turn = Promise.resolve()

  const lose = (): void => void (isLost.value = true)

  function connect(to: TowerLink): void {
    link = to
    let silence = setTimeout(lose, SILENCE_MS)
    link.watch(
      ({ office: news, ...update }) => {
        // A shift's first update is whole, and another desk has other parts.
        if (update.yard)
          for (const part of Object.keys(shown)) if (!(part in update)) Reflect.deleteProperty(shown, part)
        Object.assign(shown, update)
        if (news) office.value = news
        if (update.yard) actedAfterNotice.value = lastNoticeSeen(shown.notices)
        isLost.value = false
        clearTimeout(silence)
        silence = setTimeout(lose, SILENCE_MS)
      },
      () => (lose(), connections.value++),
    )
  }

  /** A refusal needs no handling here: it comes back as a notice. */
  function send(command: Command): void {
    void order(command)
  }

  /** Sends a command, for a view that has no message line. Null if the tower cannot be reached. */
  async function order(command: Command): Promise<Answer | null> {
    if (!isOnDesk.value) return null
    actedAfterNotice.value = shown.notices.at(-1)?.id ?? 0
    const answering = link?.command(command).catch(lose)
    allAnswered = allAnswered.then(() => answering)
    return (await answering) ?? null
  }

  function sendInTurn(choose: () => Command): void {
    const { id } = shown.shift
    turn = turn.then(async () => {
      await allAnswered
      if (shown.shift.id === id) send(choose())
    })
  }

  /** Null if the tower cannot be reached. */
  async function ask(request: Request): Promise<Reply | null> {
    // A seat that sent a file would lose its connection.
    if (
      seat.value &&
      new Blob([JSON.stringify({ id: Date.now(), ask: request })]).size > MOST_SEAT_FRAME_BYTES
    )
      return { ok: false, reason: say('notAtSeat'), text: '' }
    // A copy, since Vue's proxies cannot cross to Electron's main process.
    return (await link?.ask(JSON.parse(JSON.stringify(request)) as Request).catch(lose)) ?? null
  }

  return {
    shown,
    hump,
    office,
    hasDesk,
    isOnDesk,
    unexplained,
    isLost,
    connections,
    seat,
    actedAfterNotice,
    connect,
    send,
    sendInTurn,
    order,
    ask,
  }
})
