<script setup lang="ts">
import { UiButton, UiPage } from '@canvass/ui';
import { Users, UsersRound } from '@lucide/vue';
import UserList from './user-list.vue';
</script>

<template>
  <UiPage :title="$t('users.title')" :icon="Users">
    <template #actions
      ><UiButton to="/users/groups" :icon="UsersRound">{{ $t('users.groups') }}</UiButton></template
    >
    <UserList />
  </UiPage>
</template>
