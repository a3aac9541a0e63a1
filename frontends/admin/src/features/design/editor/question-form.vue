<script setup lang="ts">
import { changeQuestionType, type QuestionTypeName } from '@canvass/survey';
import { UiAlert, UiCheckbox, UiDisclosure, UiInput, UiSelect, useOptions } from '@canvass/ui';
import { computed } from 'vue';
import ValidatorOptions from '@/features/plugins/validator-options.vue';
import { useComments } from '../comments/comments';
import CommentThread from '../comments/comment-thread.vue';
import DraftFields from '../draft/draft-fields.vue';
import { useDraft } from '../draft/draft';
import RichField from '../fields/rich-field.vue';
import EngineMessage from '../publish/engine-message.vue';
import AdvancedOptions from '../questions/advanced-options.vue';
import CommentBoxOptions from '../questions/comment-box-options.vue';
import InTextElements from '../questions/in-text-elements.vue';
import { QUESTION_EDITORS } from '../questions/registry';
import ShowIfOptions from '../questions/show-if-options.vue';
import QuestionActions from './question-actions.vue';
import { useSelection } from './selection';
import type { Place } from './structure';

const props = defineProps<{ place: Place }>();
const { findings, editable } = useDraft();
const selection = useSelection();
const comments = useComments();
const options = useOptions();
const question = computed(() => props.place.question);
const types = computed(() => options('question.types', Object.keys(QUESTION_EDITORS) as QuestionTypeName[]));

// An empty text or label is plain to see, and is the normal state of a question being written.
const problems = computed(() =>
  findings.value.filter((finding) => finding.question === question.value.code && !finding.code.startsWith('empty-')),
);

function changeType(type?: QuestionTypeName) {
  const { section, index } = props.place;
  if (type) section.questions[index] = changeQuestionType(question.value, type);
}
</script>

<template>
  <section :aria-label="$t('editor.form')" class="card @container flex flex-col gap-4 p-5">
    <div class="flex items-center gap-3">
      <UiSelect
        class="w-52"
        hide-label
        :label="$t('question.type')"
        :disabled="!editable"
        :options="types"
        :model-value="question.type"
        @update:model-value="changeType"
      />
      <code class="text-muted flex-1 truncate text-xs">{{ question.code }}</code>
      <QuestionActions :place />
    </div>
    <DraftFields :path="`sections.${place.sectionIndex}.questions.${place.index}`">
      <RichField
        v-model="question.text"
        name="text"
        :label="$t('question.text')"
        :autofocus="selection.isNew"
        :in-text="question.inText"
      />
      <UiInput v-model="question.hint" name="hint" :label="$t('question.hint')" />
      <UiCheckbox v-model="question.required" :label="$t('question.required')" />
      <component
        :is="QUESTION_EDITORS[question.type].form"
        v-if="QUESTION_EDITORS[question.type].form"
        :model-value="question"
      />
      <UiAlert
        v-for="(finding, index) in problems"
        :key="index"
        :tone="finding.severity === 'error' ? 'danger' : 'warning'"
        role="status"
        ><EngineMessage :kind="finding.code" :about="finding"
      /></UiAlert>
      <div class="flex flex-col gap-2">
        <InTextElements :model-value="question" />
        <CommentBoxOptions :model-value="question" />
        <ShowIfOptions :model-value="question" />
        <ValidatorOptions :model-value="question" />
        <AdvancedOptions :model-value="question" />
      </div>
    </DraftFields>
    <UiDisclosure
      v-if="comments"
      class="-mt-2"
      :title="$t('comments.titleCount', { count: comments.openOn(question.code) })"
      :open="comments.openOn(question.code) ? true : undefined"
    >
      <CommentThread :question="question.code" />
    </UiDisclosure>
  </section>
</template>
