import { eventually } from '@canvass/platform/testing';
import { open, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { seededRandom } from '@canvass/survey/interview/random';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 180_000;

export const surveyWithQuota = (limit) =>
  surveyOf(
    [
      [{ code: 'ticket', type: 'text', text: 'Ticket' }],
      [yesNo('member'), { code: 'last', type: 'text', text: 'Last' }],
    ],
    {
      quotas: [{ name: 'Members', when: { variable: 'member', op: 'anyOf', values: ['yes'] }, limit }],
    },
  );

/** Respondents who send a page again until it is acknowledged, and a ledger of how each interview ended. */
export class Load {
  ledger = [];
  repeats = 0;
  longestWaitMs = 0;
  private going = true;
  private started = 0;
  private respondents;

  constructor(url, { respondents, seed }) {
    const random = seededRandom(seed);
    const respond = async () => {
      while (this.going) {
        const entry = { ticket: `t${this.started++}`, member: random() < 0.6 ? 'yes' : 'no' };
        const first = await this.insist(() => open(url));
        const second = await this.insist(() => first.next({ ticket: entry.ticket }));
        const { state } = await this.insist(() =>
          second.next({ member: entry.member, last: `end of ${entry.ticket}` }),
        );
        this.ledger.push({ ...entry, state });
        await sleep(50 + 100 * random());
      }
    };
    this.respondents = Promise.all(Array.from({ length: respondents }, respond));
    this.respondents.catch(() => {});
  }

  /** Waits until this many more interviews have ended. */
  async progress(count) {
    const goal = this.ledger.length + count;
    await Promise.race([eventually(() => this.ledger.length >= goal, PATIENCE_MS), this.respondents]);
  }

  async finish() {
    this.going = false;
    await this.respondents;
  }

  private async insist(send) {
    const began = Date.now();
    for (;;) {
      const page = await send().catch(() => undefined);
      if (page?.reply.status === 200) {
        this.longestWaitMs = Math.max(this.longestWaitMs, Date.now() - began);
        return page;
      }
      if (Date.now() - began > PATIENCE_MS)
        throw new Error(`A page was never taken: ${page?.reply.status} ${page?.html.slice(0, 300)}`);
      this.repeats++;
      await sleep(200);
    }
  }
}
