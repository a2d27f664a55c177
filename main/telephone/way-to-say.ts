import type { Command } from '../../shared/commands.ts'
import {
  DIRECTORY,
  KEYED_POSTS,
  type Post,
  type Saying,
  type TelephoneIndication,
} from '../../shared/telephone.ts'

/** The next thing to press to get a post on the line. Null if it is there already, or must be waited for. */
export function wayToPost({ lines }: TelephoneIndication, post: Post): Command | null {
  const state = lines.find((line) => line.post === post)?.state
  if (state === 'talking' || state === 'calling') return null
  const number = DIRECTORY.find((entry) => entry.post === post)?.number
  return state || !number || KEYED_POSTS.some((each) => each === post)
    ? { type: 'call', post }
    : { type: 'dial', number }
}

export function wayToSay(telephone: TelephoneIndication, post: Post, saying: Saying): Command | null {
  const isOnLine = telephone.lines.some((line) => line.post === post && line.state === 'talking')
  return isOnLine ? { type: 'say', ...saying } : wayToPost(telephone, post)
}
