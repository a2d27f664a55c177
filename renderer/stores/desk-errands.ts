import { defineStore } from 'pinia'
import { watch } from 'vue'
import { role } from '../link.ts'
import { useBills, type PickedFile } from './bills.ts'
import { useDraft } from './draft.ts'
import { useViews } from './views.ts'

type Errand = { chart: number | null } | { unread: PickedFile } | { bill: number | undefined }

/** The bill's own window has no room for the charts or the editor, so it has the desk show them. */
export const useDeskErrands = defineStore('desk errands', () => {
  const views = useViews()
  const bills = useBills()
  const editor = useDraft()
  const channel = new BroadcastChannel('desk errands')
  const send = (errand: Errand): void => channel.postMessage(errand)

  async function run(errand: Errand): Promise<void> {
    if ('chart' in errand) views.showCharts(errand.chart)
    else if ('unread' in errand) await bills.preview(errand.unread)
    else if (errand.bill !== undefined && (await bills.edit(errand.bill))) bills.comeForward()
  }

  if (role === 'desk') channel.onmessage = ({ data }: MessageEvent<Errand>) => void run(data)
  else {
    watch(
      () => views.chosen,
      (view) => {
        if (view === 'charts') send({ chart: views.chartedCut })
        if (view === 'bills' && bills.open?.kind === 'draft') send({ bill: editor.opened?.version })
        views.chosen = 'desk'
      },
    )
    watch(
      () => bills.unread,
      (files) => {
        for (const unread of files) {
          send({ unread })
          bills.forget(unread)
        }
      },
    )
  }
  return {}
})
