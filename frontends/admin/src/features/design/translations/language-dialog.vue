<script setup lang="ts">
import { edited, languageSchema, languagesOf } from '@canvass/survey';
import { fieldError, UiFormDialog } from '@canvass/ui';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import LanguageSelect from '../../surveys/language-select.vue';
import { useDraft } from '../draft/draft';
import { checked } from '../fields/checked';

/** Adds a translation, or gives `language` another tag. */
const props = defineProps<{ language?: string }>();
const { settled, replace } = useDraft();
const { t } = useI18n();
const taken = languagesOf(settled.value).filter((tag) => tag !== props.language);
const tag = ref(props.language ?? ['en', 'de', 'fr', 'es'].find((common) => !taken.includes(common)) ?? 'it');

function save() {
  const language = checked(languageSchema, tag.value);
  if (taken.includes(language)) throw fieldError('language', t('translations.taken'));
  replace((current) =>
    edited(current, (survey) => {
      if (props.language === survey.language) return void (survey.language = language);
      // An invitation's link names no language, so without the switch no invitee would find the translation.
      if (!Object.keys(survey.translations).length) survey.settings.languageSwitch = 'top';
      const { [props.language ?? '']: translation = { texts: {} }, ...others } = survey.translations;
      survey.translations = { ...others, [language]: translation };
    }),
  );
}
</script>

<template>
  <UiFormDialog
    open
    :title="$t(language ? 'translations.changeLanguage' : 'translations.add')"
    :submit-label="$t(language ? 'ui.apply' : 'ui.add')"
    :action="save"
  >
    <LanguageSelect v-model="tag" :label="$t('surveys.language')" />
  </UiFormDialog>
</template>
