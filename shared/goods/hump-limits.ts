import { axleOffsetsM, type BillWagon } from '../bill.ts'
import { round } from '../numbers.ts'

/** Our assumptions of what passes a crest and a retarder. Anything longer is a permanently coupled unit. */
const MOST = { lengthM: 40, axles: 12, rigidAxles: 8 } as const

/** No bill says whether a wagon bends. One whose axles stand this close is a heavy-load wagon, which does not. */
const RIGID_BELOW_M_PER_AXLE = 3

export const LIMITS = ['length', 'axles', 'rigidAxles', 'axleGap'] as const

export interface Excess {
  cause: (typeof LIMITS)[number]
  figure: number
  most: number
}

/** Why a hump whose circuits can follow axles `mostGapM` apart cannot take the wagon, or null if it can. */
export function excessOf(wagon: BillWagon, mostGapM: number): Excess | null {
  // The overhang counts twice, for the gap to a neighbour of the same build.
  const gapsM = axleOffsetsM(wagon).map((offsetM, axle, all) => offsetM - (all[axle - 1] ?? -offsetM))
  const isRigid = wagon.lengthM / wagon.axles < RIGID_BELOW_M_PER_AXLE
  const measured: Excess[] = [
    { cause: 'length', figure: round(wagon.lengthM, 1), most: MOST.lengthM },
    { cause: 'axles', figure: wagon.axles, most: MOST.axles },
    { cause: 'rigidAxles', figure: isRigid ? wagon.axles : 0, most: MOST.rigidAxles },
    { cause: 'axleGap', figure: round(Math.max(...gapsM), 1), most: mostGapM },
  ]
  return measured.find(({ figure, most }) => figure > most) ?? null
}
