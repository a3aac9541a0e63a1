<script setup lang="ts">
import { columnsOfGroup, removeGroup, rowsOfGroup, type Item, type Matrix } from '@canvass/survey';
import { UiButton } from '@canvass/ui';
import { Pencil, Plus, Trash2 } from '@lucide/vue';
import { ref } from 'vue';
import GroupDialog from './group-dialog.vue';

const matrix = defineModel<Matrix>({ required: true });
const editing = ref<number>();
const span = (items: Item[]) => [...new Set([items[0]?.label, items.at(-1)?.label])].join(' – ');
</script>

<template>
  <div class="flex flex-col items-start gap-2">
    <p class="font-medium">{{ $t('matrix.groups') }}</p>
    <div
      v-for="(group, index) in matrix.groups"
      :key="index"
      class="flex w-full items-center gap-2 rounded-lg border py-1 ps-3 pe-1"
    >
      <span v-if="group.color" class="size-4 shrink-0 rounded border" :style="{ background: group.color }" />
      <div class="min-w-0 flex-1">
        <p class="truncate">
          {{ [group.name || group.heading, $t(`matrix.kinds.${group.type}`)].filter(Boolean).join(' · ') }}
        </p>
        <p class="text-muted truncate text-xs">
          {{ span(rowsOfGroup(matrix, group)) }} × {{ span(columnsOfGroup(matrix, group)) }}
        </p>
      </div>
      <UiButton
        variant="ghost"
        size="sm"
        :icon="Pencil"
        :label="$t('matrix.editGroup', { number: index + 1 })"
        @click="editing = index"
      />
      <UiButton
        variant="ghost"
        size="sm"
        :icon="Trash2"
        :label="$t('matrix.removeGroup', { number: index + 1 })"
        @click="matrix = removeGroup(matrix, index)"
      />
    </div>
    <UiButton size="sm" :icon="Plus" @click="editing = matrix.groups.length">{{ $t('matrix.addGroup') }}</UiButton>
    <GroupDialog v-if="editing !== undefined" v-model="matrix" :index="editing" @update:open="editing = undefined" />
  </div>
</template>
