import { notFound } from './http-error.ts'
import { type Question, Survey } from './models.ts'
import type { Params } from './params.ts'
import type { QuestionRecord, SurveyRecord, Tables } from './records.ts'
import { idOf, nextVersion, put } from './save.ts'
import { update } from './update.ts'
import { byPosition } from './views.ts'

/** Creates a survey, or updates the stored one. */
export async function saveSurvey(
  tables: Tables,
  stored: SurveyRecord | undefined,
  params: Params,
  locksTree = false,
): Promise<SurveyRecord> {
  const survey = new Survey(stored)
  await update(survey, params)

  const sections = survey.sections.map((section) => {
    const id = idOf(tables, 'sections', section)
    const questions = section.questions.map((question) => questionRecord(tables, question, id))
    return { id, title: section.title, position: section.position, questions }
  })
  // A question goes where its section_id says, which must be a section of this survey.
  const questions = sections.flatMap((section) => section.questions.splice(0))
  for (const question of byPosition(questions)) {
    const section = sections.find(({ id }) => id === question.section_id) ?? notFound()
    section.questions.push(question)
  }
  const { title, introduction, published, closesOn } = survey
  const record = {
    id: idOf(tables, 'surveys', survey),
    title,
    introduction,
    published,
    closes_on: closesOn,
    lock_version: nextVersion(survey, locksTree),
    sections: byPosition(sections),
  }
  put(tables.surveys, record)
  return record
}

function questionRecord(tables: Tables, question: Question, sentUnder: number): QuestionRecord {
  const { title, kind, stars, position, sectionId } = question
  const options = question.options.map((option) => ({ id: idOf(tables, 'options', option), label: option.label }))
  return {
    id: idOf(tables, 'questions', question),
    title,
    kind,
    stars,
    position,
    section_id: sectionId ?? sentUnder,
    options,
  }
}
