import type { Message } from '../../shared/message.ts'
import { POSTS, type Post, type Saying } from '../../shared/telephone.ts'
import type { Layout } from '../../shared/yard/layout.ts'

const NEWS_KEPT = 4
/** After an errand he stays where it took him for this long, in case he is wanted there again. */
const LINGERS_S = 600
/** The others answer also while they have something in hand. */
const WALKERS: Post[] = ['skateMen', 'maintainer', 'shed']

export interface Errand {
  saying: Saying
  toM: number
  /** The point whose machine he can then ring from. */
  point: number | null
  workS: number
}

/** A point is looked at as he speaks, so that what he says of it is never stale. */
export type News = { message: Message; by?: 'instructor' } | { lookAt: number }

export interface Person {
  readonly post: Post
  readonly homeM: number
  atM: number
  point: number | null
  idleS: number
  errands: Errand[]
  news: News[]
  /** The person has something new to say, or has been called to a telephone. */
  wantsToRing: boolean
}

/** The people at the other end of the lines: where they are, and what they have in hand and to tell. */
export class People {
  readonly all: Person[]
  private readonly walkingSpeedMps: number

  constructor({ tracks, retarders, yard }: Layout) {
    const headOfTracksM = Math.max(...tracks.map(({ fromM }) => fromM))
    const homesM: Partial<Record<Post, number>> = {
      skateMen: headOfTracksM,
      // The relay room is in the tower, beside the retarders.
      maintainer: retarders[0]?.fromM ?? 0,
      shed: (headOfTracksM + Math.max(...tracks.map(({ toM }) => toM))) / 2,
    }
    this.walkingSpeedMps = yard.physics.walkingSpeedMps
    this.all = POSTS.map((post) => {
      const homeM = homesM[post] ?? 0
      return { post, homeM, atM: homeM, point: null, idleS: 0, errands: [], news: [], wantsToRing: false }
    })
  }

  at(post: Post): Person {
    const person = this.all.find((each) => each.post === post)
    if (!person) throw new RangeError(`Nobody is at the post ${post}`)
    return person
  }

  /** Out of reach of a telephone. */
  isOut({ post, errands }: Person): boolean {
    return errands.length > 0 && WALKERS.includes(post)
  }

  /** Returns the seconds until it will be done. */
  send(person: Person, errand: Errand): number {
    person.errands.push(errand)
    let [atM, totalS] = [person.atM, 0]
    for (const { toM, workS } of person.errands) {
      totalS += Math.abs(toM - atM) / this.walkingSpeedMps + workS
      atM = toM
    }
    return totalS
  }

  learn(post: Post, news: News): void {
    const person = this.at(post)
    person.news = [...person.news.slice(1 - NEWS_KEPT), news]
    person.wantsToRing = true
  }

  /** Returns the errand that he is ready to finish, if there is one. */
  work(person: Person, forS: number): Errand | null {
    const [errand] = person.errands
    person.idleS = errand || person.news.length > 0 ? 0 : person.idleS + forS
    if (person.idleS > LINGERS_S) [person.atM, person.point] = [person.homeM, null]
    if (!errand) return null
    const toGoM = errand.toM - person.atM
    const stepM = this.walkingSpeedMps * forS
    const isThere = Math.abs(toGoM) <= stepM
    person.atM = isThere ? errand.toM : person.atM + Math.sign(toGoM) * stepM
    person.point = isThere ? errand.point : null
    if (isThere) errand.workS = Math.max(0, errand.workS - forS)
    return isThere && errand.workS === 0 ? errand : null
  }
}
