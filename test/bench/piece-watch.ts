import { isMainThread } from 'node:worker_threads'

// Loaded into a tower. On SIGUSR2 it tells the most processor time that one turn of the event loop has taken since the last.

if (isMainThread) {
  let [before, longestMs] = [process.threadCpuUsage(), 0]
  setInterval(() => {
    const { user, system } = process.threadCpuUsage(before)
    before = process.threadCpuUsage()
    longestMs = Math.max(longestMs, (user + system) / 1000)
  }, 1).unref()
  process.on('SIGUSR2', () => {
    console.error(`longest ${longestMs}`)
    longestMs = 0
  })
}
