import { BaseSequencer, type TestSpecification } from 'vitest/node'

const SLOWEST = [
  'engine/random-shifts',
  'training/course',
  'shift/recovery',
  'link/linked-desk',
  'lasting/lasting-yard',
  'hosts/cli',
  'automation/automatic-operator',
  'engine/rest',
  'hosts/bill',
  'audit/verify',
  'training/class',
  'link/other-devices',
]

/** On a new machine Vitest goes by size, and a short file of slow tests would run last, beside an idle core. */
export class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const slowest = SLOWEST.flatMap((name) =>
      files.filter(({ moduleId }) => moduleId.endsWith(`/${name}.test.ts`)),
    )
    return [...new Set([...slowest, ...(await super.sort(files))])]
  }
}
