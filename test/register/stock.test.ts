import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { inEnglish } from '../../shared/message.ts'
import { asFile } from '../support/bills.ts'
import { ROOT } from '../support/program.ts'
import {
  bringing,
  hump,
  inWords,
  numberedBill,
  placesOf,
  previewOf,
  storyOf,
  takeStock,
  textOfPdf,
  truePlacesOf,
} from '../support/register.ts'
import { openTower } from '../support/tower.ts'

const why = 'Customs'
const paper = (rig, name, more) =>
  rig.read({ type: 'printRegister', kind: 'duty', paper: name, language: 'en', ...more })

async function withExample() {
  const rig = openTower()
  const { tracks } = await previewOf(rig, readFileSync(join(ROOT, 'examples/stock.csv')))
  return rig.do({ type: 'takeStock', tracks, why })
}

describe('R3: taking stock', () => {
  test('the simulated yard then holds just those wagons, and cuts run up to them', async () => {
    const rig = await takeStock(openTower({ fill: 0.6 }), 'A1,3', 'B1,7', 'A2,3')
    hump(rig, '41', 'W1,3')
    const places = { 3: ['A1', 'A2', 'W1'], 7: ['B1'] }
    expect([await placesOf(rig), truePlacesOf(rig)]).toEqual([places, places])
  })

  test('a list of numbers and tracks keeps what is known of each wagon, and names what would go', async () => {
    const rig = await takeStock(openTower(), 'A1,3,Boden,UN 1017', 'A2,3,,UN 1203', 'A3,3')
    rig.do({ type: 'holdWagons', wagons: ['A1'], on: true, why })
    const preview = await previewOf(rig, 'wagon,track\nA1,4\nN1,4')
    expect(preview).toMatchObject({ counts: { added: 1, moved: 1, gone: 2 }, notableGone: ['A2'] })
    rig.do({ type: 'takeStock', tracks: preview.tracks, why })
    expect((await rig.register()).wagons[0]).toMatchObject({
      place: 4,
      wagon: { destination: 'Boden', danger: 'UN 1017', held: why, handling: 'careful' },
    })
    expect(inWords(await storyOf(rig, 'A2')).at(-1)).toBe('Gone from track 3 when stock was taken.')
  })

  test.each([
    [['A1,3', 'B1,4', 'a 1,5'], 'stock.csv, line 4: wagon a 1 is listed twice, first on line 2.'],
    [['A1,3', 'A2,25'], 'stock.csv, line 3: there is no track 25 at Gävle.'],
    [['A1,3', 'A2,,Boden'], 'stock.csv, line 3: the wagon has no track.'],
    [
      Array.from({ length: 60 }, (_, place) => `A${place},3`),
      /^stock.csv, line 5\d: track 3 overflows here. Its wagons are 630 m/,
    ],
  ])('a file with a fault is refused with its line and cause (%#)', async (lines, cause) => {
    const refusal = await previewOf(openTower(), numberedBill(...lines)).catch(({ reason }) => reason)
    expect(inEnglish(refusal).replaceAll('\u00a0', ' ')).toMatch(cause)
  })

  test('new wagons whose goods and figures the list leaves out are pointed out', async () => {
    const rig = await takeStock(openTower(), 'A1,3')
    const codesFor = async (file) => (await previewOf(rig, file)).warnings.map(({ code }) => code)
    expect(await codesFor('wagon,track\nA1,4\nN1,4')).toEqual(['stockLacksGoods', 'stockLacksFigures'])
    expect(await codesFor('wagon,track\nA1,4')).toEqual([])
  })

  test('a list from the queue keeps what is known too, and none may have a wagon that is at the hump', async () => {
    const rig = await takeStock(openTower(), 'A1,3,Boden,UN 1017')
    const { version } = await rig.ask({ type: 'receiveBill', ...asFile('wagon,track\nA1,4') })
    const { tracks } = await rig.read({ type: 'previewStock', kind: 'duty', from: { version } })
    expect(tracks).toMatchObject([{ track: 4, wagons: [{ destination: 'Boden', danger: 'UN 1017' }] }])
    rig.do(bringing('41', 'W1,5'))
    await expect(previewOf(rig, numberedBill('A1,3', 'W1,3'))).rejects.toThrow(
      'line 3: wagon W1 is in the train at the hump',
    )
  })

  test('a command with such a fault changes nothing', async () => {
    const rig = await takeStock(openTower(), 'A1,3')
    const [{ wagons }] = (await previewOf(rig, numberedBill('B1,4'))).tracks
    const tracks = [4, 5].map((track) => ({ track, wagons }))
    expect(rig.refusal({ type: 'takeStock', tracks, why })).toBe('stockRepeats')
    expect([await placesOf(rig), truePlacesOf(rig)]).toEqual([{ 3: ['A1'] }, { 3: ['A1'] }])
  })
})

describe('papers', () => {
  test.each([
    ['csv', 'en'],
    ['csv', 'sv'],
    ['xlsx', 'en'],
  ])('the register as %s in %s reads back the same in another tower', async (form, language) => {
    const rig = await withExample()
    rig.do(
      { type: 'markDefective', wagons: ['317439251040'], on: true, why: '=flat; "60 mm"' },
      { type: 'moveWagons', wagons: ['317446740514'], track: null, why },
    )
    const standing = async (each) =>
      (await each.register()).wagons
        .map(({ place, wagon }) => ({ place, wagon }))
        .sort((a, b) => String(a.place).localeCompare(b.place))
    const before = await standing(rig)
    const { name, base64 } = await paper(rig.do(bringing('41', 'W1,3')), form, { language })
    const other = openTower()
    const { tracks } = await previewOf(other, Buffer.from(base64, 'base64'), name)
    expect(await standing(other.do({ type: 'takeStock', tracks, why }))).toEqual(before)
  })

  test('the fire brigade’s list has all dangerous goods by track and place, with nobody signed on', async () => {
    const rig = (await withExample()).do(bringing('41', 'W1,3', 'W2,9,,UN 1005'))
    await rig.write({ type: 'signOff' })
    const text = await textOfPdf(await paper(rig, 'dangerous'))
    expect(text).toContain('The register has 4 wagons with dangerous goods.')
    expect(text).toContain('These wagons are simulated.')
    expect(text).toMatch(/Track 8 No. 2 of 3 from the far end.*33 74 7866 209-7.*1017/)
    expect(text).toMatch(/At the hump, train 41.*No. 2 of 2 from the front.*W2.*1005/)
    expect(text).not.toContain('3925 104')
  })

  test('a track list has its wagons in order, with their holds', async () => {
    const text = await textOfPdf(await paper(await withExample(), 'tracks', { track: 8, language: 'sv' }))
    expect(text).toMatch(/2463 118-2.*7866 209-7.*2463 340-2.*Customs/)
    expect(text).not.toContain('3925 104')
  })
})
