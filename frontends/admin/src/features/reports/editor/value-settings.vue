<script setup lang="ts">
import type { ValueSettings } from '@canvass/reports';
import { UiInput, UiNumber, UiRadios, UiTextarea, useOptions } from '@canvass/ui';
import { computed, ref } from 'vue';
import type { ReportVariable } from '../variables';

defineProps<{ variable: ReportVariable }>();
const model = defineModel<ValueSettings>();
const options = useOptions();
const settings = computed<ValueSettings>(
  () => model.value ?? { choices: {}, intervals: [], intervalsInclude: 'lower' },
);
const change = (part: Partial<ValueSettings>) => (model.value = { ...settings.value, ...part });
const changeChoice = (code: string, part: ValueSettings['choices'][string]) =>
  change({ choices: { ...settings.value.choices, [code]: { ...settings.value.choices[code], ...part } } });

const bounds = ref(settings.value.intervals.join('\n'));
const typedBounds = computed(() =>
  bounds.value
    .split(/[\s;]+/)
    .filter(Boolean)
    .map((bound) => Number(bound.replace(',', '.'))),
);
</script>

<template>
  <div class="grid gap-4 sm:grid-cols-2">
    <UiInput
      :model-value="settings.title"
      :label="$t('reports.labels.title')"
      :placeholder="variable.label"
      @update:model-value="change({ title: $event || undefined })"
    />
    <UiInput
      :model-value="settings.itemsLabel"
      :label="$t('reports.labels.items')"
      @update:model-value="change({ itemsLabel: $event || undefined })"
    />
  </div>
  <div v-if="variable.kind === 'number'" class="grid gap-4 sm:grid-cols-2">
    <UiTextarea
      v-model="bounds"
      :label="$t('reports.labels.intervals')"
      :hint="$t('reports.labels.intervalsHint')"
      :error="typedBounds.every(Number.isFinite) ? undefined : $t('reports.labels.notNumbers')"
      @update:model-value="change({ intervals: typedBounds })"
    />
    <UiRadios
      :model-value="settings.intervalsInclude"
      :label="$t('reports.labels.include')"
      :options="options('reports.labels', ['lower', 'upper'])"
      @update:model-value="change({ intervalsInclude: $event })"
    />
  </div>
  <div v-if="variable.choices.length" class="max-h-[32rem] overflow-auto">
    <table class="data-table [&_td]:px-1 [&_td]:py-1">
      <thead>
        <tr>
          <th>{{ $t('reports.labels.label') }}</th>
          <th class="w-32">{{ $t('reports.labels.weight') }}</th>
          <th class="w-40">{{ $t('reports.labels.code') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ code, label, value } in variable.choices" :key="code">
          <td>
            <UiInput
              :model-value="settings.choices[code]?.label"
              hide-label
              :label="`${$t('reports.labels.label')}: ${label}`"
              :placeholder="label"
              @update:model-value="changeChoice(code, { label: $event || undefined })"
            />
          </td>
          <td>
            <UiNumber
              :model-value="settings.choices[code]?.weight"
              hide-label
              :label="`${$t('reports.labels.weight')}: ${label}`"
              :placeholder="value"
              @update:model-value="changeChoice(code, { weight: $event ?? undefined })"
            />
          </td>
          <td>
            <UiInput
              :model-value="settings.choices[code]?.code"
              hide-label
              :label="`${$t('reports.labels.code')}: ${label}`"
              :placeholder="code"
              @update:model-value="changeChoice(code, { code: $event || undefined })"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
