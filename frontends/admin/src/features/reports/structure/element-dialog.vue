<script setup lang="ts">
import {
  CHART_TYPES,
  FIELDWORK_CONTENTS,
  hasCrossTables,
  TABLE_CONTENTS,
  TEXT_CONTENTS,
  type ReportElement,
} from '@canvass/reports';
import { UiCheckbox, UiCheckboxes, UiFormDialog, UiInput, UiNumber, UiTabs, UiTextarea, useOptions } from '@canvass/ui';
import { computed, ref } from 'vue';
import LiveReport from '../document/live-report.vue';
import { copyOf, useCurrentReport } from '../editor/current-report';
import { asOption, groupings, questionOptions } from '../variables';
import ChartAttributes from './chart-attributes.vue';

const PREVIEWED_QUESTIONS = 12;

/** An index past the last element adds one. */
const { index, initial } = defineProps<{ index: number; initial: ReportElement }>();
const emit = defineEmits<{ close: [] }>();
const { report, survey, save } = useCurrentReport();
const questions = questionOptions(survey.value.variables);
const columns = groupings(survey.value.variables).map(asOption);
const known = (options: { value: string }[], codes: string[]) =>
  codes.filter((code) => options.some(({ value }) => value === code));

// What the survey no longer has cannot be unticked, so saving drops it. That is what mends an element.
const element = ref({
  ...copyOf(initial),
  questions: initial.questions && known(questions, initial.questions),
  by: known(columns, initial.by),
});
const tab = ref('content');
const options = useOptions();
const crosses = computed(() => hasCrossTables(element.value));

const preview = computed(() => {
  const { definition } = report.value;
  const shown = (element.value.questions ?? questions.map(({ value }) => value)).slice(0, PREVIEWED_QUESTIONS);
  const settings = { ...definition.settings, showInfo: false, drilldown: false };
  return { ...definition, texts: {}, settings, elements: [{ ...element.value, questions: shown }] };
});
const store = () => save({ elements: report.value.definition.elements.toSpliced(index, 1, element.value) });
</script>

<template>
  <UiFormDialog open size="xl" :title="$t('reports.element.one')" :action="store" @update:open="emit('close')">
    <div class="grid gap-6 lg:h-[64vh] lg:grid-cols-[24rem_minmax(0,1fr)]">
      <div class="min-h-0 p-1 lg:overflow-y-auto lg:pe-3">
        <UiTabs
          v-model="tab"
          :label="$t('reports.element.one')"
          :tabs="options('reports.element.tabs', ['content', 'questions', 'charts', 'texts'])"
        >
          <template #content>
            <div class="flex flex-col gap-4">
              <UiCheckboxes
                v-model="element.contents"
                :name="`elements.${index}.contents`"
                :label="$t('reports.element.shows')"
                :options="options('reports.contents', [...TABLE_CONTENTS, ...TEXT_CONTENTS, ...FIELDWORK_CONTENTS])"
              />
              <UiCheckboxes v-if="crosses" v-model="element.by" :label="$t('reports.element.by')" :options="columns" />
              <div class="flex flex-col gap-2 border-t pt-4">
                <UiCheckbox v-model="element.showUnselected" :label="$t('reports.element.showUnselected')" />
                <UiCheckbox v-model="element.confidenceIntervals" :label="$t('reports.element.confidenceIntervals')" />
              </div>
              <div class="grid grid-cols-2 gap-3">
                <UiNumber
                  v-model="element.precision"
                  :name="`elements.${index}.precision`"
                  min="0"
                  max="8"
                  :label="$t('reports.element.precision')"
                />
                <UiNumber
                  v-model="element.textsPerPage"
                  :name="`elements.${index}.textsPerPage`"
                  min="1"
                  max="200"
                  :label="$t('reports.element.textsPerPage')"
                />
              </div>
            </div>
          </template>
          <template #questions>
            <div class="flex flex-col gap-4">
              <UiCheckbox
                :model-value="!element.questions"
                :label="$t('reports.element.everyQuestion')"
                @update:model-value="element.questions = $event ? null : []"
              />
              <UiCheckboxes
                v-if="element.questions"
                v-model="element.questions"
                :label="$t('reports.element.questions')"
                :options="questions"
              />
            </div>
          </template>
          <template #charts>
            <div class="flex flex-col gap-4">
              <UiCheckboxes
                v-model="element.charts"
                :label="$t('reports.element.charts')"
                :options="options('reports.charts', CHART_TYPES)"
              />
              <ChartAttributes v-model="element.chart" :path="`elements.${index}.chart`" />
            </div>
          </template>
          <template #texts>
            <div class="flex flex-col gap-4">
              <UiInput v-model="element.name" :label="$t('ui.name')" :hint="$t('reports.settings.descriptionHint')" />
              <UiInput v-model="element.heading" :label="$t('reports.texts.heading')" />
              <UiTextarea v-model="element.description" :label="$t('ui.description')" />
            </div>
          </template>
        </UiTabs>
      </div>
      <section
        class="bg-canvas min-h-0 rounded-xl border p-4 lg:overflow-y-auto"
        tabindex="0"
        :aria-label="$t('ui.preview')"
      >
        <LiveReport :definition="preview" :bare="!element.heading" />
      </section>
    </div>
  </UiFormDialog>
</template>
