import { wordsIn } from '../../../shared/audit/words.ts'
import { dayAndHour } from '../../../shared/audit/times.ts'
import type { BillWagon } from '../../../shared/bill.ts'
import { goodsText, isDangerous } from '../../../shared/goods/describe.ts'
import {
  cautionsOf,
  numberText,
  placeParams,
  purposeText,
  stepText,
} from '../../../shared/register/describe.ts'
import { listYard, placesIn, type ListedPlace, type ShownWagon } from '../../../shared/register/lists.ts'
import type { DepartedWagon, ExpectedTrain, YardPicture } from '../../../shared/register/office.ts'
import { wagonFinder } from '../../../shared/register/search.ts'
import { localTime } from '../../audit/moments.ts'
import { wagonAsJson } from './bill-goods.ts'
import { plainText, table } from './table.ts'

// What `wagons` prints.

export interface Listing {
  picture: YardPicture
  expected: ExpectedTrain[]
  departed: DepartedWagon[]
}

export interface Narrowing {
  track?: number
  find?: string
  dangerous?: boolean
}

const words = wordsIn('en')

function testFor({ find, dangerous }: Narrowing): (each: { wagon: BillWagon }) => boolean {
  const isFound = find === undefined ? () => true : wagonFinder(find)
  return ({ wagon }) => isFound(wagon) && (!dangerous || isDangerous(wagon))
}

export function narrowed(picture: YardPicture, narrowing: Narrowing): YardPicture {
  const wagons = picture.wagons.filter(testFor(narrowing))
  return { ...picture, wagons: wagons.filter(({ place }) => place === (narrowing.track ?? place)) }
}

/** A search leaves out the tracks that have nothing to show. Each wagon keeps its position. */
function placesFor({ picture }: Listing, narrowing: Narrowing): ListedPlace[] {
  const { track, find, dangerous } = narrowing
  const isSearch = (find !== undefined || dangerous === true) && track === undefined
  return placesIn(listYard(picture))
    .filter(({ place }) => place === (track ?? place))
    .map((listed) => ({ ...listed, wagons: listed.wagons.filter(testFor(narrowing)) }))
    .filter(({ wagons }) => wagons.length > 0 || !isSearch)
}

function expectedFor(
  { expected }: Listing,
  narrowing: Narrowing,
): { train: string; wagon: BillWagon; track: number | null }[] {
  const all = expected.flatMap(({ train, wagons }) => wagons.map((each) => ({ train, ...each })))
  return narrowing.track === undefined ? all.filter(testFor(narrowing)) : []
}

export function listingAsJson(listing: Listing, narrowing: Narrowing): object {
  const { yard, kind, shift, isSimulated, isComplete, atMs } = listing.picture
  const places = placesFor(listing, narrowing)
  const asJson = ({ wagon, key, position, cut, belongsOn, alsoAt }: ShownWagon): object => ({
    ...wagonAsJson(wagon),
    key,
    position,
    train: cut?.train ?? null,
    belongsOn,
    alsoAt,
  })
  const wagonsAt = (wanted: string): object[] =>
    places.flatMap(({ place, wagons }) => (place === wanted ? wagons.map(asJson) : []))
  return {
    yard: yard.id,
    kind,
    shift,
    simulated: shift === null ? null : isSimulated,
    complete: isComplete,
    time: atMs === null ? null : localTime(atMs),
    tracks: places.flatMap(({ place, wagons, lengthM, weightT }) =>
      typeof place === 'number' ? { track: place, lengthM, weightT, wagons: wagons.map(asJson) } : [],
    ),
    atHump: wagonsAt('hump'),
    unlocated: wagonsAt('unlocated'),
    expected: expectedFor(listing, narrowing).map(({ wagon, ...rest }) => ({
      ...wagonAsJson(wagon),
      ...rest,
    })),
    departed: listing.departed.map(({ number, step }) => ({
      id: number,
      time: localTime(step.atMs),
      how: stepText(step, words),
      train: step.message.params.train ?? null,
    })),
  }
}

export function listingForPeople(listing: Listing, narrowing: Narrowing): string {
  const { picture, departed } = listing
  const places = placesFor(listing, narrowing)
  const standing = places.flatMap(({ place, wagons }) =>
    wagons.map((each) => ({ ...each, where: String(place) })),
  )
  const expected = expectedFor(listing, narrowing)
  const isSearch = narrowing.find !== undefined || narrowing.dangerous === true
  const rows = [
    ...standing,
    ...(isSearch
      ? expected.map(({ train, wagon }) => ({ wagon, where: `train ${train}`, position: null }))
      : []),
  ]
  const list = table(rows, [
    { heading: 'Track', cell: (row) => row.where },
    { heading: 'Place', cell: (row) => row.position },
    { heading: 'Wagon', isText: true, cell: (row) => numberText(row.wagon, words) },
    { heading: 'Destination', isText: true, cell: (row) => row.wagon.destination },
    { heading: 'Length m', cell: (row) => row.wagon.lengthM.toFixed(1) },
    { heading: 'Weight t', cell: (row) => row.wagon.weightT.toFixed(1) },
    {
      heading: 'Remark',
      isText: true,
      cell: (row) => [goodsText(row.wagon), ...cautionsOf(row, words)].filter(Boolean).join('. '),
    },
  ])
  const yard = listYard(picture)
  const asked = yard.tracks.find(({ place }) => place === narrowing.track)
  const when =
    picture.atMs === null
      ? ''
      : ` ${words(picture.record ? 'registerAsItWas' : 'registerLastChanged', { time: dayAndHour(localTime(picture.atMs)) })}`
  return [
    rows.length > 0 ? list : isSearch ? 'No wagon in the yard fits.' : 'No wagons.',
    '',
    ...departed.map(({ number, step }) =>
      plainText(`${number}, ${dayAndHour(localTime(step.atMs))}: ${stepText(step, words)}`),
    ),
    ...(asked
      ? [
          plainText(
            [
              words('placeName', placeParams(asked.place)),
              purposeText(asked, words),
              words('placeSize', {
                count: asked.wagons.length,
                length: Math.round(asked.lengthM),
                weight: Math.round(asked.weightT),
              }),
            ]
              .filter(Boolean)
              .join(' · '),
          ),
        ]
      : []),
    `${picture.yard.name}, ${picture.kind}${picture.shift === null ? '' : `, shift ${picture.shift}`}: ${words('yardHolds', { count: yard.count, expected: listing.expected.reduce((all, { wagons }) => all + wagons.length, 0) })}${when}`,
  ].join('\n')
}
