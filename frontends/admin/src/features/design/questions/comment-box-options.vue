<script setup lang="ts">
import { commentSchema, type Question } from '@canvass/survey';
import { UiCheckbox, UiDisclosure } from '@canvass/ui';
import DraftFields from '../draft/draft-fields.vue';
import MessageFields from '../fields/message-fields.vue';
import OpenEndedOptions from '../fields/open-ended-options.vue';

const question = defineModel<Question>({ required: true });
</script>

<template>
  <UiDisclosure :title="$t('question.commentBox') + (question.comment ? ' (1)' : '')">
    <UiCheckbox
      :label="$t('question.addCommentBox')"
      :model-value="Boolean(question.comment)"
      @update:model-value="question.comment = $event ? commentSchema.parse({}) : undefined"
    />
    <DraftFields v-if="question.comment" path="comment">
      <OpenEndedOptions :model-value="question.comment" />
      <UiCheckbox v-model="question.comment.required" :label="$t('question.commentRequired')" />
      <MessageFields :model-value="question.comment.messages" />
    </DraftFields>
  </UiDisclosure>
</template>
