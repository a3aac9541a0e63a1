<script setup lang="ts">
import { carriableChoices, plainText, questionsOf, type QuestionOf } from '@canvass/survey';
import { UiSelect, useOptions } from '@canvass/ui';
import { computed } from 'vue';
import { useDraft } from '../draft/draft';

const question = defineModel<Pick<QuestionOf<'choice'>, 'code' | 'carryForward'>>({ required: true });
const { settled } = useDraft();
const options = useOptions();

const sources = computed(() => {
  const all = questionsOf(settled.value);
  const earlier = all.slice(
    0,
    Math.max(
      0,
      all.findIndex(({ code }) => code === question.value.code),
    ),
  );
  return earlier
    .filter((each) => carriableChoices(each).length)
    .map(({ code, text }) => ({ value: code, label: plainText(text).slice(0, 70) || code }));
});
const from = computed({
  get: () => question.value.carryForward?.from,
  set: (code) =>
    (question.value.carryForward = code
      ? { which: 'selected', ...question.value.carryForward, from: code }
      : undefined),
});
</script>

<template>
  <div v-if="sources.length || from" class="field-grid">
    <UiSelect v-model="from" :label="$t('fields.carryFrom')" :placeholder="$t('fields.noCarry')" :options="sources" />
    <UiSelect
      v-if="question.carryForward"
      v-model="question.carryForward.which"
      :label="$t('fields.carryWhich')"
      :options="options('fields.carried', ['selected', 'unselected'])"
    />
  </div>
</template>
