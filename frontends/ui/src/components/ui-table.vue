<script setup lang="ts" generic="Row extends object">
import { ChevronLeft, ChevronRight, SearchX } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import type { Paged } from '../composables/use-paged';
import UiButton from './ui-button.vue';
import UiEmpty from './ui-empty.vue';
import UiState from './ui-state.vue';

export interface Column {
  /** Names the slot that draws the cell. Without that slot the cell shows `row[key]`. `KEY-heading` draws the heading. */
  key: string;
  label: string;
  align?: 'end';
  hideLabel?: boolean;
}

const props = defineProps<{
  label: string;
  columns: Column[];
  /** Either all the rows, or a `usePaged` list, which brings paging and the loading and error states. */
  rows?: readonly Row[];
  list?: Paged<Row>;
  empty?: string;
  /** Says what to do next while there are no rows. */
  emptyHint?: string;
  /** A search or filter is on, so no rows means no match. */
  filtered?: boolean;
  /** No frame, for a table inside a card. */
  plain?: boolean;
}>();
/** The slot `actions` adds a last column for each row's menu or buttons. */
const slots = defineSlots<{ empty?(): unknown } & Record<string, (cell: { row: Row; index: number }) => unknown>>();

const { t } = useI18n();
const allColumns = (): Column[] =>
  slots.actions
    ? [...props.columns, { key: 'actions', label: t('ui.actions'), hideLabel: true, align: 'end' }]
    : props.columns;

// The buttons are below the rows, and a new page is read from its top.
const root = useTemplateRef('root');
watch(
  () => props.list?.page,
  () => (root.value?.getBoundingClientRect().top ?? 0) < 0 && root.value?.scrollIntoView(),
);

const shown = computed(() => props.rows ?? props.list?.items);
const field = (row: Row, key: string) => (row as Record<string, unknown>)[key];
</script>

<template>
  <div ref="root" class="min-w-0 scroll-mt-20" :class="{ card: !plain }" :aria-busy="list?.stale || undefined">
    <div v-if="list?.error || !shown" class="p-4"><UiState :error="list?.error" @retry="list?.reload()" /></div>
    <UiEmpty
      v-else-if="!shown.length && filtered"
      :icon="SearchX"
      :title="$t('ui.noMatches')"
      :description="$t('ui.noMatchesHint')"
    />
    <slot v-else-if="!shown.length" name="empty"
      ><UiEmpty :title="empty ?? $t('ui.empty')" :description="emptyHint"
    /></slot>
    <div v-else class="relative overflow-x-auto rounded-xl" tabindex="0" role="group" :aria-label="label">
      <table class="data-table">
        <caption class="sr-only">
          {{
            label
          }}
        </caption>
        <thead>
          <tr>
            <th v-for="column in allColumns()" :key="column.key" scope="col" :class="{ 'text-end': column.align }">
              <slot :name="`${column.key}-heading`" :row="shown[0]!" :index="0"
                ><span :class="{ 'sr-only': column.hideLabel }">{{ column.label }}</span></slot
              >
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in shown" :key="String(field(row, 'id') ?? index)" class="hover:bg-canvas">
            <td v-for="column in allColumns()" :key="column.key" :class="{ 'text-end tabular-nums': column.align }">
              <slot :name="column.key" :row :index>{{ field(row, column.key) }}</slot>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <div v-if="list && (list.hasNext || list.page > 1)" class="flex items-center justify-end gap-2 border-t px-4 py-2">
      <span class="text-muted">{{ $t('ui.page', { page: list.page }) }}</span>
      <UiButton
        size="sm"
        :icon="ChevronLeft"
        :label="$t('ui.previousPage')"
        :disabled="list.page === 1"
        @click="list.previous()"
      />
      <UiButton
        size="sm"
        :icon="ChevronRight"
        :label="$t('ui.nextPage')"
        :disabled="!list.hasNext"
        @click="list.next()"
      />
    </div>
  </div>
</template>
