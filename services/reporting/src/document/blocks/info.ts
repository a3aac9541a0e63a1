import { CountsServiceService } from '@canvass/contracts/invitations/v1/counts';
import type { Block, LabelKey } from '@canvass/reports';
import { everything, inStates, narrow, sizeOf } from '../../analysis/selection';
import type { WeightingSummary } from '../../analysis/weighting';
import { service } from '../../context';
import { note, type ReportScope } from '../scope';

const invitations = service.client('invitations', CountsServiceService);

/** The response rate is a detail, so a report goes on without it while that service is away. */
const countInvitees = (surveyId: string) =>
  invitations.countInvitees({ surveyId }, { deadlineMs: 2000 }).catch(() => undefined);

export async function infoBlocks({ study, wording, selection, definition }: ReportScope): Promise<Block[]> {
  const { startsAt, stopsAt } = study.survey.settings;
  const stored = everything(study);
  const counts = study.flags.simulated ? undefined : await countInvitees(study.id);
  const figures: [LabelKey, string][] = [['reportDate', wording.date(Date.now())]];
  if (startsAt) figures.push(['startDate', wording.date(startsAt)]);
  if (stopsAt) figures.push(['stopDate', wording.date(stopsAt)]);
  figures.push(['storedResponses', wording.number(sizeOf(stored))]);
  figures.push(['completedResponses', wording.number(sizeOf(await narrow(stored, inStates(['complete']))))]);
  figures.push(['reportedResponses', wording.number(sizeOf(selection))]);
  if (counts?.invitees) {
    figures.push(
      ['invitees', wording.number(counts.invitees)],
      ['inviteesResponded', wording.number(counts.responded)],
    );
    figures.push(['responseRate', wording.percent(counts.responded / counts.invitees, 1)]);
  }
  const names = definition.filters.map(({ name }) => name).join('; ');
  return [
    { type: 'figures', items: figures.map(([key, value]) => ({ label: wording.labels[key], value })) },
    ...(names ? [note(wording.say('filters', { names }))] : []),
  ];
}

export function weightingBlocks({ wording, presenter }: ReportScope, summary: WeightingSummary): Block[] {
  const { labels } = wording;
  const variables = summary.variables.map((code) => presenter.variable(code)!.label).join('; ');
  const items = [
    { label: labels.effectiveN, value: wording.fixed(summary.effectiveN, 1) },
    { label: labels.designEffect, value: wording.fixed(summary.designEffect, 2) },
    {
      label: labels.weightRange,
      value: `${wording.fixed(summary.minWeight, 2)} – ${wording.fixed(summary.maxWeight, 2)}`,
    },
  ];
  const leftOut = summary.leftOut ? [note(wording.say('leftOut', { count: wording.number(summary.leftOut) }))] : [];
  return [{ type: 'figures', items }, note(wording.say('weighted', { variables })), ...leftOut];
}
