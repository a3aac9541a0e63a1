import type { User } from '@canvass/platform';
import { questionsOf, type Survey } from '@canvass/survey';
import { service } from '../context';
import { insertDraft, replaceDraft, type Draft, type DraftChange } from '../drafts/model';
import { named } from '../names';
import { createReusable } from '../reusables/create';
import { Reusables } from '../reusables/model';

/** A library has the form of a survey that is never published, so that one editor and one file format serve both. */
export function createLibrary(definition: Survey, user: User, furnish?: (id: string) => Promise<unknown>) {
  const summary = { type: 'library', name: definition.name, size: questionsOf(definition).length } as const;
  return createReusable(summary, user, async (id) => {
    await insertDraft(id, definition, user);
    await furnish?.(id);
  });
}

export function changeLibrary(id: string, change: DraftChange): Promise<Draft> {
  return service.db.transaction(async (session) => {
    const { definition, revision } = await replaceDraft(id, change, session);
    const summary = { ...named(definition.name), size: questionsOf(definition).length, updatedAt: new Date() };
    await Reusables.updateOne({ _id: id }, summary, { session });
    return { definition, revision };
  });
}
