import type { XmlElement } from '@canvass/tables';

export type Row = Record<string, string | undefined>;

/** Something that has a row for each language in old files, and rows in a table of its own in newer ones. */
export interface Entity {
  row: Row;
  /** A text in a language, or else in the survey's own. */
  text(field: string, language: string): string;
}

export interface LimeQuestion extends Entity {
  subquestions: Entity[];
  answers: Entity[];
  attributes: Map<string, Entity>;
  conditions: Row[];
}

const child = (element: XmlElement | undefined, name: string) => element?.children.find((one) => one.name === name);

export function groupBy<T>(items: T[], keyOf: (item: T) => string | undefined): Map<string | undefined, T[]> {
  const groups = new Map<string | undefined, T[]>();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))!).push(item);
  return groups;
}

const ordered = <T extends Entity>(entities: T[], field: string) =>
  entities.sort((a, b) => Number(a.row[field] ?? 0) - Number(b.row[field] ?? 0));

/** The database tables that an .lss file is a dump of, joined up. */
export function readTables(root: XmlElement) {
  const rowsOf = (table: string): Row[] =>
    (child(child(root, table), 'rows')?.children ?? []).map((row) =>
      Object.fromEntries(row.children.map(({ name, text }) => [name, text.trim()])),
    );
  const settings = rowsOf('surveys')[0] ?? {};
  const listed = child(root, 'languages')?.children.map(({ text }) => text.trim()) ?? [];
  const own = settings.language || listed[0] || 'en';

  function entities(
    rows: Row[],
    keyOf: (row: Row) => string | undefined,
    texts: Row[] = [],
    languageField = 'language',
  ): Entity[] {
    const textsByKey = groupBy(texts, keyOf);
    return [...groupBy(rows, keyOf)].map(([key, same]) => {
      const byLanguage = new Map(
        [...same, ...(textsByKey.get(key) ?? [])].map((row) => [row[languageField] || '', row]),
      );
      return {
        row: same.find((row) => row[languageField] === own) ?? same[0]!,
        text: (field, language) => [language, own, ''].map((one) => byLanguage.get(one)?.[field]).find(Boolean) ?? '',
      };
    });
  }

  const everyQuestion = entities(
    [...rowsOf('questions'), ...rowsOf('subquestions')],
    (row) => row.qid,
    rowsOf('question_l10ns'),
  );
  const byParent = groupBy(ordered(everyQuestion, 'question_order'), ({ row }) => row.parent_qid || '0');
  const answerKey = (row: Row) => row.aid ?? `${row.qid} ${row.scale_id} ${row.code}`;
  const answers = groupBy(
    ordered(entities(rowsOf('answers'), answerKey, rowsOf('answer_l10ns')), 'sortorder'),
    ({ row }) => row.qid,
  );
  const attributes = groupBy(
    entities(rowsOf('question_attributes'), (row) => `${row.qid} ${row.attribute}`),
    ({ row }) => row.qid,
  );
  const conditions = groupBy(rowsOf('conditions'), (row) => row.qid);
  const questions = (byParent.get('0') ?? []).map((question): LimeQuestion => {
    const { qid } = question.row;
    return {
      ...question,
      subquestions: byParent.get(qid) ?? [],
      answers: answers.get(qid) ?? [],
      attributes: new Map(attributes.get(qid)?.map((attribute) => [attribute.row.attribute ?? '', attribute])),
      conditions: conditions.get(qid) ?? [],
    };
  });

  const byGroup = groupBy(questions, ({ row }) => row.gid);
  const groups = ordered(
    entities(rowsOf('groups'), (row) => row.gid, rowsOf('group_l10ns')),
    'group_order',
  );
  const known = new Set(groups.map(({ row }) => row.gid));
  const strays = [...byGroup.keys()]
    .filter((gid) => !known.has(gid))
    .map((gid): Entity => ({ row: { gid }, text: () => '' }));
  const members = groupBy(rowsOf('quota_members'), (row) => row.quota_id);
  const quotaTexts = entities(rowsOf('quota_languagesettings'), (row) => row.quotals_quota_id, [], 'quotals_language');
  return {
    settings,
    languages: [own, ...listed, ...(settings.additional_languages?.split(/\s+/) ?? [])].filter(Boolean),
    texts: entities(rowsOf('surveys_languagesettings'), () => '', [], 'surveyls_language')[0],
    groups: [...groups, ...strays].map((group) => ({ ...group, questions: byGroup.get(group.row.gid) ?? [] })),
    quotas: rowsOf('quota').map((row) => ({
      row,
      members: members.get(row.id) ?? [],
      texts: quotaTexts.find((texts) => texts.row.quotals_quota_id === row.id),
    })),
    defaultValues: new Set(rowsOf('defaultvalues').map((row) => row.qid)),
    hasAssessments: rowsOf('assessments').length > 0,
  };
}

export type LimeTables = ReturnType<typeof readTables>;
