<script setup lang="ts">
import { UiCard, UiCheckbox, UiInput } from '@canvass/ui';
import { computed } from 'vue';
import SnippetBank from '../../reusables/snippet-bank.vue';
import DraftFields from '../draft/draft-fields.vue';
import { useDraft } from '../draft/draft';
import RichField from '../fields/rich-field.vue';
import WithPreview from './with-preview.vue';

const { survey } = useDraft();
const texts = computed(() => survey.value.texts);
</script>

<template>
  <WithPreview>
    <DraftFields path="texts">
      <UiCard :title="$t('look.beginning')">
        <UiInput v-model="texts.heading" name="heading" :label="$t('look.heading')" :placeholder="survey.name" />
        <UiInput
          v-model="texts.windowTitle"
          name="windowTitle"
          :label="$t('look.windowTitle')"
          :placeholder="texts.heading || survey.name"
        />
        <RichField v-model="texts.introduction" name="introduction" :label="$t('look.introduction')" />
        <UiCheckbox
          v-if="survey.kind === 'survey'"
          v-model="survey.settings.introductionPage"
          :label="$t('look.introductionPage')"
        />
      </UiCard>
      <UiCard :title="$t('branching.end')">
        <RichField v-model="texts.thankYou" name="thankYou" :label="$t('look.thankYou')" />
      </UiCard>
      <UiCard :title="$t('look.everyPage')">
        <div v-for="type in ['header', 'footer'] as const" :key="type" class="flex flex-col gap-2">
          <RichField v-model="texts[type]" :name="type" :label="$t(`look.${type}`)" />
          <SnippetBank v-model="texts[type]" :type />
        </div>
      </UiCard>
    </DraftFields>
  </WithPreview>
</template>
