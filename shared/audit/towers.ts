import type { Message } from '../message.ts'

// What an auditor's office knows of its towers, and a tower of its offices.

export const SILENT_AFTER_DAYS = { usual: 7, most: 366 } as const
export const REVIEW_FILE_ENDING = '.reviews'
export const MOST_REVIEW_FILE_BYTES = 2_000_000

export type FindingKind = 'putBack' | 'rewritten' | 'changed'

export interface TowerFinding {
  /** Its record in the office's log. */
  finding: number
  tower: string
  kind: FindingKind
  record: number
  time: string
  message: Message
  /** The file that has the log as it was found. */
  evidence: string
  closed: { time: string; auditor: string; note: string } | null
}

/** One version of one tower's log. A tower has a second only after its log has gone another way. */
export interface CollectedTower {
  id: string
  name: string
  version: number
  /** The latest that the office has, and its seal. */
  record: number
  seal: string
  /** When that record was written, and when it was collected. */
  latest: string
  collected: string
  file: string
  silentAfterDays: number | null
  isSilent: boolean
}

export interface TowersPage {
  towers: (CollectedTower & { unsent: number; problem: Message | null })[]
  /** Newest first. */
  findings: TowerFinding[]
  /** The offices whose reviews this log takes. */
  trusted: { office: string; by: string; time: string }[]
}

/** What came of one file. */
export interface Collected {
  file: string
  tower: string | null
  newRecords: number
  /** `older`: an earlier backup beside a later one. `unsound`: changed, put back or damaged. `refused`: no tower's log. */
  outcome: 'taken' | 'nothingNew' | 'older' | 'unsound' | 'refused'
  problem: Message | null
  /** Of the records that the office had, only some were checked again. */
  isSampled?: true
}

/** What came of a file of reviews at a tower. */
export interface ReviewsTaken {
  file: string
  office: string
  isTrusted: boolean
  auditors: string[]
  /** In the file. */
  all: number
  taken: number
  refusals: Message[]
}

/** What every display of a tower is kept told of. */
export interface AuditDesk {
  /** Goes up whenever towers, findings or reviews change. */
  revision: number
  towers: { id: string; name: string }[]
  /** Open findings, silent towers, and files that wait or were refused. */
  attention: number
  watchedFolder: string | null
  /** Of the files that are in the watched folder. */
  watchProblems: Message[]
  /** This office's public key. Null until it has made a file of reviews. */
  ownKey: string | null
  /** Files of reviews from offices that are not trusted. */
  waiting: ReviewsTaken[]
  /** Of the latest file of reviews in the inbox. */
  fromInbox: ReviewsTaken | { problem: Message } | null
  /** What the check of the log's file has found since the start. */
  damage: Message | null
}

export type LoggedSetting = 'link' | 'backups' | 'dataFolder' | 'inbox' | 'watchedFolder' | 'clock'

export interface SettingChange {
  record: number
  time: string
  setting: LoggedSetting | 'goodsRules' | 'trust'
  before: unknown
  after: unknown
  /** Null for one that the program found: a flag, an edited file or the clock. */
  by: string | null
}

/** As people compare it: 80 bits of a public key. */
export function fingerprintOf(key: string): string {
  return key
    .slice(0, 20)
    .toUpperCase()
    .replace(/.{4}(?!$)/g, '$& ')
}
