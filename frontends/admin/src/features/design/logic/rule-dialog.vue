<script setup lang="ts">
import { copyOf, edited, questionsOf, ruleSchema, type Rule } from '@canvass/survey';
import {
  fieldError,
  UiButton,
  UiCheckboxes,
  UiCondition,
  UiFormDialog,
  UiInput,
  UiSelect,
  useOptions,
} from '@canvass/ui';
import { computed, reactive } from 'vue';
import { useI18n } from 'vue-i18n';
import { useDraft } from '../draft/draft';
import { checked } from '../fields/checked';
import { decidedAt, numberedQuestions } from './flow';
import { useTestable } from './use-testable';

/** Edits the rule at `index`, or starts one that tests the question `source`. */
const props = defineProps<{ index?: number; source?: string }>();
const { settled, variables, replace } = useDraft();
const { t } = useI18n();
const testable = useTestable();
const options = useOptions();

function starter(): Rule['when'] | undefined {
  const variable = variables.value.find(({ question }) => question === props.source);
  if (!variable) return undefined;
  return variable.choices.length
    ? { variable: variable.code, op: 'anyOf', values: [] }
    : { variable: variable.code, op: 'answered' };
}

const rule = reactive<Omit<Rule, 'when'> & Partial<Rule>>(
  copyOf(settled.value.branching[props.index ?? -1] ?? { name: '', when: starter(), effect: 'exclude', questions: [] }),
);
const hasTargets = computed(() => rule.effect === 'exclude' || rule.effect === 'include');
const targets = computed(() => {
  const at = rule.when ? decidedAt(rule.when, settled.value, variables.value) : -1;
  return numberedQuestions(settled.value)
    .filter(({ index, question }) => index > at || rule.questions.includes(question.code))
    .map(({ question, label }) => ({ value: question.code, label }));
});

function save() {
  if (!rule.when) throw fieldError('when', t('branching.needsCondition'));
  const questions = hasTargets.value
    ? targets.value.map(({ value }) => value).filter((code) => rule.questions.includes(code))
    : [];
  if (hasTargets.value && !questions.length) throw fieldError('questions', t('branching.needsQuestions'));
  const saved = checked(ruleSchema, { ...rule, questions });
  replace((current) =>
    edited(current, (survey) => {
      survey.branching[props.index ?? survey.branching.length] = saved;
      if (saved.effect !== 'include') return;
      for (const question of questionsOf(survey)) question.excluded ||= questions.includes(question.code);
    }),
  );
}
</script>

<template>
  <UiFormDialog
    open
    size="lg"
    :title="$t(index === undefined ? 'branching.add' : 'branching.edit')"
    :submit-label="$t('ui.apply')"
    :action="save"
  >
    <UiInput v-model="rule.name" name="name" :label="$t('ui.name')" :hint="$t('branching.nameHint')" />
    <UiCondition v-model="rule.when" name="when" context :label="$t('branching.when')" :variables="testable" />
    <UiSelect
      v-model="rule.effect"
      :label="$t('branching.then')"
      :hint="$t(`branching.effects.${rule.effect}Hint`)"
      :options="options('branching.effects', ['exclude', 'include', 'screenOut', 'finish'])"
    />
    <template v-if="hasTargets">
      <div class="-m-1 max-h-64 overflow-y-auto p-1">
        <UiCheckboxes
          v-model="rule.questions"
          name="questions"
          :label="$t('design.pages.questions')"
          :options="targets"
        />
      </div>
      <p v-if="!targets.length" class="text-muted">{{ $t('branching.noLater') }}</p>
      <UiButton
        v-else
        class="self-start"
        variant="ghost"
        size="sm"
        @click="rule.questions = targets.map(({ value }) => value)"
        >{{ $t('branching.selectAll') }}</UiButton
      >
    </template>
  </UiFormDialog>
</template>
