import { Client } from 'undici';
import { percentile } from './figures';

export interface Load {
  /** The link for the interview with this number. */
  linkFor(number: number): string;
  /** The bodies that the interview with this number posts, without the form's hidden field. */
  pagesFor(number: number): string[];
  /** What the last reply must say. */
  finalState: string;
  /** The number of the first interview, so that no two runs use the same invitee. */
  first: number;
  count: number;
  atOnce: number;
}

function between(html: string, start: string): string {
  const from = html.indexOf(start) + start.length;
  return from < start.length ? '' : html.slice(from, html.indexOf('"', from));
}

/** Interviews as browsers without JavaScript make them, each on a connection of its own. Any failure ends the run. */
export async function drive({ linkFor, pagesFor, finalState, first, count, atOnce }: Load) {
  const { origin } = new URL(linkFor(first));
  const latencies: number[] = [];
  let next = first;

  async function fetchPage(client: Client, path: string, body?: string): Promise<string> {
    const began = performance.now();
    const headers = body ? { 'content-type': 'application/x-www-form-urlencoded' } : undefined;
    const reply = await client.request({ path, method: body ? 'POST' : 'GET', headers, body });
    const html = await reply.body.text();
    latencies.push(performance.now() - began);
    if (reply.statusCode !== 200) throw new Error(`${path} answered ${reply.statusCode}`);
    return html;
  }

  async function respondent(): Promise<void> {
    const client = new Client(origin);
    try {
      for (let number = next++; number < first + count; number = next++) {
        let html = await fetchPage(client, linkFor(number).slice(origin.length));
        for (const answers of pagesFor(number)) {
          const body = `_state=${between(html, 'name="_state" value="')}&${answers}&_action=next`;
          html = await fetchPage(client, between(html, 'action="'), body);
        }
        const state = between(html, 'data-state="');
        if (state !== finalState) throw new Error(`Interview ${number} ended as "${state}".`);
      }
    } finally {
      await client.close();
    }
  }

  const began = performance.now();
  await Promise.all(Array.from({ length: atOnce }, respondent));
  return { perSecond: count / ((performance.now() - began) / 1000), p99: percentile(latencies, 0.99) };
}
