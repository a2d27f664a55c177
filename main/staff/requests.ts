import { isSamePerson, type Handlers } from '../../shared/office.ts'
import { Refusal } from '../user-error.ts'
import type { Staff } from './staff.ts'

export function staffRequests(staff: Staff, signedOn: () => string | undefined): Handlers<'changeStaff'> {
  return {
    changeStaff: async (request) => {
      const name = signedOn()
      if (request.role === null && name && isSamePerson(request.name, name))
        throw new Refusal('alreadySignedOn', { name })
      await staff.change(request)
    },
  }
}
