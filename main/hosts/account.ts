import { userInfo } from 'node:os'

export function accountName(): string {
  try {
    return userInfo().username
  } catch {
    // An account in a container may have no name.
    return 'unknown'
  }
}
