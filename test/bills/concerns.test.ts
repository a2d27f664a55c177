import { describe, expect, test } from 'vitest'
import { concernsAbout, trackStates } from '../../shared/bills/concerns.ts'
import { linesOf } from '../../shared/bills/lines.ts'
import { inEnglish } from '../../shared/message.ts'
import { read } from '../support/bills.ts'
import { openRig } from '../support/rig.ts'

async function concerns(text, plan = {}, rig = openRig()) {
  const whole = { destinations: [], outOfUse: [], shed: [], ...plan }
  const tracks = trackStates(rig.shift.desk.engine.layout, rig.shown, whole)
  return concernsAbout(linesOf((await read(text)).cuts), tracks, whole).map(({ message, ...rest }) => ({
    text: inEnglish(message),
    ...rest,
  }))
}

test('a sound bill has no concerns', async () => expect(await concerns('7x2 2 24')).toEqual([]))

test('each unknown destination is asked about once, and offered a track that the plan keeps for nothing else', async () => {
  const destinations = [{ name: 'Kil', track: 1 }]
  expect(await concerns('destination\nBoden\nMora\nBODEN\nKil', { destinations })).toMatchObject([
    { destination: 'Boden', places: [0, 2], offer: 2, blocks: true },
    { destination: 'Mora', offer: 3 },
    { text: 'The wagons for Kil have no track. The sorting plan has track 1.', offer: 1 },
  ])
})

describe('another track is offered for one that', () => {
  test('is missing', async () => {
    expect(await concerns('1 25x2')).toEqual([
      { text: 'There is no track 25 in this yard.', blocks: true, places: [1, 2], offer: 2 },
    ])
  })

  test('is out of use, in the same group', async () => {
    expect(await concerns('10', { outOfUse: [9, 10] })).toMatchObject([
      { text: 'Track 10 is out of use.', blocks: false, offer: 11 },
    ])
  })

  test('lies beyond a locked point', async () => {
    const rig = openRig().cause({ kind: 'stuckCircuit', circuit: 'S6' }).run(3)
    expect(await concerns('2 1', {}, rig)).toMatchObject([
      { text: 'Track 2 cannot be reached: point 6 is out of order.', offer: 3 },
    ])
  })

  test('is too short, counting the train at the hump, and only for the cuts that do not fit', async () => {
    const rig = openRig().prepare([{ track: 7, cars: 36 }])
    expect(await concerns('7x10 3 7x3 4 7', {}, rig)).toMatchObject([
      {
        text: expect.stringContaining('Track 7 will have 125 m free, and this train has 147 m'),
        places: [11, 12, 13, 15],
        offer: 1,
      },
    ])
  })

  test('is too short, unless none has room', async () =>
    expect(await concerns('7x60')).toMatchObject([{ offer: null }]))
})

test('wagons that must stay together may have neither two tracks nor two cuts', async () => {
  for (const text of ['track,together\n3,a\n4,a', 'cut,track,together\n1,3,a\n2,3,a'])
    expect(await concerns(text)).toMatchObject([{ blocks: true, places: [0, 1], offer: 3 }])
})
