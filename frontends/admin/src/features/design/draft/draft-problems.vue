<script setup lang="ts">
import { copyOf, type Survey } from '@canvass/survey';
import { UiAlert, UiButton, useErrorText } from '@canvass/ui';
import { computed } from 'vue';
import { useDraft } from './draft';
import { merge, MergeConflict } from './merge';
import { numberedQuestions } from '../logic/flow';

const draft = useDraft();
const { state, errors, failure, conflict, settled, stored } = draft;
const errorText = useErrorText();

const combined = computed(() => {
  try {
    return conflict.value && (merge(stored.value.survey, settled.value, conflict.value.survey) as Survey);
  } catch (error) {
    if (error instanceof MergeConflict) return undefined;
    throw error;
  }
});

function resolve(survey?: Survey) {
  draft.adopt(conflict.value!);
  if (survey) draft.replace(() => copyOf(survey));
}

/** Names the question, which tells an author more than its position in the document. */
function place(path: string) {
  const [, section, question] = /^sections\.(\d+)\.questions\.(\d+)/.exec(path) ?? [];
  const faulty = draft.survey.value.sections[Number(section)]?.questions[Number(question)];
  return numberedQuestions(draft.survey.value).find((each) => each.question === faulty)?.label ?? path;
}
</script>

<template>
  <div
    v-if="state !== 'saved' && state !== 'saving'"
    class="sticky bottom-4 z-30 mx-auto max-w-4xl rounded-lg shadow-lg"
  >
    <UiAlert v-if="conflict" tone="danger" :title="$t('draft.conflict', { name: conflict.savedBy })">
      {{ $t(combined ? 'draft.conflictApart' : 'draft.conflictOverlap') }}
      <div class="text-ink mt-2 flex flex-wrap gap-2">
        <UiButton v-if="combined" size="sm" variant="primary" @click="resolve(combined)">{{
          $t('draft.combine')
        }}</UiButton>
        <UiButton size="sm" @click="resolve()">{{ $t('draft.loadTheirs') }}</UiButton>
        <UiButton v-if="!combined" size="sm" @click="resolve(settled)">{{ $t('draft.keepMine') }}</UiButton>
      </div>
    </UiAlert>
    <UiAlert v-else-if="errors.length" tone="warning" :title="$t('draft.invalid')" role="status">
      <p v-for="{ path, message } in errors.slice(0, 3)" :key="path">{{ place(path) }}: {{ message }}</p>
      <template #actions
        ><UiButton size="sm" @click="draft.undo()">{{ $t('draft.undoLast') }}</UiButton></template
      >
    </UiAlert>
    <UiAlert v-else tone="danger" :title="$t('draft.state.failed')">
      {{ errorText(failure) }}
      <template #actions
        ><UiButton size="sm" @click="draft.flush()">{{ $t('ui.retry') }}</UiButton></template
      >
    </UiAlert>
  </div>
</template>
