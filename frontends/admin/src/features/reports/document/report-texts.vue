<script lang="ts">
import type { TextList } from '@canvass/reports';

export type TextPage = Pick<TextList, 'total' | 'page' | 'pageSize' | 'items'>;
export type LoadTexts = (list: Pick<TextList, 'variable' | 'page' | 'search'>) => Promise<TextPage>;
</script>

<script setup lang="ts">
import { UiButton, UiSearch, UiState, useLoad } from '@canvass/ui';
import { ChevronLeft, ChevronRight, FileUser } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useCurrentSurvey } from '@/features/surveys/current-survey';

const props = defineProps<{ list: TextList; load: LoadTexts; linked: boolean }>();
const { id } = useCurrentSurvey();
const search = ref('');
const page = ref(1);
watch(search, () => (page.value = 1));

// The first page comes with the report; any other is fetched.
const { data, error, reload } = useLoad(
  async () =>
    page.value > 1 || search.value
      ? props.load({ variable: props.list.variable, page: page.value, search: search.value })
      : undefined,
  { watch: [page, search, () => props.list.total] },
);
const shown = computed<TextPage>(() => data.value ?? props.list);
const before = computed(() => (shown.value.page - 1) * shown.value.pageSize);
</script>

<template>
  <div class="flex flex-col gap-2">
    <div class="flex flex-wrap items-center justify-between gap-2">
      <UiSearch v-model="search" :label="$t('reports.searchTexts')" />
      <div class="text-muted flex items-center gap-1">
        <span v-if="shown.total" class="me-2 tabular-nums">
          {{ $t('reports.range', { from: before + 1, to: before + shown.items.length, total: shown.total }) }}
        </span>
        <UiButton
          size="sm"
          variant="ghost"
          :icon="ChevronLeft"
          :label="$t('ui.previousPage')"
          :disabled="shown.page <= 1"
          @click="page = shown.page - 1"
        />
        <UiButton
          size="sm"
          variant="ghost"
          :icon="ChevronRight"
          :label="$t('ui.nextPage')"
          :disabled="before + shown.pageSize >= shown.total"
          @click="page = shown.page + 1"
        />
      </div>
    </div>
    <UiState v-if="error" :error @retry="reload" />
    <p v-else-if="!shown.total" class="text-muted">{{ $t('ui.noMatches') }}</p>
    <ul v-else :aria-label="list.title">
      <li v-for="(item, index) in shown.items" :key="index" class="flex items-start gap-3 border-t py-1">
        <span class="flex-1 py-1.5 whitespace-pre-wrap wrap-anywhere" dir="auto">{{ item.text }}</span>
        <UiButton
          v-if="item.responseId && linked"
          size="sm"
          variant="ghost"
          :icon="FileUser"
          :label="$t('reports.openResponse')"
          :to="`/surveys/${id}/responses/${item.responseId}`"
        />
      </li>
    </ul>
  </div>
</template>
