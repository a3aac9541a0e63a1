// Prints every English message of the admin as one JSON file, to translate into a new language.
import { mergeMessages } from '@canvass/ui/i18n/merge-messages';
import { readdirSync, readFileSync } from 'node:fs';

const trees = ['frontends/ui/src', 'frontends/admin/src'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('messages.en.json'))
    .map((file) => JSON.parse(readFileSync(`${folder}/${file}`, 'utf8'))),
);
console.log(JSON.stringify(mergeMessages(trees), null, 2));
