import { inject, onBeforeUnmount, provide, watchEffect, type InjectionKey } from 'vue'
import type { YardPicture } from '../../../shared/register/office.ts'
import { usePreferences } from '../../stores/preferences.ts'
import type { ShownRegister } from '../../stores/register.ts'
import { units } from '../../words.ts'

const SHOWN_REGISTER: InjectionKey<ShownRegister> = Symbol('shown register')

/** For the parts of the view that calls this. The page has the yard's units meanwhile. */
export function provideRegister(register: ShownRegister): void {
  const preferences = usePreferences()
  const unitsOf = (picture?: YardPicture): typeof units.value =>
    preferences.units === 'yard' ? (picture?.yard.units ?? 'metric') : preferences.units
  provide(SHOWN_REGISTER, register)
  // Playback puts them back as it closes.
  const stop = watchEffect(
    () => units.value === unitsOf(register.picture.value) || (units.value = unitsOf(register.picture.value)),
  )
  onBeforeUnmount(() => {
    stop()
    units.value = 'metric'
  })
}

export function useShownRegister(): ShownRegister {
  const register = inject(SHOWN_REGISTER)
  if (!register) throw new Error('No view shows a register.')
  return register
}
