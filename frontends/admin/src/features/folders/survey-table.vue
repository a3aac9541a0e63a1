<script setup lang="ts">
import { UiBadge, UiTable, useFormat, type ApiItem, type Paged } from '@canvass/ui';
import { RouterLink } from 'vue-router';
import SurveyActions from '../surveys/survey-actions.vue';
import SurveyStatus from '../surveys/survey-status.vue';

defineProps<{ list: Paged<ApiItem<'/surveys'>>; showFolders?: boolean }>();
const format = useFormat();
</script>

<template>
  <UiTable
    :label="$t('surveys.title')"
    :list
    :columns="[
      { key: 'name', label: $t('ui.name') },
      { key: 'status', label: $t('ui.status') },
      { key: 'completed', label: $t('folders.completed'), align: 'end' },
      { key: 'changed', label: $t('ui.changed') },
    ]"
  >
    <template #name="{ row }">
      <RouterLink v-if="'status' in row" :to="`/surveys/${row.id}`" class="row-link">{{ row.name }}</RouterLink>
      <span v-else class="text-muted">{{ row.name }}</span>
      <UiBadge v-if="row.kind === 'poll'" class="ms-2">{{ $t('surveys.poll') }}</UiBadge>
      <p v-if="'status' in row" class="text-muted line-clamp-1 text-xs">
        {{ showFolders ? row.folders.map(({ name }) => name).join(' / ') : row.description }}
      </p>
    </template>
    <template #status="{ row }"
      ><SurveyStatus v-if="'status' in row" :survey="row" /><span v-else class="text-muted">{{
        $t('folders.noAccess')
      }}</span></template
    >
    <template #completed="{ row }">{{ 'status' in row ? format.number(row.counts?.completed) : '' }}</template>
    <template #changed="{ row }"
      ><span v-if="'status' in row" class="text-muted"
        >{{ format.date(row.updatedAt) }} · {{ row.updatedBy }}</span
      ></template
    >
    <template #actions="{ row }"
      ><SurveyActions
        v-if="'status' in row"
        :survey="row"
        @changed="list.reload()"
        @copied="list.reload()"
        @deleted="list.reload()"
    /></template>
    <template #empty><slot name="empty" /></template>
  </UiTable>
</template>
