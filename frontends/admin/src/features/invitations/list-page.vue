<script setup lang="ts">
import { api, UiPage, UiState, useLoad } from '@canvass/ui';
import { useRoute } from 'vue-router';
import InviteeTable from './invitee-table.vue';

const id = String(useRoute().params.id);
const { data: list, error, reload } = useLoad(() => api.get('/invitee-lists/{id}', { path: { id } }));
</script>

<template>
  <UiState v-if="!list" :error @retry="reload" />
  <UiPage v-else :title="list.name" :description="$t('invitations.count', list.invitees)">
    <InviteeTable :owner="{ root: '/invitee-lists/{id}', id }" :editable="list.editable" @changed="reload" />
  </UiPage>
</template>
