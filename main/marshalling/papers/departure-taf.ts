import { formatISO } from 'date-fns/formatISO'
import { randomUUID } from 'node:crypto'
import { mustStayTogether, type BillWagon } from '../../../shared/bill.ts'
import { uicDigitsIn } from '../../../shared/bills/doubts.ts'
import { isDangerous } from '../../../shared/goods/describe.ts'
import { goodsOf } from '../../../shared/goods/marks.ts'
import { totalsOf, type DepartureList } from '../../../shared/marshalling/departure-list.ts'
import type { TafParties } from '../../../shared/marshalling/office.ts'
import { GROUP_CODES } from '../../bills/reading/taf/taf-codes.ts'
import { Refusal } from '../../user-error.ts'

// A TrainCompositionMessage by ERA's taf_cat_complete.xsd, version 3.5.2. The order of the elements is the schema's.

const NAMESPACE = 'http://www.era.europa.eu/schemes/TAFTSI/3.5'
const [COMPOSITION, CREATION, FREIGHT_TRAIN] = [3003, 1, 2]
const RESTRICTIONS = { 'no-hump': 15, careful: 70, normal: null }
const RID_CLASSES = '1 1.4 1.5 1.6 2 2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.1 6.2 7 8 9'.split(' ')
/** The schema wants a tare, and a bill may have only the gross weight. */
const USUAL_TARE_PER_AXLE_T = 5.5

type Node = [name: string, content: string | number | null | undefined | Node[]]

/** Throws a `Refusal` for what the schema does not allow. */
export function departureTaf(
  { train, wagons: listed, yard, stations, dueMs, isSimulated }: DepartureList,
  parties: TafParties,
): string {
  if (train.length > 8) throw new Refusal('tafTrainNumber', { train })
  const wagons = listed.map(({ wagon }) => wagon)
  const totals = totalsOf(wagons)
  const location = (country: string, code: number, name = ''): Node[] => [
    ['CountryCodeISO', country],
    ['LocationPrimaryCode', code],
    ['PrimaryLocationName', name],
  ]
  const reference: Node[] = [
    ['MessageType', COMPOSITION],
    ['MessageTypeVersion', '3.5.2'],
    ['MessageIdentifier', randomUUID()],
    ['MessageDateTime', formatISO(Date.now())],
  ]
  const journey: Node[] = [
    [
      'JourneySectionOrigin',
      [
        ...location(parties.fromCountry, parties.from, yard.name),
        ['BookedLocationDateTime', formatISO(dueMs)],
      ],
    ],
    ['JourneySectionDestination', location(parties.toCountry, parties.to, stations[0])],
    [
      'ResponsibilityActualSection',
      [
        ['ResponsibleRU', parties.undertaking],
        ['ResponsibleIM', parties.manager],
      ],
    ],
  ]
  const figures: Node[] = [
    ['TrainType', FREIGHT_TRAIN],
    ['TrainWeight', Math.ceil(totals.weightT)],
    ['TrainLength', Math.ceil(totals.lengthM)],
    ['TrainMaxSpeed', whole(totals.topSpeedKmh)],
    ['BrakingRatio', totals.brakePercent ? Math.min(999, totals.brakePercent) : null],
    ['BrakeWeight', whole(totals.brakedWeightT)],
    ['NumberOfVehicles', wagons.length],
    ['NumberOfAxles', totals.axles],
  ]
  const note = `${isSimulated ? 'Simulated. ' : ''}The totals are of the wagons alone. The tare of a loaded wagon is assumed, and its gross weight is exact.`
  const running: Node[] = [
    ['TrainRunningTechData', figures],
    ['DangerousGoodsIndicator', String(wagons.some(isDangerous))],
    ['Notes', [['Note', note]]],
  ]
  const message: Node[] = [
    [
      'MessageHeader',
      [
        ['MessageReference', reference],
        ['Sender', parties.undertaking],
        ['Recipient', parties.manager],
      ],
    ],
    ['MessageStatus', CREATION],
    ['OperationalTrainNumberIdentifier', [['OperationalTrainNumber', train]]],
    [
      'TrainCompositionJourneySection',
      [['JourneySection', journey], ['TrainRunningData', running], ...wagons.map(wagonData)],
    ],
  ]
  return `<?xml version="1.0" encoding="UTF-8"?>\n<TrainCompositionMessage xmlns="${NAMESPACE}">\n${written(message, '  ')}</TrainCompositionMessage>\n`
}

function wagonData(wagon: BillWagon, place: number, train: readonly BillWagon[]): Node {
  const { id, lengthM, weightT, axles, loaded, handling, brakedWeightT, topSpeedKmh } = wagon
  const number = uicDigitsIn(id ?? '')
  if (number.length !== 12) throw new Refusal('tafWagonNumber', { place: place + 1, wagon: id ?? '' })
  const tareKg = Math.round(1000 * (loaded ? Math.min(axles * USUAL_TARE_PER_AXLE_T, weightT / 2) : weightT))
  const ties = [mustStayTogether(train[place - 1], wagon), mustStayTogether(wagon, train[place + 1])].filter(
    Boolean,
  ).length
  const restrictions = [RESTRICTIONS[handling], [null, GROUP_CODES.end, GROUP_CODES.inside][ties]]
  const operational: Node[] = [
    ['BrakeWeight', whole(brakedWeightT)],
    ['WagonMaxSpeed', whole(topSpeedKmh)],
    ...goodsIn(wagon),
    ...restrictions.map((code): Node => ['RestrictionsDueToLoadOrDamage', code]),
    ['TotalLoadWeight', Math.round(1000 * weightT) - tareKg],
  ]
  const technical: Node[] = [
    ['LengthOverBuffers', Math.round(100 * lengthM)],
    ['WagonNumberOfAxles', axles],
    ['WagonWeightEmpty', tareKg],
  ]
  return [
    'WagonData',
    [
      ['WagonNumberFreight', number],
      ['WagonTrainPosition', place + 1],
      ['WagonOperationalData', operational],
      ['WagonTechData', technical],
    ],
  ]
}

/** An entry for each UN number and each class. Divisions 1.1 to 1.3 have placard 1, which is all that the schema knows. */
function goodsIn(wagon: BillWagon): Node[] {
  if (!isDangerous(wagon)) return []
  const { unNumbers, classes } = goodsOf(wagon)
  const known = classes.flatMap(
    (mark) => [mark, mark.slice(0, 3), mark.slice(0, 1)].find((each) => RID_CLASSES.includes(each)) ?? [],
  )
  return Array.from({ length: Math.max(1, unNumbers.length, known.length) }, (_, place): Node => [
    'DangerousGoodsIndication',
    [
      ['UN_Number', unNumbers[place]],
      ['RID_Class', known[place]],
    ],
  ])
}

/** Rounded down, which is the safe side for a braked weight and a speed. */
function whole(figure: number | null | undefined): number | null {
  return typeof figure === 'number' ? Math.floor(figure) : null
}

function written(nodes: readonly Node[], indent: string): string {
  const escaped = (text: string): string =>
    text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ')
  return nodes
    .map(([name, content]) => {
      if (Array.isArray(content))
        return `${indent}<${name}>\n${written(content, `${indent}  `)}${indent}</${name}>\n`
      return content === null || content === undefined
        ? ''
        : `${indent}<${name}>${escaped(String(content))}</${name}>\n`
    })
    .join('')
}
