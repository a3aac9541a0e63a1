<script setup lang="ts">
import { newQuestion, type QuestionTypeName } from '@canvass/survey';
import { useDraft } from '../draft/draft';
import { QUESTION_EDITORS } from '../questions/registry';
import { useSelection } from './selection';
import { insertQuestion } from './structure';

const emit = defineEmits<{ added: [] }>();
const { survey, publishedCodes } = useDraft();
const selection = useSelection();

function add(type: QuestionTypeName) {
  const question = newQuestion(type, survey.value, publishedCodes());
  insertQuestion(survey.value, question, selection);
  emit('added');
  selection.select({ question: question.code }, true);
}
</script>

<template>
  <div class="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-2">
    <button
      v-for="({ icon }, type) in QUESTION_EDITORS"
      :key="type"
      type="button"
      class="hover:border-accent hover:bg-canvas flex items-start gap-3 rounded-xl border p-3 text-start"
      @click="add(type)"
    >
      <span class="bg-accent-soft text-accent grid size-8 shrink-0 place-items-center rounded-lg"
        ><component :is="icon" class="size-4"
      /></span>
      <span>
        <span class="block font-medium">{{ $t(`question.types.${type}`) }}</span>
        <span class="text-muted block text-xs">{{ $t(`question.types.${type}Hint`) }}</span>
      </span>
    </button>
  </div>
</template>
