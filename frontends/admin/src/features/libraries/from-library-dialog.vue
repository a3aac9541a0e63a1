<script setup lang="ts">
import { codesOf, questionsOf } from '@canvass/survey';
import {
  fieldError,
  send,
  UiButton,
  UiCheckbox,
  UiCheckboxes,
  UiEmpty,
  UiFormDialog,
  UiSelect,
  UiState,
} from '@canvass/ui';
import { LibraryBig } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import { useDraft } from '../design/draft/draft';
import { storedFrom } from '../design/draft/saver';
import { useSelection } from '../design/editor/selection';
import { removeQuestion } from '../design/editor/structure';
import { useLibraries } from './use-libraries';

const draft = useDraft();
const selection = useSelection();
const { t } = useI18n();
const { libraries, error, reload, chosen, questions } = useLibraries('R');
const isListed = computed(() => !questions.loading.value && !questions.error.value);
const replacing = ref(false);
const picked = ref<string[]>([]);
watch(chosen, () => (picked.value = []));
const options = computed(() =>
  ((isListed.value && questions.data.value) || []).map(({ question, label }) => ({
    value: question.code,
    label,
    hint: t(`question.types.${question.type}`),
  })),
);

async function add() {
  const codes = options.value.map(({ value }) => value).filter((code) => picked.value.includes(code));
  if (!codes.length) throw fieldError('questions', t('branching.needsQuestions'));
  if (!(await draft.flush())) throw new Error(t('publish.notSaved'));
  const existing = codesOf(questionsOf(draft.settled.value));
  const position = selection.question ? existing.indexOf(selection.question) + 1 : existing.length;
  const body = { libraryId: chosen.value, questions: codes, position };
  draft.adopt(
    await storedFrom(
      send('post', `${draft.route}/questions`, { body, headers: { 'If-Match': draft.stored.value.tag } }),
    ),
  );
  const replaced = replacing.value && selection.question;
  selection.select({ question: questionsOf(draft.settled.value)[position]?.code });
  if (replaced) removeQuestion(draft.survey.value, replaced);
}
</script>

<template>
  <UiFormDialog
    open
    :title="$t('libraries.addFrom')"
    :description="$t('libraries.addFromHint')"
    :submit-label="$t('ui.add')"
    :action="add"
  >
    <UiState v-if="!libraries" :error @retry="reload" />
    <UiEmpty
      v-else-if="!libraries.length"
      :icon="LibraryBig"
      :title="$t('libraries.empty')"
      :description="$t('libraries.emptyForEditor')" />
    <template v-else>
      <UiSelect v-model="chosen" :label="$t('libraries.one')" :options="libraries" />
      <UiState v-if="!isListed" :error="questions.error.value" @retry="questions.reload" />
      <div v-else class="-m-1 max-h-80 overflow-y-auto p-1">
        <UiCheckboxes v-model="picked" name="questions" :label="$t('design.pages.questions')" :options />
      </div>
      <p v-if="isListed && !options.length" class="text-muted">{{ $t('editor.empty') }}</p>
      <UiButton
        v-if="options.length > 1"
        class="self-start"
        variant="ghost"
        size="sm"
        @click="picked = options.map(({ value }) => value)"
        >{{ $t('branching.selectAll') }}</UiButton
      >
      <UiCheckbox
        v-if="draft.editable && selection.question"
        v-model="replacing"
        :label="$t('libraries.replace')" /></template
  ></UiFormDialog>
</template>
