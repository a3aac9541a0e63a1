<script setup lang="ts">
import { codesOf, questionsOf, type Question } from '@canvass/survey';
import { UiCheckbox, UiCondition, UiDisclosure } from '@canvass/ui';
import { computed } from 'vue';
import { useDraft } from '../draft/draft';
import { useTestable } from '../logic/use-testable';

const question = defineModel<Question>({ required: true });
const { survey, settled } = useDraft();
const testable = useTestable();

const earlier = computed(() => {
  const codes = codesOf(questionsOf(survey.value));
  const before = new Set(codes.slice(0, codes.indexOf(question.value.code)));
  return testable.value.filter((variable) => !variable.question || before.has(variable.question));
});
const rules = computed(() =>
  settled.value.branching.filter(({ questions }) => questions.includes(question.value.code)),
);
</script>

<template>
  <UiDisclosure
    :title="`${$t('question.when')}: ${$t(question.showIf || question.excluded || rules.length ? 'question.onCondition' : 'question.always')}`"
  >
    <UiCondition v-model="question.showIf" context :label="$t('question.showIf')" :variables="earlier" />
    <UiCheckbox v-model="question.excluded" :label="$t('question.excluded')" />
    <p v-if="rules.length" class="text-muted">
      {{
        $t('question.rules', {
          names: rules.map(({ name, effect }) => name || $t(`branching.effects.${effect}`)).join(', '),
        })
      }}
    </p>
  </UiDisclosure>
</template>
