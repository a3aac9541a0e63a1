<script setup lang="ts">
import { CLOSING_TEXTS, OPENING_TEXTS } from '@canvass/reports';
import { UiCard, UiForm, UiInput, UiRichText } from '@canvass/ui';
import InsertImage from '@/features/files/insert-image.vue';
import SnippetBank from '@/features/reusables/snippet-bank.vue';
import { useReportDraft } from './current-report';

const { draft, save } = useReportDraft();
const groups = { opening: OPENING_TEXTS, closing: CLOSING_TEXTS, frame: ['header', 'footer'] as const };
</script>

<template>
  <UiForm class="max-w-3xl" :action="save" :success-message="$t('ui.saved')">
    <UiCard
      ><UiInput
        v-model="draft.heading"
        name="heading"
        :label="$t('reports.texts.heading')"
        :hint="$t('reports.texts.headingHint')"
    /></UiCard>
    <UiCard v-for="(keys, group) in groups" :key="group" :title="$t(`reports.texts.${group}`)">
      <template v-for="key in keys" :key
        ><UiRichText v-model="draft.texts[key]" :name="`texts.${key}`" :label="$t(`reports.texts.${key}`)"
          ><template #tools="{ insertImage }"><InsertImage :insert="insertImage" /></template></UiRichText
        ><SnippetBank v-if="key === 'header' || key === 'footer'" v-model="draft.texts[key]" :type="key"
      /></template>
    </UiCard>
  </UiForm>
</template>
