import type { Command } from '../../shared/commands.ts'
import type { Site } from '../../shared/site.ts'
import {
  DIRECTORY,
  keysAt,
  type Post,
  type Saying,
  type TelephoneIndication,
} from '../../shared/telephone.ts'

interface Desk {
  yard: Site
  telephone: TelephoneIndication
}

/** The next thing to press to get a post on the line. Null if it is there already, or must be waited for. */
export function wayToPost({ telephone: { lines }, yard }: Desk, post: Post): Command | null {
  const state = lines.find((line) => line.post === post)?.state
  if (state === 'talking' || state === 'calling') return null
  const number = DIRECTORY.find((entry) => entry.post === post)?.number
  return state || !number || keysAt(yard).includes(post) ? { type: 'call', post } : { type: 'dial', number }
}

export function wayToSay(desk: Desk, post: Post, saying: Saying): Command | null {
  const isOnLine = desk.telephone.lines.some((line) => line.post === post && line.state === 'talking')
  return isOnLine ? { type: 'say', ...saying } : wayToPost(desk, post)
}
