import Sqlite from 'better-sqlite3'
import { copyFileSync } from 'node:fs'
import { CHAINED, TABLES } from '../../main/log/chain.ts'

/** Changes a copy as a careful cheat would, who puts the triggers back afterwards. */
export function tamperedCopy(sound, file, change) {
  copyFileSync(sound, file)
  const database = new Sqlite(file)
    .unsafeMode()
    .exec('PRAGMA foreign_keys = OFF; PRAGMA ignore_check_constraints = ON; BEGIN')
  const triggers = database.prepare("SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'").all()
  for (const { name } of triggers) database.exec(`DROP TRIGGER ${name}`)
  if (typeof change === 'string') database.exec(change)
  else change(database)
  for (const { sql } of triggers) database.exec(sql)
  database.exec('COMMIT').close()
  return file
}

export function cutTailAt(record) {
  const ofShifts = `DELETE FROM shifts WHERE id NOT IN (SELECT shift FROM records WHERE shift NOT NULL);
    DELETE FROM yards WHERE sha256 NOT IN (SELECT yard_sha256 FROM shifts)`
  const tables = ['chain', ...TABLES.filter((table) => CHAINED[table].owner === 'seq')]
  const ofBills = [
    `DELETE FROM cuts WHERE bill >= ${record}`,
    'DELETE FROM wagons WHERE cut NOT IN (SELECT id FROM cuts)',
  ]
  return [...tables.map((table) => `DELETE FROM ${table} WHERE seq >= ${record}`), ofShifts, ...ofBills].join(
    ';',
  )
}
