<script setup lang="ts">
import { api, UiPage, UiState, useLoad } from '@canvass/ui';
import { useRoute } from 'vue-router';
import InvitationForm from './invitation-form.vue';

const { id } = useRoute().params;
const {
  data: invitation,
  error,
  reload,
} = useLoad(async () => (id ? api.get('/invitations/{id}', { path: { id } }) : undefined));
</script>

<template>
  <UiPage
    :title="$t(id ? 'invitations.edit' : 'invitations.new')"
    :description="id ? $t('invitations.savingDeactivates') : undefined"
  >
    <UiState v-if="id && !invitation" :error @retry="reload" />
    <InvitationForm v-else :invitation />
  </UiPage>
</template>
