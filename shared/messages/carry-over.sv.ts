import type { carryOverEn } from './carry-over.en.ts'

export const carryOverSv: Record<keyof typeof carryOverEn, string> = {}
