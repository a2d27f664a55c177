import { markRaw } from 'vue'
import { layOutPlant } from '../../shared/plant/layout.ts'
import { layOut } from '../../shared/yard/layout.ts'

/** Every panel of a desk gets the same layout, so that they can compare its parts by identity. */
function once<From extends object, Made extends object>(make: (from: From) => Made): (from: From) => Made {
  const known = new WeakMap<From, Made>()
  return (from) => {
    const made = known.get(from) ?? markRaw(make(from))
    known.set(from, made)
    return made
  }
}

export const layoutOf = once(layOut)
export const plantLayoutOf = once(layOutPlant)
