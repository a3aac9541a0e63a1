<script setup lang="ts">
import { copyOf, quotaSchema, type Quota } from '@canvass/survey';
import { fieldError, UiCondition, UiFormDialog, UiInput, UiNumber } from '@canvass/ui';
import { reactive } from 'vue';
import { useI18n } from 'vue-i18n';
import { useDraft } from '../draft/draft';
import { checked } from '../fields/checked';
import RichField from '../fields/rich-field.vue';
import { useTestable } from './use-testable';

const props = defineProps<{ index: number }>();
const { settled, replace } = useDraft();
const { t } = useI18n();
const testable = useTestable();
const quota = reactive<Partial<Quota>>(copyOf(settled.value.quotas[props.index] ?? { limit: 100 }));

function save() {
  if (!quota.when) throw fieldError('when', t('branching.needsCondition'));
  const saved = checked(quotaSchema, { ...quota, redirect: quota.redirect || undefined });
  if (settled.value.quotas.some(({ name }, index) => name === saved.name && index !== props.index)) {
    throw fieldError('name', t('quotaDesign.nameTaken'));
  }
  replace((survey) => ({ ...survey, quotas: survey.quotas.toSpliced(props.index, 1, saved) }));
}
</script>

<template>
  <UiFormDialog open size="lg" :title="$t('quotaDesign.title')" :submit-label="$t('ui.apply')" :action="save">
    <div class="field-grid">
      <UiInput v-model="quota.name" name="name" :label="$t('ui.name')" required />
      <UiNumber v-model="quota.limit" name="limit" min="0" step="1" :label="$t('quotaDesign.limit')" required />
    </div>
    <UiCondition v-model="quota.when" name="when" context :label="$t('quotaDesign.when')" :variables="testable" />
    <RichField v-model="quota.message" name="message" :label="$t('quotaDesign.message')" />
    <UiInput v-model="quota.redirect" name="redirect" :label="$t('quotaDesign.redirect')" placeholder="https://" />
  </UiFormDialog>
</template>
