<script setup lang="ts">
import type { QuestionOf } from '@canvass/survey';
import { UiCheckbox, UiInput, UiNumber } from '@canvass/ui';

const input = defineModel<Pick<QuestionOf<'numeric'>, 'integer' | 'min' | 'max' | 'prefix' | 'postfix' | 'size'>>({
  required: true,
});
</script>

<template>
  <UiCheckbox v-model="input.integer" :label="$t('fields.integer')" />
  <div class="field-grid">
    <UiNumber v-model="input.min" name="min" :label="$t('fields.min')" />
    <UiNumber v-model="input.max" name="max" :label="$t('fields.max')" />
  </div>
  <div class="field-grid">
    <UiInput v-model="input.prefix" name="prefix" :label="$t('fields.prefix')" />
    <UiInput v-model="input.postfix" name="postfix" :label="$t('fields.postfix')" />
    <UiNumber v-model="input.size" name="size" min="1" :label="$t('fields.size')" />
  </div>
</template>
