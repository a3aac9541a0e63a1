<script setup lang="ts">
import { markUpToDate, setTranslation, translationState } from '@canvass/survey';
import { UiButton, UiCard, UiEmpty, UiPage, useFormat } from '@canvass/ui';
import { ArrowLeft, CheckCheck } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute } from 'vue-router';
import TextFileField from '../../files/text-file-field.vue';
import DraftFields from '../draft/draft-fields.vue';
import { useDraft } from '../draft/draft';
import TranslationSheet from './translation-sheet.vue';

const { survey, settled, editable, replace, route } = useDraft();
const format = useFormat();
const language = String(useRoute().params.language);
const translation = computed(() => survey.value.translations[language]);
const state = computed(() => translationState(settled.value, language));
</script>

<template>
  <UiPage
    :title="`${format.language(survey.language)} → ${format.language(language)}`"
    :description="$t('translations.hint')"
  >
    <template #actions>
      <UiButton variant="ghost" :icon="ArrowLeft" :to="`${route}/languages`">{{ $t('translations.all') }}</UiButton>
      <UiButton
        v-if="editable"
        :icon="CheckCheck"
        :disabled="!state.outdated"
        @click="replace((current) => markUpToDate(current, language))"
        >{{ $t('translations.setUpToDate') }}</UiButton
      >
    </template>
    <template v-if="translation">
      <TranslationSheet
        :texts="state.texts"
        :from="survey.language"
        :language
        :readonly="!editable"
        @translate="(key, text) => replace((current) => setTranslation(current, language, key, text))"
      />
      <UiCard>
        <DraftFields :path="`translations.${language}`">
          <TextFileField
            v-model="translation.css"
            kind="css"
            name="css"
            :label="$t('translations.css')"
            :hint="$t('translations.cssHint')"
          />
        </DraftFields>
      </UiCard>
    </template>
    <UiEmpty v-else class="card" :title="$t('translations.unknown')" />
  </UiPage>
</template>
