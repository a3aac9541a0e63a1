import { CanvassProcess, COMMAND, sharedInstance } from '@canvass/platform/testing';
import { startSmtp } from '@canvass/platform/testing/smtp';
import { expect, onTestFinished, test } from 'vitest';

const { variables, url } = sharedInstance();

async function doctor(changes) {
  const command = new CanvassProcess(['doctor'], { ...variables, ...changes });
  return { status: await command.ended, output: command.output };
}

test('finds no fault in a working configuration, and warns of a doubtful one', async () => {
  const smtp = await startSmtp();
  onTestFinished(smtp.close);
  const { status, output } = await doctor({
    SMTP_URL: smtp.url,
    PORT: new URL(url).port,
    CANVASS_BASEURL: 'x',
    CANVASS_BASE_URL: 'http://surveys.example.org',
  });
  expect(status, output).toBe(0);
  for (const line of [
    /ok +MongoDB \d/,
    /NATS/,
    /ok +The mail server/,
    /warning PORT \d+ is taken/,
    /CANVASS_BASEURL is not a setting/,
    /is not https/,
  ]) {
    expect(output).toMatch(line);
  }
});

test('names every invalid setting at once', async () => {
  const { status, output } = await doctor({
    PORT: 'eighty',
    SMTP_URL: 'mail.example.org',
    CANVASS_TRUSTED_PROXIES: 'nginx',
  });
  expect(status).toBe(1);
  for (const name of ['PORT', 'SMTP_URL', 'CANVASS_TRUSTED_PROXIES'])
    expect(output).toMatch(new RegExp(`fault +${name}`));
});

test('names a refused password without printing it, and a data folder that cannot be made', async () => {
  const MONGODB_URI = variables.MONGODB_URI.replace(/\/\/([^@/]*@)?/, '//nobody:hunter2@');
  const smtp = await startSmtp();
  onTestFinished(smtp.close);
  const SMTP_URL = smtp.url.replace('//', '//nobody:hunter2@');
  const { status, output } = await doctor({
    MONGODB_URI,
    SMTP_URL,
    CANVASS_SECRET: '',
    CANVASS_DATA: `${COMMAND}/data`,
  });
  expect(status).toBe(1);
  expect(output).toMatch(/fault +MongoDB cannot be reached at MONGODB_URI: Authentication failed/);
  expect(output).toMatch(/fault +CANVASS_DATA cannot be written/);
  expect(output).toMatch(/fault +The mail server at SMTP_URL cannot be used: Invalid login/);
  expect(output).not.toContain('hunter2');
});
