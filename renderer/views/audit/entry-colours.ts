import type { EntryKind } from '../../../shared/audit/report.ts'

/** Each kind also has its name beside it, or a lane of its own. */
export const ENTRY_COLOURS: Record<EntryKind, string> = {
  override: 'var(--amber)',
  misroute: '#ff9c90',
  mishap: '#ff9c90',
  fault: '#ff9c90',
  stop: 'var(--white)',
  hardCoupling: '#d9b68a',
  cut: '#aab5a6',
  train: 'var(--faint)',
  command: 'var(--guide)',
  call: 'var(--green)',
  note: 'var(--faint)',
}
