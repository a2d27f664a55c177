import { extractText } from 'unpdf'
import { inEnglish } from '../../shared/message.ts'
import { asFile } from './bills.ts'

/** A bill of light wagons. Each line is `wagon,track`, and then perhaps destination, danger and outbound train. */
export function numberedBill(...lines) {
  const heading = 'length_m,weight_t,axles,loaded,wagon,track,destination,danger,outbound_train'
  return [
    heading,
    ...lines.map((line) => `10.5,28,2,yes,${line}${','.repeat(5 - line.split(',').length)}`),
  ].join('\n')
}

export const bringing = (train, ...lines) => ({
  type: 'loadBill',
  ...asFile(numberedBill(...lines), `${train}.csv`),
})

/** Makes the train at the hump ready, and signals it. */
export const push = (rig) =>
  rig.do({ type: 'storeFromBill' }).turnGroups().do({ type: 'setAutomatic', on: true }).signal('quick')

export const hump = (rig, train, ...lines) =>
  push(rig.do(bringing(train, ...lines)))
    .settle()
    .run(200)

export async function previewOf(rig, content, fileName = 'stock.csv') {
  return rig.read({ type: 'previewStock', kind: 'duty', from: asFile(content, fileName) })
}

export async function takeStock(rig, ...lines) {
  const { tracks } = await previewOf(rig, numberedBill(...lines))
  return rig.do({ type: 'takeStock', tracks, why: 'Walked the yard' })
}

/** The wagons' numbers by place, in order, as the log has them. */
export async function placesOf(rig, more) {
  const places = {}
  for (const { place, wagon } of (await rig.register(more)).wagons) (places[place] ??= []).push(wagon.id)
  return places
}

/** The same for the tracks of the simulation. */
export function truePlacesOf({ simulation, shift }) {
  const tracks = shift.desk.engine.layout.tracks.map((track) => [
    track.number,
    simulation.stock.wagonsOn(track).map(({ billed }) => billed.id),
  ])
  return Object.fromEntries(tracks.filter(([, ids]) => ids.length > 0))
}

export async function storyOf(rig, id) {
  const which = { kind: 'duty', yard: rig.plan.yard.id }
  const standing = (await rig.register()).wagons.find(({ wagon }) => wagon.id === id)
  const { key, record } = standing ?? (await rig.read({ type: 'departedWagons', ...which, text: id }))[0]
  return (await rig.read({ type: 'wagonStory', ...which, key, record })).steps
}

export const inWords = (steps) => steps.map(({ message }) => inEnglish(message).replaceAll('\u00a0', ' '))

export async function textOfPdf({ base64 }) {
  const { text } = await extractText(new Uint8Array(Buffer.from(base64, 'base64')), { mergePages: true })
  return text.replace(/\s+/g, ' ')
}
