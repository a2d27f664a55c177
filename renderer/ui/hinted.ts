import { useDesk } from '../stores/tower.ts'

/** Gives the class that rings a control while the hint points at it. */
export function useHinted(): (control: string) => { hinted: boolean } {
  const { shown } = useDesk()
  return (control) => ({ hinted: shown.hint.control === control })
}
