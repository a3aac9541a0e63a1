<script setup lang="ts">
import { duplicateQuestion, plainText, questionsOf } from '@canvass/survey';
import { UiButton, UiFormDialog, UiMenu, UiSelect, type MenuItem } from '@canvass/ui';
import { ArrowDown, ArrowUp, ArrowUpDown, Copy, Eye, LibraryBig, Scissors, Trash2 } from '@lucide/vue';
import { computed, inject, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import ToLibraryDialog from '../../libraries/to-library-dialog.vue';
import { currentSurveyKey } from '../../surveys/current-survey';
import { useDraft } from '../draft/draft';
import PreviewDialog from './preview-dialog.vue';
import { useSelection } from './selection';
import { insertQuestion, moveQuestion, removeQuestion, splitSection, stepQuestion, type Place } from './structure';

const props = defineProps<{ place: Place }>();
const { t } = useI18n();
const { survey, editable, publishedCodes, remove: removeFromDraft } = useDraft();
const inSurvey = Boolean(inject(currentSurveyKey, undefined));
const selection = useSelection();
const dialog = ref<'move' | 'library' | 'preview'>();
const after = ref<string>();
const code = computed(() => props.place.question.code);

function duplicate() {
  const copy = duplicateQuestion(props.place.question, survey.value, publishedCodes());
  insertQuestion(survey.value, copy, selection);
  selection.select({ question: copy.code }, true);
}

function remove() {
  const all = questionsOf(survey.value);
  const index = all.indexOf(props.place.question);
  removeFromDraft(t('editor.removed'), (current) => removeQuestion(current, code.value));
  selection.select({ question: (all[index + 1] ?? all[index - 1])?.code });
}

const positions = () =>
  questionsOf(survey.value)
    .map((question, index) => ({
      value: question.code,
      label: t('editor.after', { question: `${index + 1}. ${plainText(question.text).slice(0, 70)}` }),
    }))
    .filter(({ value }) => value !== code.value);

const items = computed<MenuItem[]>(() => [
  { label: t('editor.previewQuestion'), icon: Eye, action: () => (dialog.value = 'preview') },
  { label: t('ui.moveUp'), icon: ArrowUp, hidden: !editable, action: () => stepQuestion(survey.value, code.value, -1) },
  {
    label: t('ui.moveDown'),
    icon: ArrowDown,
    hidden: !editable,
    action: () => stepQuestion(survey.value, code.value, 1),
  },
  { label: t('editor.moveTo'), icon: ArrowUpDown, hidden: !editable, action: () => (dialog.value = 'move') },
  {
    label: t('editor.split'),
    icon: Scissors,
    hidden: !editable || !inSurvey || !props.place.index,
    action: () => splitSection(survey.value, code.value),
  },
  { label: t('libraries.addTo'), icon: LibraryBig, hidden: !inSurvey, action: () => (dialog.value = 'library') },
]);
</script>

<template>
  <div class="flex">
    <UiButton
      v-if="editable"
      variant="ghost"
      size="sm"
      :icon="Copy"
      :label="$t('editor.duplicate')"
      @click="duplicate"
    />
    <UiButton v-if="editable" variant="ghost" size="sm" :icon="Trash2" :label="$t('editor.remove')" @click="remove" />
    <UiMenu :label="$t('editor.moreActions')" :items />
    <UiFormDialog
      v-if="dialog === 'move'"
      open
      :title="$t('editor.moveTo')"
      :submit-label="$t('surveys.move')"
      :action="() => moveQuestion(survey, code, after)"
      @update:open="dialog = undefined"
    >
      <UiSelect
        v-model="after"
        :label="$t('editor.position')"
        :placeholder="$t('editor.first')"
        :options="positions()"
      />
    </UiFormDialog>
    <ToLibraryDialog v-if="dialog === 'library'" :question="code" @update:open="dialog = undefined" />
    <PreviewDialog v-if="dialog === 'preview'" :question="code" @update:open="dialog = undefined" />
  </div>
</template>
