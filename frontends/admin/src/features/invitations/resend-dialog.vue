<script setup lang="ts">
import { api, notify, UiCheckbox, UiFormDialog, UiInput, UiTextarea } from '@canvass/ui';
import { reactive } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import type { Invitation } from './types';

const { invitation, ids } = defineProps<{ invitation: Invitation; ids: string[] }>();
const emit = defineEmits<{ sent: []; close: [] }>();
const { t } = useI18n();
const { can } = useCurrentSurvey();
const body = reactive({ ids, subject: invitation.subject, message: invitation.message, reopen: false });

async function send() {
  notify(t('invitations.resent', await api.post('/invitations/{id}/resend', { path: { id: invitation.id }, body })));
  emit('sent');
}
</script>

<template>
  <UiFormDialog
    open
    size="lg"
    :title="t('invitations.resendTo', ids.length)"
    :action="send"
    :submit-label="t('setup.send')"
    @update:open="emit('close')"
  >
    <UiInput v-model="body.subject" name="subject" :label="t('setup.subject')" required />
    <UiTextarea
      v-model="body.message"
      name="message"
      rows="8"
      :label="t('invitations.message')"
      :hint="t('invitations.resendHint')"
      required
    />
    <UiCheckbox v-if="can('Sra')" v-model="body.reopen" :label="t('invitations.reopen')" />
  </UiFormDialog>
</template>
