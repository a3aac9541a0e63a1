import { PanelServiceService } from '@canvass/contracts/panel/v1/panel';
import { route } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { mayInvite } from '../invitations/model';
import { addInvitees } from './add';
import { addedSchema } from './import';
import { Invitees, peopleOf, type Person } from './model';

const panel = service.client('panel', PanelServiceService);

async function* drawn(userId: string, sampleId: string, ownerId: string): AsyncGenerator<Person[]> {
  const present = await Invitees.find({ ownerId, panelistId: { $exists: true } }, { panelistId: 1 }).lean();
  const excludedIds = present.map(({ panelistId }) => panelistId!);
  for await (const { panelists } of panel.drawSample({ userId, sampleId, excludedIds })) {
    yield panelists.map(({ id: panelistId, ...person }) => ({ ...person, panelistId }));
  }
}

export const sourceRoutes = [
  route({
    method: 'post',
    path: '/invitations/{id}/invitees/from-lists',
    summary: 'Add the invitees of reusable lists',
    access: mayInvite,
    body: z.strictObject({ listIds: z.array(z.string()).min(1).max(50) }),
    response: addedSchema,
    job: true,
    async handle({ params, body, user, resource }) {
      for (const id of body.listIds) await service.access.require(user, 'invitee-list', 'R', id);
      return addInvitees({ id: params.id, surveyId: resource.id }, peopleOf(body.listIds));
    },
  }),
  route({
    method: 'post',
    path: '/invitations/{id}/invitees/from-sample',
    summary: 'Draw a sample from your panel as invitees',
    access: mayInvite,
    body: z.strictObject({ sampleId: z.string().max(40) }),
    response: addedSchema,
    job: true,
    handle: ({ params, body, user, resource }) =>
      addInvitees({ id: params.id, surveyId: resource.id }, drawn(user.id, body.sampleId, params.id)),
  }),
];
