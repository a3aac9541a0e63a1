<script setup lang="ts">
import { edited, hasBuiltInLabels, markUpToDate, translationState } from '@canvass/survey';
import {
  api,
  confirmDelete,
  UiBadge,
  UiButton,
  UiCard,
  UiEmpty,
  UiMenu,
  UiPage,
  UiProgress,
  UiRadios,
  UiTable,
  useFormat,
  useLoad,
  useOptions,
  type MenuItem,
} from '@canvass/ui';
import { CheckCheck, Languages, Pencil, Plus, Send, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink } from 'vue-router';
import { useCurrentSurvey } from '../../surveys/current-survey';
import DraftFields from '../draft/draft-fields.vue';
import { useDraft } from '../draft/draft';
import LanguageDialog from './language-dialog.vue';
import TranslatorDialog from './translator-dialog.vue';

const { id } = useCurrentSurvey();
const { survey, settled, stored, editable, replace, route } = useDraft();
const { t } = useI18n();
const format = useFormat();
const options = useOptions();
const dialog = ref<{ kind: 'language' | 'translator'; language?: string }>();

const translators = useLoad(
  async () => (editable ? (await api.get('/surveys/{id}/translators', { path: { id } })).items : []),
  { watch: () => stored.value.tag },
);
const translatorOf = (tag?: string) => translators.data.value?.find(({ language }) => language === tag);
const rows = computed(() =>
  Object.keys(settled.value.translations).map((tag) => ({ id: tag, ...translationState(settled.value, tag) })),
);
const markAll = () =>
  replace((current) => Object.keys(current.translations).reduce((next, tag) => markUpToDate(next, tag), current));

async function remove(language: string) {
  if (!(await confirmDelete(format.language(language)))) return;
  replace((current) => edited(current, ({ translations }) => delete translations[language]));
}

const menu = (language: string): MenuItem[] => [
  { label: t('translations.translator'), icon: Send, action: () => (dialog.value = { kind: 'translator', language }) },
  {
    label: t('translations.changeLanguage'),
    icon: Pencil,
    action: () => (dialog.value = { kind: 'language', language }),
  },
  { label: t('ui.delete'), icon: Trash2, danger: true, action: () => remove(language) },
];
</script>

<template>
  <UiPage :title="$t('design.pages.languages')" :description="$t('translations.listHint')">
    <template v-if="editable" #actions>
      <UiButton v-if="rows.some(({ outdated }) => outdated)" :icon="CheckCheck" @click="markAll">{{
        $t('translations.setUpToDate')
      }}</UiButton>
      <UiButton :icon="Plus" @click="dialog = { kind: 'language' }">{{ $t('translations.add') }}</UiButton>
    </template>
    <UiTable
      :label="$t('overview.translations')"
      :rows
      :columns="[
        { key: 'language', label: $t('surveys.language') },
        { key: 'status', label: $t('ui.status') },
        { key: 'translator', label: $t('translations.translator') },
      ]"
    >
      <template #language="{ row }">
        <RouterLink :to="`${route}/languages/${row.id}`" class="row-link">{{ format.language(row.id) }}</RouterLink>
        <p class="text-muted text-xs">
          {{ $t(hasBuiltInLabels(row.id) ? 'translations.builtIn' : 'translations.noBuiltIn') }}
        </p>
      </template>
      <template #status="{ row }">
        <div class="flex items-center gap-3">
          <UiProgress
            class="w-24"
            :label="format.language(row.id)"
            :value="row.total - row.missing - row.outdated"
            :max="row.total"
          />
          <UiBadge :tone="row.upToDate ? 'success' : 'warning'">{{
            row.upToDate
              ? $t('translations.status.current')
              : $t('translations.pending', { missing: row.missing, outdated: row.outdated })
          }}</UiBadge>
        </div>
      </template>
      <template #translator="{ row }">{{
        translatorOf(row.id)
          ? translatorOf(row.id)!.name || translatorOf(row.id)!.email || $t('translations.hasLink')
          : '–'
      }}</template>
      <template #actions="{ row }"
        ><UiMenu v-if="editable" :label="$t('ui.actionsFor', { name: format.language(row.id) })" :items="menu(row.id)"
      /></template>
      <template #empty
        ><UiEmpty :icon="Languages" :title="$t('translations.empty')" :description="$t('translations.emptyHint')"
      /></template>
    </UiTable>
    <UiCard :title="$t('translations.defaultIs', { language: format.language(survey.language) })">
      <template v-if="editable" #actions
        ><UiButton size="sm" @click="dialog = { kind: 'language', language: survey.language }">{{
          $t('translations.changeLanguage')
        }}</UiButton></template
      >
      <DraftFields
        ><UiRadios
          v-model="survey.settings.languageSwitch"
          :label="$t('translations.switch')"
          :options="options('translations.switches', ['url', 'top'])"
      /></DraftFields>
    </UiCard>
    <LanguageDialog v-if="dialog?.kind === 'language'" :language="dialog.language" @update:open="dialog = undefined" />
    <TranslatorDialog
      v-if="dialog?.kind === 'translator'"
      :language="dialog.language!"
      :translator="translatorOf(dialog.language)"
      @changed="translators.reload"
      @update:open="dialog = undefined"
    />
  </UiPage>
</template>
