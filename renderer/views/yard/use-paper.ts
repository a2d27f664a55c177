import type { RegisterPaper } from '../../../shared/register/office.ts'
import { saveFile } from '../../files.ts'
import { useAsking, type Asking } from '../../stores/asking.ts'
import { language } from '../../words.ts'
import type { ShownRegister } from '../../stores/register.ts'
import { useShownRegister } from './shown-register.ts'

interface Papers extends Pick<Asking<'printRegister'>, 'problem' | 'isBusy'> {
  save(paper: RegisterPaper, track?: number): Promise<void>
}

/** Saves the register that is shown, as it is at the moment that is shown. */
export function usePaper({ which }: ShownRegister = useShownRegister()): Papers {
  const { ask, result, problem, isBusy } = useAsking('printRegister')
  return {
    problem,
    isBusy,
    save: async (paper, track) => {
      if ((await ask({ ...which.value, paper, track, language: language.value })) && result.value)
        saveFile(result.value)
    },
  }
}
