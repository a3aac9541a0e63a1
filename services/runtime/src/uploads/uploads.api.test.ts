import { sharedInstance } from '@canvass/platform/testing';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { interview, surveyOf, yesNo } from '../testing/respondent';

const canvass = sharedInstance();
const { admin } = canvass;
const survey = surveyOf([[{ code: 'say', type: 'text', text: 'Say', allowImages: true }], [yesNo('b')]], {
  settings: { maxUploadKilobytes: 20, backButton: true },
});

const photo = async () => {
  const picture = sharp({ create: { width: 40, height: 20, channels: 3, background: 'red' } });
  return new File(
    [
      await picture
        .withExif({ IFD0: { Artist: 'Secret Name' } })
        .jpeg()
        .toBuffer(),
    ],
    'photo.txt',
  );
};

test('an image loses its metadata, is shown only to those who may see responses, and goes with its response', async () => {
  const { id, url } = await canvass.publish(survey);
  const file = await photo();
  expect(await file.text()).toContain('Secret Name');
  const again = await (await interview(url, { say: 'Look', say_image: file })).back();
  expect(again.text).toContain('Your image is attached.');
  await (await again.next()).next();

  const [response] = await admin.all(`/surveys/${id}/responses`);
  const path = `/surveys/${id}/responses/${response.id}/images/${response.answers.say_image}`;
  const { bytes, headers } = await admin.send('GET', path);
  expect([headers.get('content-type'), (await sharp(bytes).metadata()).width, bytes.includes('Secret')]).toEqual([
    'image/jpeg',
    40,
    false,
  ]);
  const reader = await canvass.newUser([{ type: 'survey', id, permissions: ['R'] }]);
  expect([(await reader.send('GET', path)).status, (await canvass.stranger.send('GET', path)).status]).toEqual([
    403, 401,
  ]);

  await admin.delete(`/surveys/${id}/responses/${response.id}`);
  const chunks = await canvass.inDatabase('runtime', (db) =>
    db.collection('uploads.chunks').countDocuments({ files_id: response.answers.say_image }),
  );
  expect([(await admin.send('GET', path)).status, chunks]).toEqual([404, 0]);
});

test('what is no image, or too large, is refused by name and the text is kept', async () => {
  const { id, url } = await canvass.publish(survey);
  const files = [
    [new File(['<svg xmlns="http://www.w3.org/2000/svg"/>'], 'a.png'), 'not an image'],
    [new File([(await photo()).slice(0, 100)], 'cut.jpg'), 'not an image'],
    [new File([await photo(), new Uint8Array(30_000)], 'big.jpg'), 'larger than 20 KB'],
  ];
  for (const [file, message] of files) {
    const page = await interview(url, { say: 'Look', say_image: file });
    expect([page.invalid, page.values.say, page.text]).toEqual([
      ['say_image'],
      ['Look'],
      expect.stringContaining(message),
    ]);
  }
  await interview(url, { say: 'Look', say_image: 'an-id-of-my-own' }, {});
  expect((await admin.all(`/surveys/${id}/responses`)).map(({ answers }) => answers)).toEqual([{ say: 'Look' }]);
});

test('a box can take several images, each in a variable of its own', async () => {
  const comment = { allowImages: true, maxImages: 3 };
  const { id, url } = await canvass.publish(surveyOf([[yesNo('a', { comment })]]));
  const page = await interview(url);
  expect(page.all('.cv-upload > label').map((label) => label.textContent)).toEqual(
    [1, 2, 3].map((n) => `Add an image (${n}/3)`),
  );
  await page.next({ a_comment_image: await photo(), a_comment_image3: await photo() });
  const [response] = await admin.all(`/surveys/${id}/responses`);
  expect(Object.keys(response.answers)).toEqual(['a_comment_image', 'a_comment_image3']);
  for (const image of Object.values(response.answers))
    expect((await admin.send('GET', `/surveys/${id}/responses/${response.id}/images/${image}`)).status).toBe(200);
});
