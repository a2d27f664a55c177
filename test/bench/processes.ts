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

/** Returns how to ask for the percentage of the processors' time that a virtual machine's host has withheld since. */
export function watchStolenTime() {
  const read = () => readFileSync('/proc/stat', 'utf8').split(/\s+/, 9).slice(1).map(Number)
  const before = read()
  return () => {
    const ticks = read().map((each, index) => each - before[index])
    return (100 * ticks.at(-1)) / ticks.reduce((total, each) => total + each)
  }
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
