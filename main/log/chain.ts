import type { Database, Statement } from 'better-sqlite3'
import crypto, { createHash } from 'node:crypto'

export type Cell = string | number | Uint8Array | null

interface Chained {
  columns: string[]
  /** The number of the record that a row hangs on, and where to find it. */
  owner: string
  from: string
  order: string
}

function chained(table: string, columns: string, found: Partial<Chained> = {}): Chained {
  const { owner = 'seq', from = table, order } = found
  return { columns: columns.split(' '), owner, from, order: order ?? owner }
}

const SHIFT_STARTS =
  "records AS start CROSS JOIN shifts ON start.kind = 'shiftStart' AND shifts.id = start.shift"

/**
 * What a record's hash covers, in this order. Seals on paper depend on it: a table may be added at the end,
 * but nothing here may change. So a new fact needs a new table, not a new column.
 */
export const CHAINED = {
  records: chained('records', 'shift kind wall_ms clock_ms'),
  yards: chained('yards', 'sha256 json', {
    owner: 'start.seq',
    from: `${SHIFT_STARTS} CROSS JOIN yards ON yards.sha256 = shifts.yard_sha256`,
  }),
  shifts: chained(
    'shifts',
    'id kind simulated operator yard yard_sha256 conditions counter_at_start program_version',
    {
      owner: 'start.seq',
      from: SHIFT_STARTS,
    },
  ),
  sign_ons: chained('sign_ons', 'known_by took_over out_of_order'),
  shift_ends: chained('shift_ends', 'counter'),
  sign_offs: chained('sign_offs', 'by_hand out_of_order'),
  bills: chained('bills', 'train file_name file warnings'),
  cuts: chained('cuts', 'id number track', { owner: 'bill', order: 'bill, number' }),
  wagons: chained(
    'wagons',
    'cut place number destination length_m weight_t axles wheelbase_m loaded handling',
    {
      owner: 'cuts.bill',
      from: 'cuts CROSS JOIN wagons ON wagons.cut = cuts.id',
      order: 'cuts.bill, cuts.number, place',
    },
  ),
  commands: chained('commands', 'type json refusal refusal_params'),
  overrides: chained('overrides', 'command counter point lie circuits nearest_cut nearest_cut_m'),
  passages: chained(
    'passages',
    'cut ordered reached changed_by_hand axles weighed_t length_m started_ms ended_ms entry_mps exit_mps',
  ),
  outcomes: chained(
    'outcomes',
    'cut reached crest_ms ended_ms entry_mps exit_mps coupling_mps stalled derailed caught_up',
  ),
  events: chained('events', 'severity code params'),
  playback: chained('playback', 'from_ms to_ms rebuilt reel'),
  reasons: chained('reasons', 'override cause text'),
  reviews: chained('reviews', 'override auditor known_by verdict note'),
  staff_changes: chained('staff_changes', 'name role pin changed_by known_by'),
  pin_checks: chained('pin_checks', 'name passed'),
  bill_versions: chained('bill_versions', 'bill yard shift_kind origin changed_by train wagons content'),
  bill_files: chained('bill_files', 'name modified_ms file'),
  bill_sources: chained('bill_sources', 'bill version'),
  wagon_marks: chained('wagon_marks', 'cut place danger together', { order: 'seq, cut, place' }),
  sorting_plans: chained('sorting_plans', 'yard changed_by json'),
  calls: chained('calls', 'party spoken_by code params'),
  exercise_starts: chained('exercise_starts', 'exercise seed file'),
  exercise_results: chained(
    'exercise_results',
    'exercise title seed seconds passed score ending assisted items',
  ),
  permissions: chained('permissions', 'train past route failures'),
  yard_states: chained('yard_states', 'format parts'),
  wagon_facts: chained('wagon_facts', 'cut place json', { order: 'seq, cut, place' }),
  goods_rules: chained('goods_rules', 'yard changed_by json'),
  register_states: chained('register_states', 'shift yard shift_kind content'),
  register_changes: chained('register_changes', 'changes'),
  departed_wagons: chained('departed_wagons', 'place backwards', { order: 'seq, place' }),
  stock_takings: chained('stock_takings', 'yard shift_kind taken_by why tracks'),
  handovers: chained('handovers', 'json'),
  marshalling: chained('marshalling', 'yard kept_for part at_ms content'),
  departures: chained('departures', 'run train track due_ms left_ms list'),
  staff_roles: chained('staff_roles', 'role'),
  exams: chained('exams', 'faults'),
  situations: chained('situations', 'id name operator title content'),
  syllabuses: chained('syllabuses', 'name changed_by json'),
  assessments: chained('assessments', 'trainee syllabus assessor known_by lapses results'),
  brought_logs: chained('brought_logs', 'log file seat record seal'),
  brought_records: chained('brought_records', 'place kind trainee seal json', { order: 'seq, place' }),
  mishap_reviews: chained('mishap_reviews', 'mishap auditor known_by verdict note'),
  mishap_answers: chained('mishap_answers', 'mishap text'),
  shift_claims: chained('shift_claims', 'shift name'),
  review_origins: chained('review_origins', 'office seal made_ms'),
  trusted_offices: chained('trusted_offices', 'office is_trusted changed_by known_by'),
  setting_changes: chained('setting_changes', 'setting before after changed_by'),
  collections: chained('collections', 'copy file record seal first_ms latest_ms yard_name'),
  findings: chained('findings', 'copy kind record message evidence'),
  finding_closings: chained('finding_closings', 'finding auditor known_by note'),
  tower_names: chained('tower_names', 'copy name silent_after_days'),
  office_reviews: chained(
    'office_reviews',
    'tower subject subject_seal seen auditor known_by verdict note worked_by',
  ),
} as const

export type Table = keyof typeof CHAINED
export const TABLES = Object.keys(CHAINED) as Table[]

const WITH_BYTES = new Set<Table>([
  'bills',
  'playback',
  'bill_versions',
  'bill_files',
  'yard_states',
  'register_states',
  'register_changes',
  'stock_takings',
  'marshalling',
  'departures',
  'situations',
])

/** What stands before the first record. */
export const NO_HASH: Uint8Array = new Uint8Array(32)
/** Few enough that a batch of bills and reels fits easily in memory. */
const BATCH = 500

/** A row as it is hashed. `cells` begins with its record's number. */
export function lineOf(table: Table, cells: readonly Cell[]): string {
  const plain = WITH_BYTES.has(table)
    ? cells.map((cell) => (cell instanceof Uint8Array ? sha256Of(cell) : cell))
    : cells
  return `${table}${JSON.stringify(plain)}\n`
}

export function sha256Of(content: string | Uint8Array): string {
  // `hash` is twice as quick, but an older Electron lacks it.
  return crypto.hash?.('sha256', content, 'hex') ?? createHash('sha256').update(content).digest('hex')
}

export function hashAfter(previous: Uint8Array, lines: string): Buffer {
  return createHash('sha256').update(previous).update(lines).digest()
}

const scratch = Buffer.allocUnsafe(65_536)

/** The same in hex. A check does this millions of times, and a buffer for each would take a third of its time. */
export function sealAfter(previous: string, lines: string): string {
  if (previous.length / 2 + 3 * lines.length > scratch.length)
    return hashAfter(Buffer.from(previous, 'hex'), lines).toString('hex')
  const start = scratch.write(previous, 'hex')
  return sha256Of(scratch.subarray(0, start + scratch.write(lines, start)))
}

/** A log of an older format lacks the later ones. */
export function tablesIn(database: Database): Table[] {
  const present = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all()
  return TABLES.filter((table) => present.includes(table))
}

/** Reads records back as the text that their hashes cover. */
export class ChainReader {
  private readonly selects: [Table, (from: number, to: number) => [number, ...Cell[]][]][]
  private readonly batchEnd: Statement

  constructor(database: Database) {
    this.selects = tablesIn(database).map((table) => {
      const { columns, owner, from, order } = CHAINED[table]
      const cells = [owner, ...columns.map((column) => `${table}.${column}`)].join()
      const rows = `FROM ${from} WHERE ${owner} BETWEEN ? AND ? ORDER BY ${order}`
      const types = (database.pragma(`table_info(${table})`) as { type: string }[]).map(({ type }) => type)
      if (types.some((type) => type !== 'INTEGER' && type !== 'TEXT')) {
        const select = database.prepare(`SELECT ${cells} ${rows}`).raw()
        return [table, (first, last) => select.all(first, last) as [number, ...Cell[]][]]
      }
      // One text is quicker to hand over than its cells. SQLite's JSON would round a real number, and has no blobs.
      const select = database
        .prepare(`SELECT group_concat(line) FROM (SELECT json_array(${cells}) AS line ${rows})`)
        .pluck()
      return [
        table,
        (first, last) =>
          JSON.parse(`[${(select.get(first, last) as string | null) ?? ''}]`) as [number, ...Cell[]][],
      ]
    })
    this.batchEnd = database
      .prepare(`SELECT seq FROM records WHERE seq >= ? LIMIT 1 OFFSET ${BATCH - 1}`)
      .pluck()
  }

  /** Each batch has every number in its range that any row hangs on, whether or not there is such a record. */
  *batches(first: number, last: number): Generator<{ from: number; to: number; texts: Map<number, string> }> {
    for (let from = first, to = -Infinity; to < last; from = to + 1) {
      to = Math.min(last, (this.batchEnd.get(from) as number | undefined) ?? last)
      const texts = new Map<number, string>()
      for (const [table, select] of this.selects) {
        for (const cells of select(from, to)) {
          texts.set(cells[0], (texts.get(cells[0]) ?? '') + lineOf(table, cells))
        }
      }
      yield { from, to, texts }
    }
  }
}

/** Chains the records of a log that had no chain. The same records always get the same hashes. */
export function chainFromTheStart(database: Database): void {
  const insert = database.prepare('INSERT INTO chain (seq, hash) VALUES (?, ?)')
  let previous = NO_HASH
  for (const { texts } of new ChainReader(database).batches(1, Number.MAX_SAFE_INTEGER)) {
    for (const [seq, lines] of texts) {
      if (lines.startsWith('records')) insert.run(seq, (previous = hashAfter(previous, lines)))
    }
  }
}
