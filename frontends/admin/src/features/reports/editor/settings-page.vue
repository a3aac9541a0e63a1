<script setup lang="ts">
import { TEMPLATES } from '@canvass/reports';
import {
  UiCard,
  UiCheckbox,
  UiForm,
  UiInput,
  UiNumber,
  UiRadios,
  UiSelect,
  UiTextarea,
  useFormat,
  useOptions,
} from '@canvass/ui';
import { computed } from 'vue';
import { useReportDraft } from './current-report';

const format = useFormat();
const { draft, survey, save } = useReportDraft();
const options = useOptions();
const settings = computed(() => draft.value.settings);
const translations =
  survey.value.variables.find(({ code }) => code === 'response.language')?.choices.map(({ code }) => code) ?? [];
const languages = [...new Set(['en', 'de', ...translations])].map((value) => ({
  value,
  label: format.language(value),
}));
const timeZones = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((value) => ({
  value,
  label: value,
}));
</script>

<template>
  <UiForm class="max-w-3xl" :action="save" :success-message="$t('ui.saved')">
    <UiCard>
      <UiInput v-model="draft.name" name="name" :label="$t('ui.name')" required />
      <UiTextarea
        v-model="draft.description"
        name="description"
        :label="$t('ui.description')"
        :hint="$t('reports.settings.descriptionHint')"
      />
    </UiCard>
    <UiCard :title="$t('reports.settings.responses')">
      <UiCheckbox v-model="settings.includeIncomplete" :label="$t('reports.settings.includeIncomplete')" />
      <UiCheckbox v-model="settings.includeScreenedOut" :label="$t('reports.settings.includeScreenedOut')" />
    </UiCard>
    <UiCard :title="$t('reports.settings.look')">
      <div class="grid gap-4 sm:grid-cols-3">
        <UiSelect
          v-model="draft.template"
          :label="$t('reports.settings.template')"
          :options="options('reports.settings.templates', TEMPLATES)"
        />
        <UiSelect
          v-model="settings.language"
          :label="$t('reports.settings.language')"
          :placeholder="$t('reports.settings.asSurvey')"
          :options="languages"
        />
        <UiSelect
          v-model="settings.timeZone"
          :label="$t('reports.settings.timeZone')"
          :placeholder="$t('reports.settings.asSurvey')"
          :options="timeZones"
        />
      </div>
      <UiCheckbox v-model="settings.showInfo" :label="$t('reports.settings.showInfo')" />
      <UiCheckbox v-model="settings.drilldown" :label="$t('reports.settings.drilldown')" />
    </UiCard>
    <UiCard :title="$t('reports.settings.sharing')">
      <UiRadios
        v-model="settings.visibility"
        :label="$t('reports.settings.visibility')"
        :options="
          (['private', 'public'] as const).map((value) => ({
            value,
            label: $t(`reports.settings.${value}`),
            hint: $t(`reports.settings.${value}Hint`),
          }))
        "
      />
      <div class="grid gap-4 sm:grid-cols-2">
        <UiNumber
          v-model="settings.minimumGroupSize"
          name="settings.minimumGroupSize"
          min="0"
          :label="$t('reports.settings.minimum')"
          :hint="$t('reports.settings.minimumHint')"
        />
        <UiNumber
          v-model="settings.cacheMinutes"
          name="settings.cacheMinutes"
          min="0"
          :label="$t('reports.settings.cache')"
          :hint="$t('reports.settings.cacheHint')"
        />
      </div>
    </UiCard>
  </UiForm>
</template>
