<script setup lang="ts">
import { ENCODINGS, HEADING_DEFAULTS, type HeadingKey } from '@canvass/reports';
import { UiCard, UiCheckbox, UiForm, UiInput, UiNumber, UiRadios, UiSelect, useOptions } from '@canvass/ui';
import { computed } from 'vue';
import { useReportDraft } from './current-report';

const { draft, survey, save } = useReportDraft();
const raw = computed(() => draft.value.rawData);
const options = useOptions();

const keys = Object.keys(HEADING_DEFAULTS) as HeadingKey[];
const headings = computed(() =>
  raw.value.headingStyle === 'numbered' ? keys : keys.slice(0, keys.indexOf('question')),
);

/** Tabs and line breaks cannot be typed into a field, so they are written as in code. */
const escaped = (key: 'delimiter' | 'rowDelimiter') =>
  computed({
    get: () => raw.value[key].replaceAll('\t', '\\t').replaceAll('\r', '\\r').replaceAll('\n', '\\n'),
    set: (typed) => (raw.value[key] = typed.replaceAll('\\t', '\t').replaceAll('\\r', '\r').replaceAll('\\n', '\n')),
  });
const [delimiter, rowDelimiter] = [escaped('delimiter'), escaped('rowDelimiter')];
</script>

<template>
  <UiForm class="max-w-3xl" :action="save" :success-message="$t('ui.saved')">
    <UiCard :title="$t('reports.raw.content')" :description="$t('reports.raw.contentHint')">
      <UiCheckbox v-model="raw.includeAttributes" :label="$t('reports.raw.includeAttributes')" />
      <UiCheckbox
        v-model="raw.includeInvitees"
        :label="$t('reports.raw.includeInvitees')"
        :disabled="survey.anonymous"
        :hint="survey.anonymous ? $t('reports.raw.anonymous') : undefined"
      />
      <UiCheckbox v-model="raw.includeStatus" :label="$t('reports.raw.includeStatus')" />
      <UiRadios
        v-model="raw.values"
        :label="$t('reports.raw.valuesAs')"
        :options="options('reports.raw.values', ['codes', 'labels', 'numbers'])"
      />
    </UiCard>
    <UiCard :title="$t('reports.raw.headingsTitle')">
      <UiRadios
        v-model="raw.headingStyle"
        :label="$t('reports.raw.headingStyle')"
        :options="options('reports.raw.styles', ['codes', 'numbered', 'texts'])"
      />
      <div class="grid items-end gap-4 sm:grid-cols-3">
        <UiInput
          v-for="key in headings"
          :key
          v-model="raw.headings[key]"
          :name="`rawData.headings.${key}`"
          :label="$t(`reports.raw.headings.${key}`)"
          :placeholder="HEADING_DEFAULTS[key]"
        />
        <template v-if="raw.headingStyle === 'numbered'">
          <UiSelect
            v-model="raw.choiceHeading"
            :label="$t('reports.raw.choiceHeading')"
            :options="options('reports.raw.choiceHeadings', ['index', 'value'])"
          />
          <UiNumber
            v-model="raw.valueHeadingLength"
            name="rawData.valueHeadingLength"
            :label="$t('reports.raw.valueHeadingLength')"
            min="1"
          />
        </template>
      </div>
    </UiCard>
    <UiCard :title="$t('reports.formats.csv')">
      <div class="grid gap-4 sm:grid-cols-3">
        <UiSelect
          v-model="raw.encoding"
          :label="$t('reports.raw.encoding')"
          :options="ENCODINGS.map((value) => ({ value, label: value.toUpperCase() }))"
        />
        <UiInput
          v-model="delimiter"
          name="rawData.delimiter"
          :label="$t('reports.raw.delimiter')"
          :hint="$t('reports.raw.delimiterHint')"
        />
        <UiInput
          v-model="rowDelimiter"
          name="rawData.rowDelimiter"
          :label="$t('reports.raw.rowDelimiter')"
          :hint="$t('reports.raw.rowDelimiterHint')"
        />
        <UiInput v-model="raw.quote" name="rawData.quote" :label="$t('reports.raw.quote')" />
        <UiInput
          :model-value="raw.quoteReplacement"
          name="rawData.quoteReplacement"
          :label="$t('reports.raw.quoteReplacement')"
          :placeholder="raw.quote + raw.quote"
          @update:model-value="raw.quoteReplacement = $event || undefined"
        />
      </div>
      <UiCheckbox v-model="raw.quoteAll" :label="$t('reports.raw.quoteAll')" />
    </UiCard>
  </UiForm>
</template>
