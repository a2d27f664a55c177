/** Quick work says nothing. */
const QUIET_MS = 1000
const PERCENT_STEP = { terminal: 1, file: 10 }

/** Shows on standard error how far `work` has come: on one line at a terminal, and a line at a time elsewhere. */
export async function withProgress<Result>(
  what: string,
  work: (progress: (share: number) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process
  const step = stderr.isTTY ? PERCENT_STEP.terminal : PERCENT_STEP.file
  const startedMs = performance.now()
  let shown = -1
  try {
    return await work((share) => {
      const percent = Math.floor((share * 100) / step) * step
      if (percent <= shown || performance.now() - startedMs < QUIET_MS) return
      shown = percent
      stderr.write(stderr.isTTY ? `\r${what}: ${percent} %` : `${what}: ${percent} %\n`)
    })
  } finally {
    if (stderr.isTTY && shown >= 0) stderr.write('\n')
  }
}
