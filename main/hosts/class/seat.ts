import { parentPort, workerData } from 'node:worker_threads'
import type { SeatPlan, ToSeat } from '../../training/class/seat-words.ts'
import { SeatDesk } from '../../workstation/seat-desk.ts'

// What the thread of a class's seat runs. Any failure ends the thread, and its host starts another.

const desk = new SeatDesk(workerData as SeatPlan, (word) => parentPort?.postMessage(word))

void desk.open().then(() =>
  parentPort?.on('message', (word: ToSeat) => {
    if (!('end' in word)) return void desk.hear(word)
    desk.end()
    Atomics.store(word.end, 0, 1)
    Atomics.notify(word.end, 0)
    process.exit()
  }),
)
