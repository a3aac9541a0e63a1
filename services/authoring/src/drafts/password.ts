import type { User } from '@canvass/platform';
import type { Survey } from '@canvass/survey';
import { service } from '../context';

const MASK = '••••••••';

type Placed = Awaited<ReturnType<typeof service.access.require>>;

/** A survey's password is for those who could change it. */
export const mayKnowPassword = async (user: User, survey: Placed) =>
  (await service.access.rightsOf(user)).may('M', survey);

export const withPassword = (survey: Survey, password: string | undefined): Survey => ({
  ...survey,
  settings: { ...survey.settings, password },
});

/** The definition as this user may see it. A reader learns that there is a password, and not which. */
export async function asSeenBy(user: User, survey: Placed, definition: Survey): Promise<Survey> {
  if (!definition.settings.password || (await mayKnowPassword(user, survey))) return definition;
  return withPassword(definition, MASK);
}
