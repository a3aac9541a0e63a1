import { addressOf, type Visit } from '../interview/visit';
import { readCounters } from '../quotas/counting';
import { tag, type Child } from '../render/html';
import { noticeCard, voiceFor, type Ending } from '../render/notices';
import type { Screen, ScreenState } from '../render/screen';
import type { Voice } from '../render/voice';
import { headOf } from '../surveys/heads';
import type { Head } from '../surveys/model';
import { resultCharts } from './charts';
import { madeUpCounters } from './made-up-counters';

function result(visit: Visit, head: Head | undefined, voice: Voice): Child {
  const { survey, labels } = voice.presentation;
  const { current } = visit;
  if (current.survey.poll.result === 'thankYou') {
    return noticeCard('done', survey.texts.thankYou ? voice.rich(survey.texts.thankYou) : tag('p', {}, labels.thanks));
  }
  const counters = head ? readCounters(head) : current.in().once('made-up votes', () => madeUpCounters(current));
  return resultCharts(counters, current.in(survey.language), voice);
}

/** A poll shows its result wherever a survey would say that it is finished, answered, full or closed. */
export async function pollScreen(visit: Visit, state: ScreenState, ending?: Ending): Promise<Screen> {
  const voice = voiceFor(visit, ending);
  const { survey, labels } = voice.presentation;
  const isTurnedAway = state === 'closed' || state === 'quota-full';
  if (isTurnedAway && survey.poll.result === 'thankYou' && !survey.texts.thankYou) {
    // The built-in note says that answers were saved, which would be untrue here.
    return { state, voice, content: noticeCard('stop', tag('p', {}, labels.closed)) };
  }
  // After a vote the head is read again, so that the result has the vote in it.
  const head = ending && visit.head ? await headOf(visit.head._id) : visit.head;
  return { state, voice, content: result(visit, head, voice) };
}

/** What a poll's form needs for its display method. Without script every method but the popup shows the result in place. */
export function pollExtras(visit: Visit, voice: Voice) {
  const { display } = voice.presentation.survey.poll;
  const language = voice.presentation.survey.language;
  const resultAddress = `${addressOf({ ...visit, mode: 'frame' })}&result=1&lang=${language}`;
  const isEmbedded = visit.mode === 'embed';
  return {
    attributes: {
      'data-display': display,
      'data-result': isEmbedded && display === 'popup' && resultAddress,
      target: visit.mode === 'frame' && display === 'popup' && '_blank',
    },
    content: isEmbedded && display === 'pregenerate' && tag('template', {}, result(visit, visit.head, voice)),
  };
}
