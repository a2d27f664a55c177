import { ref, watchEffect } from 'vue'
import { wordsIn, type Phrase, type Words } from '../shared/audit/words.ts'
import { figureIn } from '../shared/language/figures.ts'
import { formatMessage } from '../shared/language/formatter.ts'
import type { MessageParams } from '../shared/message.ts'
import { auditorsEn } from '../shared/messages/auditors.en.ts'
import { auditorsSv } from '../shared/messages/auditors.sv.ts'
import { boardEn } from '../shared/messages/board.en.ts'
import { boardSv } from '../shared/messages/board.sv.ts'
import { classroomEn } from '../shared/messages/classroom.en.ts'
import { classroomSv } from '../shared/messages/classroom.sv.ts'
import { clerkEn } from '../shared/messages/clerk.en.ts'
import { clerkSv } from '../shared/messages/clerk.sv.ts'
import { commissioningEn } from '../shared/messages/commissioning.en.ts'
import { commissioningSv } from '../shared/messages/commissioning.sv.ts'
import { deskEn } from '../shared/messages/desk.en.ts'
import { deskSv } from '../shared/messages/desk.sv.ts'
import { goodsLabelsEn } from '../shared/messages/goods-labels.en.ts'
import { goodsLabelsSv } from '../shared/messages/goods-labels.sv.ts'
import { joined } from '../shared/messages/joined.ts'
import { machineEn } from '../shared/messages/machine.en.ts'
import { machineSv } from '../shared/messages/machine.sv.ts'
import { officeEn } from '../shared/messages/office.en.ts'
import { officeSv } from '../shared/messages/office.sv.ts'
import { placeIn, withPlacesIn } from '../shared/messages/places.ts'
import { plansEn } from '../shared/messages/plans.en.ts'
import { plansSv } from '../shared/messages/plans.sv.ts'
import { programEn } from '../shared/messages/program.en.ts'
import { programSv } from '../shared/messages/program.sv.ts'
import { registerLabelsEn } from '../shared/messages/register-labels.en.ts'
import { registerLabelsSv } from '../shared/messages/register-labels.sv.ts'
import { schoolEn } from '../shared/messages/school.en.ts'
import { schoolSv } from '../shared/messages/school.sv.ts'
import { yardsEn } from '../shared/messages/yards.en.ts'
import { yardsSv } from '../shared/messages/yards.sv.ts'
import { converted, type Unit, type Units } from '../shared/language/units.ts'
import type { Text } from '../shared/training/course.ts'
import type { Language } from '../shared/office.ts'

export type Label =
  | keyof typeof deskEn
  | keyof typeof officeEn
  | keyof typeof clerkEn
  | keyof typeof schoolEn
  | keyof typeof plansEn
  | keyof typeof yardsEn
  | keyof typeof machineEn
  | keyof typeof programEn
  | keyof typeof goodsLabelsEn
  | keyof typeof registerLabelsEn
  | keyof typeof boardEn
  | keyof typeof classroomEn
  | keyof typeof auditorsEn
  | keyof typeof commissioningEn

const CATALOGUES: Record<Language, Record<Label, string>> = {
  en: joined(
    deskEn,
    officeEn,
    clerkEn,
    schoolEn,
    plansEn,
    yardsEn,
    machineEn,
    programEn,
    goodsLabelsEn,
    registerLabelsEn,
    boardEn,
    classroomEn,
    auditorsEn,
    commissioningEn,
  ),
  sv: joined(
    deskSv,
    officeSv,
    clerkSv,
    schoolSv,
    plansSv,
    yardsSv,
    machineSv,
    programSv,
    goodsLabelsSv,
    registerLabelsSv,
    boardSv,
    classroomSv,
    auditorsSv,
    commissioningSv,
  ),
}

/** The units of the desk that is in view. All else is metric. */
export const units = ref<Units>('metric')

/** The reader's language, which the preferences set. */
export const language = ref<Language>('en')
watchEffect(() => (document.documentElement.lang = language.value))

/** One of the desk's own words. */
export function t(label: Label, given: MessageParams = {}): string {
  const params = label in machineEn ? withPlacesIn(language.value, given) : given
  return formatMessage(CATALOGUES[language.value], language.value, label, params, units.value)
}

/** The words of the tower and the audit, which reports use too. */
export const words: Words = (code, params) => wordsIn(language.value, units.value)(code, params)

export function inWords({ code, params }: Phrase): string {
  return words(code, params)
}

/** A name in an interlocking's track plan. */
export function place(name: string): string {
  return placeIn(language.value, name)
}

/** What an exercise file or a debrief says. */
export function inLanguage(text: Text): string {
  return text[language.value]
}

export function figure(value: number, decimals?: number): string {
  return figureIn(language.value, value, decimals)
}

/** A metric figure, with its unit, as the desk in view shows it. */
export function measure(metric: number, unit: Unit, decimals?: number): string {
  const { value, name } = converted(metric, unit, units.value)
  return `${figure(value, decimals)} ${name}`
}

export function timeOfDay(epochMs: number): string {
  return new Date(epochMs).toTimeString().slice(0, 8)
}

/** By the computer's time zone, as "2026-12-24 15:00:00". */
export function dateAndTime(epochMs: number): string {
  return `${new Date(epochMs).toLocaleDateString('sv')} ${timeOfDay(epochMs)}`
}
