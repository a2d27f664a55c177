import { readdirSync, readFileSync } from 'node:fs'

const TICKS_PER_S = 100

function allProcesses() {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ').map(Number)
      return /^\d+$/.test(pid) ? { pid: Number(pid), parent: fields[1], ticks: fields[11] + fields[12] } : []
    } catch {
      // Not a process, or one that has just ended.
      return []
    }
  })
}

function below(parent, all = allProcesses()) {
  return all.filter((each) => each.parent === parent).flatMap((each) => [each, ...below(each.pid, all)])
}

/** The processor time of every process that this one has started, and of theirs. Linux only. */
export function childrenCpuS() {
  return below(process.pid).reduce((total, { ticks }) => total + ticks, 0) / TICKS_PER_S
}

/** What a process and all below it have resident. A page that several of them share is counted once. */
export function familyMemoryMb(pid) {
  const family = [pid, ...below(pid).map((each) => each.pid)]
  return family.reduce((total, each) => total + (memoryMb(each, 'Pss', 'smaps_rollup') ?? 0), 0)
}

/** `VmHWM` is the most that the process has had resident; `RssAnon` is what it has now, less its program files. */
export function memoryMb(pid, field, file = 'status') {
  const [, kilobytes] =
    new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/${file}`, 'utf8')) ?? []
  // A process that has ended, but has not been waited for, has no memory to show.
  return kilobytes && (kilobytes * 1024) / 1e6
}

/** Given to Node's `--import`, it has a program print its peak resident size as it ends, in kB. */
export const REPORT_PEAK = `data:text/javascript,import fs from "fs"; process.on("exit", () => console.log(fs.readFileSync("/proc/self/status", "utf8").split("VmHWM:")[1].trim()))`
