<script setup lang="ts">
import { api, UiAlert, UiButton, useLoad } from '@canvass/ui';
import { useSession } from '@/shell';

const { superuser } = useSession().user!;
const { data } = useLoad(() => api.get('/mail/transport'));
</script>

<template>
  <UiAlert v-if="data?.transport === 'inbox'" tone="warning">
    {{ $t('setup.transport.inbox') }}
    <template v-if="superuser" #actions>
      <UiButton size="sm" to="/setup/inbox">{{ $t('setup.inbox') }}</UiButton>
      <UiButton size="sm" to="/setup/mail">{{ $t('invitations.setUpMail') }}</UiButton>
    </template>
  </UiAlert>
</template>
