import { at, last } from '../at.ts'
import type { Layout } from './layout.ts'
import type { Hump, Yard } from './schema.ts'

/** Heights are relative to the crest, and level beyond the profile. These are asked millions of times a train. */
export function profileOf(profile: Yard['profile']): Pick<Layout, 'heightAt' | 'meanHeight' | 'evenFall'> {
  const startM = Float64Array.from([...profile.map(({ fromM }) => fromM), last(profile).toM])
  const fall = Float64Array.from([...profile.map(({ fallPerMille }) => fallPerMille / 1000), 0])
  const heightM = new Float64Array(startM.length)
  for (const [index, { fromM, toM }] of profile.entries())
    heightM[index + 1] = at(heightM, index) - (toM - fromM) * at(fall, index)

  let latest = 0
  const stretchAt = (positionM: number): number => {
    // One place is seldom far from the one that was asked for before it.
    while (latest > 0 && positionM < (startM[latest] ?? 0)) latest--
    while (latest + 1 < startM.length && positionM >= (startM[latest + 1] ?? 0)) latest++
    return latest
  }
  const heightAt = (positionM: number): number => {
    const index = stretchAt(positionM)
    return (heightM[index] ?? 0) - Math.max(0, positionM - (startM[index] ?? 0)) * (fall[index] ?? 0)
  }
  const crestM = heightAt(0)
  heightM.set(heightM.map((each) => each - crestM))
  const evenFall = (fromM: number, toM: number): number | null => {
    const index = stretchAt(toM)
    return fromM >= (startM[index] ?? 0) ? (fall[index] ?? 0) : null
  }
  const meanHeight = (fromM: number, toM: number): number => {
    let [edgeM, edgeHeightM, areaM2] = [toM, heightAt(toM), 0]
    for (let index = stretchAt(toM); index >= 0 && (startM[index] ?? 0) > fromM; index--) {
      const bendM = Math.min(edgeM, startM[index] ?? 0)
      areaM2 += ((edgeM - bendM) * (edgeHeightM + (heightM[index] ?? 0))) / 2
      edgeM = bendM
      edgeHeightM = heightM[index] ?? 0
    }
    return (areaM2 + ((edgeM - fromM) * (edgeHeightM + heightAt(fromM))) / 2) / (toM - fromM)
  }
  return { heightAt, meanHeight, evenFall }
}

/** The two humps differ only between their crests and their junction. */
export function stretchesFrom({ profile, lowHump }: Yard, hump: Hump): Yard['profile'] {
  if (hump === 'high' || !lowHump) return profile
  const joinsM = last(lowHump.profile).toM
  return [
    ...profile.filter(({ toM }) => toM <= 0),
    ...lowHump.profile,
    ...profile.flatMap((stretch) =>
      stretch.toM > joinsM ? { ...stretch, fromM: Math.max(joinsM, stretch.fromM) } : [],
    ),
  ]
}
