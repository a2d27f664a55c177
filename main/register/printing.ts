import type { Language } from '../../shared/language/languages.ts'
import type { ExpectedTrain, RegisterPaper, YardPicture } from '../../shared/register/office.ts'
import { Refusal } from '../user-error.ts'
import { dangerousPdf, tracksPdf } from './papers.ts'
import { registerCsv, registerXlsx } from './tables.ts'

export interface Printing {
  paper: RegisterPaper
  track?: number
  language: Language
}

export function printRegister(
  picture: YardPicture,
  expected: readonly ExpectedTrain[],
  { paper, track, language }: Printing,
): Promise<Uint8Array> | string {
  if (track !== undefined && !picture.tracks.some(({ number }) => number === track))
    throw new Refusal('noSuchTrack', { track })
  if (paper === 'dangerous') return dangerousPdf(picture, expected, language)
  if (paper === 'tracks') return tracksPdf(picture, track, language)
  return paper === 'csv' ? registerCsv(picture, language) : registerXlsx(picture)
}

export function paperName({ yard }: YardPicture, { paper, track }: Printing): string {
  const endings = {
    dangerous: 'dangerous-goods.pdf',
    tracks: track ? `track-${track}.pdf` : 'tracks.pdf',
    csv: 'wagons.csv',
    xlsx: 'wagons.xlsx',
  }
  return `${yard.id}-${endings[paper]}`
}
