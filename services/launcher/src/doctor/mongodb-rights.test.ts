import { expect, test } from 'vitest';
import { checkRights } from './mongodb-rights';

test.each([
  ['', ['find', 'insert'], 'ok', 'every service'],
  ['canvass_runtime', ['find', 'insert'], 'ok', 'only: runtime.'],
  ['canvass', ['find', 'insert'], 'fault', 'readWrite'],
  ['', ['find'], 'fault', 'readWrite'],
])('a user with rights on the database "%s" to %s is %s', (db, actions, level, words) => {
  const authenticatedUserPrivileges = [{ resource: { db, collection: '' }, actions }];
  expect(checkRights('MongoDB', 'canvass', { authenticatedUsers: [{}], authenticatedUserPrivileges })).toEqual({
    level,
    message: expect.stringContaining(words),
  });
});
