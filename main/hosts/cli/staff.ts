import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { LOG_FILE } from '../../log/database.ts'
import { Log } from '../../log/log.ts'
import { Staff } from '../../staff/staff.ts'
import { UserError } from '../../user-error.ts'
import { accountName } from '../account.ts'

export function forgetPin(name: string, { data, json }: { data: string; json?: boolean }): void {
  if (!existsSync(join(data, LOG_FILE)))
    throw new UserError(`There is no log in ${data}. Name the folder with --data.`)
  const log = new Log(data)
  try {
    const staff = new Staff(
      log,
      (paper) => log.append(null, [{ ...paper, wallMs: Date.now(), clockMs: 0 }]),
      () => 0,
    )
    const listed = staff.forgetPin(name, accountName())
    console.log(
      json ? JSON.stringify({ name: listed }) : `${listed} now has no PIN. Set a new one under Staff.`,
    )
  } finally {
    log.close()
  }
}
