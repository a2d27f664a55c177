import { expect, test } from 'vitest'
import { openDesk } from '../../main/shift/open-desk.ts'
import { Shift } from '../../main/shift/shift.ts'
import { readFrom } from '../support/jobs.ts'
import { openRecordingRig } from '../support/rig.ts'

/** Thirty reels, of which the third cannot wait. */
async function recorded(isLive) {
  const rig = openRecordingRig()
  rig.shift.end()
  rig.shift = new Shift(rig.log, rig.plan, (port) => openDesk(rig.plan, port), { isLive })
  rig.start([3, 20, 9])
  for (let reel = 0; reel < 30; reel++) {
    const packed = rig.run(3).shift.recording.endReel(true)
    if (reel !== 2) await packed
  }
  rig.shift.end()
  const read = (request) => readFrom(rig.file, { shift: 2, ...request })
  const reels = await Promise.all(
    Array.from({ length: 31 }, (_, reel) => read({ type: 'playback', clockMs: 3000 * reel + 1000 })),
  )
  return {
    reels,
    charts: await read({ type: 'charts' }),
    bytes: rig.query('SELECT sum(length(reel)) AS bytes FROM playback')[0].bytes,
  }
}

test('reels that build on those before them show just what reels that stand alone do, in less room', async () => {
  const [{ bytes: inRuns, ...live }, { bytes: alone, ...plain }] = [
    await recorded(true),
    await recorded(false),
  ]
  expect(live).toEqual(plain)
  expect(inRuns).toBeLessThan(alone / 2)
})
