import { api, confirmDelete, inform, notify, type MenuItem } from '@canvass/ui';
import { useI18n } from 'vue-i18n';
import type { Invitation } from './types';

/** What can be done to an invitation, from the list and from its own page. */
export function useInvitationActions(changed: () => unknown, deleted: () => unknown = changed) {
  const { t } = useI18n();
  const isRunning = ({ status }: Invitation) => status === 'active' || status === 'sending' || status === 'error';

  async function toggle(invitation: Invitation) {
    const options = { path: { id: invitation.id } };
    if (isRunning(invitation)) await api.post('/invitations/{id}/deactivate', options);
    else {
      const later = invitation.sendAt && new Date(invitation.sendAt) > new Date();
      const message = t(later ? 'invitations.activateLater' : 'invitations.activateNow');
      if (!(await inform({ title: t('invitations.activate'), message, action: t('invitations.activate') }))) return;
      await api.post('/invitations/{id}/activate', options);
    }
    await changed();
  }

  const toggleLabel = (invitation: Invitation) =>
    t(
      invitation.status === 'sending'
        ? 'invitations.stop'
        : isRunning(invitation)
          ? 'invitations.deactivate'
          : 'invitations.activate',
    );

  async function sendNow({ id }: Invitation, what: 'remind' | 'send-pending') {
    const title = t(`invitations.${what}`);
    if (!(await inform({ title, message: t(`invitations.${what}-hint`), action: t('setup.send') }))) return;
    await api.post(`/invitations/{id}/${what}`, { path: { id } });
    notify(t('invitations.onItsWay'));
    await changed();
  }

  async function copy({ id, name }: Invitation, invitees: boolean) {
    const body = { name: t('ui.copyOf', { name }).slice(0, 200) };
    await api.post('/invitations/{id}/copy', { path: { id }, query: { invitees }, body });
    notify(t('ui.copied'));
    await changed();
  }

  async function remove({ id, name }: Invitation) {
    if (!(await confirmDelete(name, t('invitations.deleteHint')))) return;
    await api.delete('/invitations/{id}', { path: { id } });
    await deleted();
  }

  function menu(invitation: Invitation): MenuItem[] {
    const begun = Boolean(invitation.schedule[0]!.doneAt);
    return [
      { label: t('invitations.remind'), hidden: !begun, action: () => sendNow(invitation, 'remind') },
      { label: t('invitations.send-pending'), hidden: !begun, action: () => sendNow(invitation, 'send-pending') },
      { label: t('ui.copy'), action: () => copy(invitation, false) },
      { label: t('invitations.copyWithInvitees'), action: () => copy(invitation, true) },
      { label: t('ui.delete'), danger: true, action: () => remove(invitation) },
    ];
  }
  return { toggle, toggleLabel, sendNow, menu };
}
