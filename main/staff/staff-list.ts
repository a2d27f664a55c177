import { isSamePerson, type Member, type Role } from '../../shared/office.ts'
import type { Queries } from '../log/queries.ts'

export interface Listed {
  name: string
  role: Role
  pin: string | null
  /** The record that set the PIN, or took it away. */
  since: number
}

export function readStaff(queries: Queries): Listed[] {
  const latest = queries.all<Listed>(
    `SELECT name, coalesce(staff_roles.role, change.role) AS role, pin,
       (SELECT min(seq) FROM staff_changes AS same WHERE same.name = change.name AND same.pin IS change.pin) AS since
     FROM staff_changes AS change LEFT JOIN staff_roles USING (seq)
     WHERE seq IN (SELECT max(seq) FROM staff_changes GROUP BY name) AND change.role IS NOT NULL`,
  )
  return latest.sort((a, b) => a.name.localeCompare(b.name, 'sv'))
}

export function findIn(staff: readonly Listed[], name: string): Listed | undefined {
  return staff.find((each) => isSamePerson(each.name, name))
}

export function asMembers(staff: readonly Listed[]): Member[] {
  return staff.map(({ name, role, pin }) => ({ name, role, hasPin: pin !== null }))
}
