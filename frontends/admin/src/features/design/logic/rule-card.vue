<script setup lang="ts">
import { UiBadge, UiButton, useConditionText } from '@canvass/ui';
import { CornerDownRight, Pencil, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { useDraft } from '../draft/draft';
import FindingLines from '../publish/finding-lines.vue';
import { numberedQuestions } from './flow';
import { useTestable } from './use-testable';

const TONES = { exclude: 'warning', include: 'info', screenOut: 'danger', finish: 'success' } as const;
const props = defineProps<{ index: number }>();
defineEmits<{ edit: [] }>();
const marked = defineModel<string[]>('marked');
const { settled, editable, remove } = useDraft();
const testable = useTestable();
const conditionText = useConditionText();
const rule = computed(() => settled.value.branching[props.index]!);
const targets = computed(() =>
  numberedQuestions(settled.value).filter(({ question }) => rule.value.questions.includes(question.code)),
);
</script>

<template>
  <div
    class="bg-canvas flex items-start gap-2 rounded-lg border p-2"
    data-testid="rule"
    @pointerenter="marked = rule.questions"
    @pointerleave="marked = []"
    @focusin="marked = rule.questions"
    @focusout="marked = []"
  >
    <CornerDownRight class="text-muted mt-1.5 size-4 shrink-0" />
    <div class="flex min-w-0 flex-1 flex-col gap-1 py-1">
      <p>
        <span v-if="rule.name" class="font-semibold">{{ rule.name }}: </span
        >{{ $t('branching.if', { condition: conditionText(rule.when, testable) }) }}
      </p>
      <p class="line-clamp-2">
        <UiBadge :tone="TONES[rule.effect]">{{ $t(`branching.effects.${rule.effect}`) }}</UiBadge>
        {{ targets.map(({ label }) => label).join(' · ') }}
      </p>
      <FindingLines :path="`branching.${index}`" />
    </div>
    <template v-if="editable">
      <UiButton variant="ghost" size="sm" :icon="Pencil" :label="$t('branching.edit')" @click="$emit('edit')" />
      <UiButton
        variant="ghost"
        size="sm"
        :icon="Trash2"
        :label="$t('branching.remove')"
        @click="remove($t('branching.removed'), ({ branching }) => branching.splice(index, 1))"
      />
    </template>
  </div>
</template>
