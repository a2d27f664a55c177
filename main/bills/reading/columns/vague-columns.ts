import { plainWords, saysNothing } from '../../../../shared/bills/text.ts'
import { goodsOf, hasMarks } from '../../../../shared/goods/marks.ts'
import { readingsOf } from '../figures.ts'
import { has, unitNamed, type Column, type Columns } from './headings.ts'

// Some headings can mean many things. They give way to a clearer one, and else their cells tell what they are.

const VAGUE = new RegExp(
  '^(id|to|till|nach|station|bahnhof|ort|place|plats|count|antal|anzahl|load|last|ladung|net|mass|masse|tonnage|' +
    'vehicle|fordon|fahrzeug|car|wagen|mark|class|division|klass|klasse|labels?|etikett(er)?|zettel)$',
)
const JUST_A_NUMBER = /^(no|nr|num|number|nummer|)$/
/** An American car's reporting mark, which stands before its number. */
const INITIAL = /^[A-Z&]{2,5}$/i
/** A list may have lost its first lines, but its places do not start as high as a wagon's number. */
const HIGHEST_FIRST_PLACE = 50

/** The filled cells under the heading at that place. */
export type TextsAt = (place: number) => string[]

export function isVague({ heading }: Pick<Column, 'heading'>): boolean {
  const words = plainWords(heading)
  return VAGUE.test(words) || JUST_A_NUMBER.test(words) || unitNamed(words) !== undefined
}

export function settleVague(headings: readonly string[], columns: Columns, textsAt: TextsAt): void {
  settleBareNumber(headings, columns, textsAt)
  for (const [place, heading] of headings.entries()) {
    const column = columns[place]
    if (!isVague({ heading }) && column?.field !== 'danger') continue
    const texts = textsAt(place)
    const numbers = numbersIn(texts)
    if (!column && /^(car|wagon|vagn|wagen)$/i.test(heading) && areInitials(texts))
      columns[place] = { field: 'wagon_initial', heading }
    if (column?.field === 'position' && !isRun(texts)) columns[place] = null
    if (column?.field === 'loaded' && numbers.length === texts.length && numbers.some((number) => number > 1))
      columns[place] = has(columns, 'load') ? null : { ...column, field: 'load' }
    if (column?.field === 'danger_class' || column?.field === 'danger_label')
      if (!texts.some((danger) => !saysNothing(danger) && hasMarks(goodsOf({ danger }))))
        columns[place] = null
    // Among noughts, a 1 is a yes, and not the class of explosives.
    if (column?.field === 'danger' && texts.includes('0') && texts.every((text) => /^[01]$/.test(text)))
      column.isYesOrNo = true
  }
}

/** "Nr" beside a wagon's number is its place in the train. Beside a reporting mark, it is the wagon's number. */
function settleBareNumber(headings: readonly string[], columns: Columns, textsAt: TextsAt): void {
  for (const [place, heading] of headings.entries()) {
    if (heading === '' || !JUST_A_NUMBER.test(plainWords(heading))) continue
    const texts = textsAt(place)
    const wagonPlace = columns.findIndex((column) => column?.field === 'wagon')
    const wagon = columns[wagonPlace]
    const isPlaces = isRun(texts) && Math.min(...numbersIn(texts)) <= HIGHEST_FIRST_PLACE
    const isAfterInitial = wagon
      ? areInitials(textsAt(wagonPlace)) && (!isPlaces || has(columns, 'position'))
      : columns[place - 1]?.field === 'wagon_initial'
    if (wagon && isAfterInitial) columns[wagonPlace] = { ...wagon, field: 'wagon_initial' }
    if (isAfterInitial || (!wagon && !isPlaces)) columns[place] = { field: 'wagon', heading }
    else if (wagon && isPlaces && !has(columns, 'position')) columns[place] = { field: 'position', heading }
  }
}

function areInitials(texts: readonly string[]): boolean {
  return texts.length > 0 && texts.every((text) => INITIAL.test(text))
}

function numbersIn(texts: readonly string[]): number[] {
  return texts.flatMap((text) => readingsOf(text).numbers[0] ?? [])
}

/** Whether the cells number the lines, of which some may have been taken out. */
function isRun(texts: readonly string[]): boolean {
  const numbers = numbersIn(texts)
  return (
    new Set(numbers).size === texts.length && Math.max(...numbers) - Math.min(...numbers) < 2 * texts.length
  )
}
