import type { CourseGroup, ExerciseSummary } from '../../../shared/training/course.ts'
import { t } from '../../words.ts'

export function kindOf({ kind, isExam }: Pick<ExerciseSummary, 'kind'> & { isExam?: boolean }): string {
  return t(isExam ? 'kindExam' : `exerciseKind_${kind}`)
}

export function headingOf({ yardName, subject }: CourseGroup): string {
  return `${yardName} · ${t(`subject_${subject}`)}`
}
