<script setup lang="ts">
import type { Messages } from '@canvass/survey';
import { UiInput } from '@canvass/ui';

const { kinds = ['required', 'invalid', 'min', 'max'] } = defineProps<{ kinds?: (keyof Messages)[] }>();
const messages = defineModel<Messages>({ required: true });
</script>

<template>
  <div class="field-grid grid-cols-1 @md:grid-cols-2">
    <UiInput
      v-for="kind in kinds"
      :key="kind"
      v-model="messages[kind]"
      :name="`messages.${kind}`"
      :label="$t(`fields.messages.${kind}`)"
      :placeholder="$t('fields.builtInMessage')"
    />
  </div>
</template>
