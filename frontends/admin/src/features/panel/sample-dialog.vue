<script setup lang="ts">
import {
  api,
  UiButton,
  UiCondition,
  UiFormDialog,
  UiInput,
  UiNumber,
  UiSelect,
  useOptions,
  type ConditionVariable,
} from '@canvass/ui';
import type { Condition } from '@canvass/survey';
import { Plus, X } from '@lucide/vue';
import { computed, reactive } from 'vue';
import { useI18n } from 'vue-i18n';
import SampleCount from './sample-count.vue';
import type { Panel, Sample } from './types';

const ORDERS = ['random', 'leastRecentlyInvited', 'leastInvited', 'leastResponded'] as const;

const { panel, sample } = defineProps<{ panel: Panel; sample: Partial<Sample> }>();
const emit = defineEmits<{ saved: []; close: [] }>();
const { t } = useI18n();
const options = useOptions();
const { name = '', size = 0, order = 'random', restDays = 0 } = sample;
const edited = reactive({
  name,
  size,
  order,
  restDays,
  condition: sample.condition as Condition | undefined,
  strata: (sample.strata ?? []).map((stratum) => ({ ...stratum })) as { condition?: Condition; share: number }[],
});
const body = computed(
  () => ({ ...edited, strata: edited.strata.filter(({ condition }) => condition) }) as Omit<Sample, 'id'>,
);

const variables = panel.attributes.flatMap(({ code, label, type, choices, many }): ConditionVariable[] => {
  if (type === 'selection') return [{ code, label, kind: many ? 'multiple' : 'single', choices }];
  if (type === 'checkbox')
    return [
      {
        code,
        label,
        kind: 'single',
        choices: ['yes', 'no'].map((answer) => ({ code: answer, label: t(`ui.${answer}`) })),
      },
    ];
  if (type !== 'date') return [{ code, label, kind: type === 'integer' || type === 'decimal' ? 'number' : 'text' }];
  return [
    { code: `${code}.age`, label: t('panel.age', { label }), kind: 'number' },
    { code, label, kind: 'date' },
  ];
});

async function save() {
  await (sample.id
    ? api.put('/panel/samples/{id}', { path: { id: sample.id }, body: body.value })
    : api.post('/panel/samples', { body: body.value }));
  emit('saved');
}
</script>

<template>
  <UiFormDialog open size="xl" :title="sample.name ?? t('panel.newSample')" :action="save" @update:open="emit('close')">
    <div class="grid gap-4 sm:grid-cols-2">
      <UiInput v-model="edited.name" name="name" :label="t('ui.name')" required />
      <UiSelect v-model="edited.order" :label="t('panel.order.label')" :options="options('panel.order', ORDERS)" />
      <UiNumber
        v-model="edited.size"
        name="size"
        :label="t('panel.size')"
        :hint="t('panel.sizeHint')"
        min="0"
        required
      />
      <UiNumber
        v-model="edited.restDays"
        name="restDays"
        :label="t('panel.restDays')"
        :hint="t('panel.restDaysHint')"
        min="0"
        required
      />
    </div>
    <UiCondition v-model="edited.condition" :label="t('panel.who')" :variables />
    <div
      v-for="(stratum, index) in edited.strata"
      :key="index"
      class="grid grid-cols-[1fr_7rem_auto] items-start gap-3 rounded-lg border p-3"
    >
      <UiCondition v-model="stratum.condition" :label="t('panel.stratum', { number: index + 1 })" :variables />
      <UiNumber
        v-model="stratum.share"
        :name="`strata.${index}.share`"
        :label="t('panel.share')"
        min="0"
        step="any"
        required
      />
      <UiButton
        variant="ghost"
        :icon="X"
        :label="t('ui.removeNamed', { name: t('panel.stratum', { number: index + 1 }) })"
        @click="edited.strata.splice(index, 1)"
      />
    </div>
    <UiButton :icon="Plus" class="self-start" @click="edited.strata.push({ share: 50 })">{{
      t('panel.addStratum')
    }}</UiButton>
    <SampleCount :sample="body" class="bg-subtle rounded-lg p-3 font-medium" />
  </UiFormDialog>
</template>
