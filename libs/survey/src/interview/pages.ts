import type { Section, Survey } from '../format/survey';

export interface Page {
  sections: Section[];
}

/** A survey's pages. The introduction, if it stands alone, is a first page with no sections. A poll has one page. */
export function pagesOf(survey: Survey): Page[] {
  if (survey.kind === 'poll') return [{ sections: survey.sections }];
  const pages: Page[] = [];
  for (const section of survey.sections) {
    if (section.pageBreak || pages.length === 0) pages.push({ sections: [] });
    pages.at(-1)!.sections.push(section);
  }
  if (survey.settings.introductionPage || pages.length === 0) pages.unshift({ sections: [] });
  return pages;
}
