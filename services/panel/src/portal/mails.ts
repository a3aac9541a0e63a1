import { service } from '../context';
import { portalUrlOf, type Panel } from '../design/model';
import type { Panelist } from '../panelists/model';

type Purpose = 'verify' | 'reset' | 'known';

const MAILS: Record<Panel['language'], Record<Purpose, (panel: string) => [subject: string, text: string]>> = {
  en: {
    verify: (panel) => [
      `Confirm your address for ${panel}`,
      'Open this link within a week to confirm that this address is yours:',
    ],
    reset: (panel) => [`A new password for ${panel}`, 'Open this link within an hour to choose a new password:'],
    known: (panel) => [
      `You are a member of ${panel} already`,
      'Somebody gave this address, which has an account. If you have forgotten its password, choose a new one within an hour:',
    ],
  },
  de: {
    verify: (panel) => [
      `Adresse für ${panel} bestätigen`,
      'Öffnen Sie diesen Link innerhalb einer Woche, um Ihre Adresse zu bestätigen:',
    ],
    reset: (panel) => [
      `Neues Passwort für ${panel}`,
      'Öffnen Sie diesen Link innerhalb einer Stunde, um ein neues Passwort zu wählen:',
    ],
    known: (panel) => [
      `Sie sind bereits Mitglied bei ${panel}`,
      'Jemand hat diese Adresse angegeben, für die es ein Konto gibt. Falls Sie das Passwort vergessen haben, wählen Sie innerhalb einer Stunde ein neues:',
    ],
  },
};
const IGNORE = {
  en: 'If that was not you, there is nothing to do.',
  de: 'Wenn Sie das nicht waren, müssen Sie nichts tun.',
};

export const VERIFY_SECONDS = 7 * 86_400;

export interface MailedLink {
  id: string;
  epoch: number;
  email: string;
}

/** Nothing that a stranger typed goes into the mail, and an address gets few, so the forms cannot be used to spam. */
export async function mailLink(
  panel: Panel,
  { _id: id, epoch }: Panelist,
  purpose: Purpose,
  email: string,
): Promise<void> {
  const action = purpose === 'verify' ? 'verify' : 'reset';
  const link: MailedLink = { id, epoch, email };
  const token = service.keys.sign(`panel-${action}`, link, action === 'verify' ? VERIFY_SECONDS : 3600);
  const [subject, text] = MAILS[panel.language][purpose](panel.name);
  const address = `${await portalUrlOf(panel)}&action=${action}#${token}`;
  await service.sendMail({
    to: email,
    fromName: panel.name,
    subject,
    text: `${text}\n\n${address}\n\n${IGNORE[panel.language]}`,
    about: id,
  });
}

/** Counts alike for addresses with and without an account. */
export async function limitMail(panel: Panel, email: string, from: string): Promise<void> {
  await service.throttle.count(`mail from ${from}`, { limit: 500, windowSeconds: 3600 });
  await service.throttle.count(`mail to ${panel._id} ${email}`, { limit: 5, windowSeconds: 3600 });
}
