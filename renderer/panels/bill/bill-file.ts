import { onUnmounted, ref, type Ref } from 'vue'
import { MOST_BILL_BYTES } from '../../../shared/commands.ts'
import { useTower } from '../../stores/tower.ts'

interface BillFile {
  openPicked(event: Event): Promise<void>
  /** The name of the latest file, if the system would not hand it over. */
  unreadable: Ref<string | null>
}

/** Passes a picked or dropped file to the tower, which is what reads it. */
export function useBillFile(): BillFile {
  const { send } = useTower()
  const unreadable = ref<string | null>(null)

  async function open(file: File | undefined): Promise<void> {
    if (!file) return
    try {
      // One byte too many is enough for the tower to refuse it as too large.
      const bytes = new Uint8Array(await file.slice(0, MOST_BILL_BYTES + 1).arrayBuffer())
      const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
      unreadable.value = null
      send({ type: 'loadBill', fileName: file.name, base64 })
    } catch {
      unreadable.value = file.name
    }
  }

  async function openPicked({ target }: Event): Promise<void> {
    if (!(target instanceof HTMLInputElement)) return
    await open(target.files?.[0])
    // So that the same file can be picked again, once corrected.
    target.value = ''
  }

  const openDropped = (event: DragEvent): void => void open(event.dataTransfer?.files[0])
  addEventListener('drop', openDropped)
  onUnmounted(() => removeEventListener('drop', openDropped))

  return { openPicked, unreadable }
}
