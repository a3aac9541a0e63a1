<script setup lang="ts">
import { attempt, UiButton, UiTable, type Paged } from '@canvass/ui';
import { X } from '@lucide/vue';
import type { Grant, Permission } from './types';

defineProps<{ list: Paged<Grant>; revoke?: (grant: Grant, permission: Permission) => Promise<void> }>();
</script>

<template>
  <UiTable
    plain
    :label="$t('users.permissions')"
    :list
    :empty="$t('users.noPermissions')"
    :columns="[
      { key: 'name', label: $t('users.resource') },
      { key: 'permissions', label: $t('users.may') },
    ]"
  >
    <template #name="{ row }">
      <p class="font-medium">{{ row.name }}</p>
      <p class="text-muted">{{ [$t(`users.types.${row.type}`), row.place].filter(Boolean).join(' · ') }}</p>
    </template>
    <template #permissions="{ row }">
      <ul class="flex flex-wrap gap-1.5">
        <li
          v-for="permission in row.permissions"
          :key="permission"
          class="bg-subtle flex min-h-8 items-center rounded-lg ps-2.5"
          :class="{ 'pe-2.5': !revoke }"
        >
          {{ $t(`users.permission.${permission}`) }}
          <UiButton
            v-if="revoke"
            variant="ghost"
            size="sm"
            :icon="X"
            :label="$t('users.revokeNamed', { permission: $t(`users.permission.${permission}`), name: row.name })"
            @click="attempt(() => revoke!(row, permission))"
          />
        </li>
      </ul>
    </template>
  </UiTable>
</template>
