import { labelsIn } from '../labels/labels';
import { TEXT_CONTENTS } from './element';
import { reportSchema } from './report';

/** The two reports that come with every survey. */
export function standardReports(language: string) {
  const labels = labelsIn(language);
  return [
    reportSchema.parse({ name: labels.summaryReport }),
    reportSchema.parse({ name: labels.commentReport, elements: [{ contents: [...TEXT_CONTENTS] }] }),
  ];
}
