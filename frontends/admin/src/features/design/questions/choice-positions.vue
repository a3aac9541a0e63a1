<script setup lang="ts">
import { POSITIONS, type Choice, type QuestionOf } from '@canvass/survey';
import { UiButton, UiSelect, useOptions } from '@canvass/ui';
import { X } from '@lucide/vue';
import { computed } from 'vue';

const MOST_OFFERED = 200;
const KEYS = ['labelPosition', 'imagePosition'] as const;

const question = defineModel<QuestionOf<'choice'>>({ required: true });
const options = useOptions();
const isOwn = (choice: Choice) => KEYS.some((key) => choice[key]);
const nameOf = ({ label, code }: Choice) => label || code;
const others = computed(() => question.value.choices.filter((choice) => !isOwn(choice)).slice(0, MOST_OFFERED));

function arrangeAlone(code: string | undefined) {
  const choice = question.value.choices.find((one) => one.code === code);
  if (choice) for (const key of KEYS) choice[key] = question.value[key];
}
</script>

<template>
  <div class="field-grid">
    <UiSelect
      v-for="key in KEYS"
      :key
      v-model="question[key]"
      :label="$t(`question.${key}`)"
      :options="options('question.positions', POSITIONS)"
    />
  </div>
  <div
    v-for="choice in question.choices.filter(isOwn)"
    :key="choice.code"
    role="group"
    class="rounded-lg border p-3"
    :aria-label="nameOf(choice)"
  >
    <div class="mb-2 flex items-center justify-between gap-2">
      <span class="truncate font-medium">{{ nameOf(choice) }}</span>
      <UiButton
        variant="ghost"
        size="sm"
        :icon="X"
        :label="$t('question.arrangeAlike')"
        @click="KEYS.forEach((key) => delete choice[key])"
      />
    </div>
    <div class="field-grid">
      <UiSelect
        v-for="key in KEYS"
        :key
        :model-value="choice[key] ?? question[key]"
        :label="$t(`question.${key}`)"
        :options="options('question.positions', POSITIONS)"
        @update:model-value="choice[key] = $event"
      />
    </div>
  </div>
  <UiSelect
    v-if="others.length"
    :key="others.length"
    :label="$t('question.arrangeAlone')"
    placeholder="…"
    :options="others.map((choice) => ({ value: choice.code, label: nameOf(choice) }))"
    @update:model-value="arrangeAlone"
  />
</template>
