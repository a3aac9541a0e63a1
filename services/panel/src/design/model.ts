import { UserChanged } from '@canvass/contracts/identity/v1/identity';
import { consume, found, isDuplicateKey, newId, type User } from '@canvass/platform';
import { service } from '../context';
import { attributeSchema, type Attribute } from './attributes';

export interface Panel {
  _id: string;
  userId: string;
  name: string;
  language: 'en' | 'de';
  colour: string;
  /** A small PNG, as a data address. */
  logo: string | null;
  consentText: string;
  revision: number;
  categories: { id: string; name: string }[];
  attributes: Attribute[];
  /** Its owner has been deleted, so nobody answers for what new members would entrust to it. */
  closed?: boolean;
}

export const Panels = service.db.model<Panel>('panels', [[{ userId: 1 }, { unique: true }]]);

const choices = (...labels: string[]) => labels.map((label, index) => ({ code: String(index + 1), label }));

const DEFAULT_ATTRIBUTES = [
  { code: 'birthDate', label: 'Date of birth', category: 'about', type: 'date' },
  {
    code: 'gender',
    label: 'Gender',
    category: 'about',
    type: 'selection',
    display: 'buttons',
    choices: choices('Woman', 'Man', 'Another'),
  },
  { code: 'city', label: 'Town or city', category: 'about', type: 'shortText' },
  {
    code: 'employment',
    label: 'What do you mainly do?',
    category: 'work',
    type: 'selection',
    choices: choices('Employed', 'Self-employed', 'Studying', 'Retired', 'Not working'),
  },
];

/** Each user has a panel from the first time that they look at it. */
export async function panelOf(user: User): Promise<Panel> {
  const existing = await Panels.findOne({ userId: user.id }).lean();
  if (existing) return existing;
  const panel: Panel = {
    _id: newId(12),
    userId: user.id,
    name: 'Research panel',
    language: user.language === 'de' ? 'de' : 'en',
    colour: '#0d6b69',
    logo: null,
    consentText:
      'I agree that my name, address and profile are stored to invite me to surveys. I can leave, and delete them, at any time.',
    revision: 1,
    categories: [
      { id: 'about', name: 'About you' },
      { id: 'work', name: 'Work' },
    ],
    attributes: DEFAULT_ATTRIBUTES.map((attribute) => attributeSchema.parse(attribute)),
  };
  await Panels.insertMany([panel], { lean: true }).catch((error: unknown) => {
    if (!isDuplicateKey(error)) throw error;
  });
  return panelOf(user);
}

export const closeOnUserDeleted = consume(
  UserChanged,
  async ({ change, userId }) => change === 'deleted' && Panels.updateOne({ userId }, { closed: true }),
);

export const loadPanel = async (id: string) => found(await Panels.findById(id).lean(), 'panel');

export const portalUrlOf = async ({ _id }: Panel) => `${(await service.settings.read()).baseUrl}/panel?p=${_id}`;
