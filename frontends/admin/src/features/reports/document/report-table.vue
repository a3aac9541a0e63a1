<script setup lang="ts">
import type { Drill, Table } from '@canvass/reports';

defineProps<{ table: Table }>();
defineEmits<{ drill: [Drill] }>();
</script>

<template>
  <div class="overflow-x-auto" tabindex="0" role="group" :aria-label="table.caption">
    <table class="w-full border-collapse text-end tabular-nums [&_:is(td,th)]:px-2.5 [&_:is(td,th)]:py-1.5">
      <thead class="text-muted align-bottom text-xs">
        <tr v-if="table.groups">
          <td />
          <template v-for="(group, index) in table.groups" :key="index">
            <th
              v-if="group.label"
              :colspan="group.span"
              class="border-x-surface border-x-8 border-b text-center font-medium"
            >
              {{ group.label }}
            </th>
            <td v-else :colspan="group.span" />
          </template>
        </tr>
        <tr>
          <th
            v-for="(text, index) in table.head"
            :key="index"
            scope="col"
            class="text-end font-medium whitespace-pre-line first:text-start"
          >
            {{ text }}
          </th>
        </tr>
      </thead>
      <tbody class="align-top">
        <tr
          v-for="(row, index) in table.rows"
          :key="index"
          class="border-t"
          :class="{ 'bg-canvas text-muted': row.isTotal }"
        >
          <th scope="row" class="min-w-32 text-start font-normal wrap-anywhere">
            <button
              v-if="row.drill"
              type="button"
              class="hover:text-accent decoration-edge -my-0.5 min-h-6 min-w-6 text-start underline decoration-dotted underline-offset-4"
              :title="$t('reports.drillInto')"
              @click="$emit('drill', row.drill)"
            >
              {{ row.cells[0] }}
            </button>
            <template v-else>{{ row.cells[0] }}</template>
          </th>
          <td v-for="(cell, at) in row.cells.slice(1)" :key="at" class="whitespace-nowrap">
            <div v-for="(line, number) in cell.split('\n')" :key="number" :class="{ 'text-muted text-xs': number }">
              {{ line }}
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
