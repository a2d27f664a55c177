import { onScopeDispose } from 'vue'

/** Does `work` again and again while the calling component lasts, and never twice at once. */
export function usePolling(work: () => Promise<unknown>, everyMs: number): void {
  let timer: ReturnType<typeof setTimeout> | undefined
  let isOver = false
  const again = async (): Promise<void> => {
    await work()
    if (!isOver) timer = setTimeout(() => void again(), everyMs)
  }
  void again()
  onScopeDispose(() => {
    isOver = true
    clearTimeout(timer)
  })
}
