<script setup lang="ts">
import { LABEL_GROUPS, labelsIn, type LabelKey } from '@canvass/reports';
import { UiCard, UiDisclosure, UiForm, UiInput, UiSelect } from '@canvass/ui';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { asOption } from '../variables';
import { useReportDraft } from './current-report';
import ValueSettings from './value-settings.vue';

const { t, te, locale } = useI18n();
const { draft, survey, save } = useReportDraft();
const variables = computed(() => survey.value.variables.filter(({ question }) => question));
const code = ref(variables.value[0]?.code);
const variable = computed(() => variables.value.find((one) => one.code === code.value));
const builtIn = computed(() => labelsIn(draft.value.settings.language ?? survey.value.language));

/** A label is named by its built-in text, unless that is only a pattern. */
const nameOf = (key: LabelKey) =>
  te(`reports.labels.names.${key}`) ? t(`reports.labels.names.${key}`) : labelsIn(locale.value)[key];
const keysOf = (group: object) => Object.keys(group).filter((key) => !key.endsWith('Report')) as LabelKey[];
</script>

<template>
  <UiForm class="max-w-4xl" :action="save" :success-message="$t('ui.saved')">
    <UiCard v-if="variable" :title="$t('reports.labels.values')" :description="$t('reports.labels.valuesHint')">
      <UiSelect v-model="code" :label="$t('reports.labels.variable')" :options="variables.map(asOption)" />
      <ValueSettings :key="variable.code" v-model="draft.values[variable.code]" :variable />
    </UiCard>
    <UiCard :title="$t('reports.labels.words')" :description="$t('reports.labels.wordsHint')">
      <UiDisclosure v-for="(group, name) in LABEL_GROUPS" :key="name" :title="$t(`reports.labels.groups.${name}`)">
        <div class="grid items-end gap-4" :class="{ 'sm:grid-cols-3': name !== 'notes' }">
          <UiInput
            v-for="key in keysOf(group)"
            :key
            v-model="draft.labels[key]"
            :name="`labels.${key}`"
            :label="nameOf(key)"
            :placeholder="builtIn[key]"
          />
        </div>
      </UiDisclosure>
    </UiCard>
  </UiForm>
</template>
