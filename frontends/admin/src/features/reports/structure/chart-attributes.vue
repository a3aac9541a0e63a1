<script setup lang="ts">
import type { ChartAttributes } from '@canvass/reports';
import { UiCheckbox, UiDisclosure, UiInput, UiNumber, UiSelect } from '@canvass/ui';
import { ref } from 'vue';

type Key = keyof ChartAttributes;

const GROUPS: Record<string, Key[]> = {
  size: [
    'width',
    'height',
    'maxLabelLength',
    'barWidth',
    'crosstabBars',
    'percent',
    'gridLines',
    'barOutline',
    'sliceSeparator',
  ],
  colors: [
    'colors',
    'multiColor',
    'background',
    'plotBackground',
    'foreground',
    'gridLineColor',
    'sliceSeparatorColor',
    'valueLabelColor',
  ],
  title: ['title', 'titleFont', 'font', 'legend', 'legendPosition', 'legendFont'],
  labels: [
    'sampleLabels',
    'sampleLabelAngle',
    'sampleLabelFont',
    'hideOverlap',
    'valueLabels',
    'percentLabels',
    'valueLabelAngle',
    'valueLabelFont',
    'valuePrefix',
    'valuePostfix',
  ],
  axes: [
    'rangeLabels',
    'rangeMax',
    'rangeTitle',
    'rangeTitleAngle',
    'rangeTitleFont',
    'sampleTitle',
    'sampleTitleAngle',
    'sampleTitleFont',
  ],
};
const CHOICES: Partial<Record<Key, (string | boolean | undefined)[]>> = {
  crosstabBars: ['stacked', 'side'],
  legend: [undefined, true, false],
  legendPosition: ['top', 'right', 'bottom', 'left'],
};
const isNumber = (key: Key) => /(width|height|length|angle|max)$/i.test(key);
const exampleOf = (key: Key) =>
  /font$/i.test(key) ? 'Arial, bold, 12' : /(color|ground)$/i.test(key) ? '#3399fe' : undefined;

defineProps<{ path: string }>();
const attributes = defineModel<ChartAttributes>({ required: true });
const set = (key: Key, value: unknown) =>
  (attributes.value = { ...attributes.value, [key]: value === '' ? undefined : value });
const colors = ref(attributes.value.colors.join(', '));
</script>

<template>
  <UiDisclosure v-for="(keys, group) in GROUPS" :key="group" :title="$t(`reports.chart.groups.${group}`)">
    <div class="grid grid-cols-2 items-end gap-3">
      <template v-for="key in keys" :key>
        <UiSelect
          v-if="CHOICES[key]"
          :model-value="attributes[key]"
          :label="$t(`reports.chart.${key}`)"
          :options="CHOICES[key].map((value) => ({ value, label: $t(`reports.chart.options.${value ?? 'auto'}`) }))"
          @update:model-value="set(key, $event)"
        />
        <UiInput
          v-else-if="key === 'colors'"
          v-model="colors"
          class="col-span-2"
          placeholder="#3399fe, navy"
          :label="$t('reports.chart.colors')"
          @update:model-value="set(key, colors.split(/[\s,;]+/).filter(Boolean))"
        />
        <div v-else-if="typeof attributes[key] === 'boolean'" class="col-span-2">
          <UiCheckbox
            :model-value="attributes[key] as boolean"
            :label="$t(`reports.chart.${key}`)"
            @update:model-value="set(key, $event)"
          />
        </div>
        <UiNumber
          v-else-if="isNumber(key)"
          :model-value="attributes[key] as number"
          :name="`${path}.${key}`"
          :label="$t(`reports.chart.${key}`)"
          @update:model-value="set(key, $event)"
        />
        <UiInput
          v-else
          :model-value="attributes[key] as string"
          :name="`${path}.${key}`"
          :label="$t(`reports.chart.${key}`)"
          :placeholder="exampleOf(key)"
          @update:model-value="set(key, $event)"
        />
      </template>
    </div>
  </UiDisclosure>
</template>
