import { DATABASE_OWNERS } from '../mongo-client';
import { fault, ok, type Finding } from './finding';

/** The `authInfo` of MongoDB's `connectionStatus`. */
export interface AuthInfo {
  authenticatedUsers: unknown[];
  authenticatedUserPrivileges?: {
    resource: { db?: string; collection?: string; anyResource?: boolean };
    actions: string[];
  }[];
}

/** A user may serve some services only, as `canvass provision` makes them, but not none. */
export function checkRights(server: string, namespace: string, authInfo: AuthInfo): Finding {
  const mayWrite = (database: string) =>
    !authInfo.authenticatedUsers.length ||
    authInfo.authenticatedUserPrivileges?.some(
      ({ resource: { db, collection, anyResource }, actions }) =>
        (anyResource || (collection === '' && (db === '' || db === database))) &&
        (actions.includes('insert') || actions.includes('anyAction')),
    );
  const served = DATABASE_OWNERS.filter((name) => mayWrite(`${namespace}_${name}`));
  if (served.length === DATABASE_OWNERS.length) return ok(`${server} answers, and this user can run every service.`);
  if (served.length) return ok(`${server} answers. This user can run only: ${served.join(', ')}.`);
  return fault(
    `The user in MONGODB_URI may write to none of the databases ${namespace}_identity, ${namespace}_runtime and so on. ` +
      'Give it readWrite on each, or readWriteAnyDatabase.',
  );
}
