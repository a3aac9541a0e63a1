<script setup lang="ts">
import { api, UiAlert, UiButton, useLoad } from '@canvass/ui';
import { useSession } from '@/shell';
import { useCurrentSurvey } from '@/features/surveys/current-survey';

const { superuser } = useSession().user!;
const { id, survey } = useCurrentSurvey();
const { data } = useLoad(() => api.get('/mail/transport'));
</script>

<template>
  <UiAlert v-if="!survey.version" tone="warning"
    >{{ $t('problems.not-published')
    }}<template #actions
      ><UiButton size="sm" :to="`/surveys/${id}/publish`">{{ $t('design.pages.share') }}</UiButton></template
    ></UiAlert
  >
  <UiAlert v-if="data?.transport === 'inbox'" tone="warning">
    {{ $t('setup.transport.inbox') }}
    <template v-if="superuser" #actions>
      <UiButton size="sm" to="/setup/inbox">{{ $t('setup.inbox') }}</UiButton>
      <UiButton size="sm" to="/setup/mail">{{ $t('invitations.setUpMail') }}</UiButton>
    </template>
  </UiAlert>
</template>
