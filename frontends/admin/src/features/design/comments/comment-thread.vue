<script setup lang="ts">
import { api, attempt, confirm, UiBadge, UiButton, UiForm, UiState, UiTextarea, useFormat } from '@canvass/ui';
import { Check, RotateCcw, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink } from 'vue-router';
import { useSession } from '@/shell';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { useComments } from './comments';
import { useDraft } from '../draft/draft';
import { numberedQuestions } from '../logic/flow';

/** Without a question it shows every comment, and adds to the survey as a whole. */
const props = defineProps<{ question?: string }>();
const { id, can } = useCurrentSurvey();
const { all, error, reload } = useComments()!;
const { t } = useI18n();
const session = useSession();
const format = useFormat();
const text = ref('');
const shown = computed(() => all.value?.filter(({ question }) => !props.question || question === props.question));

const { settled } = useDraft();
const questionName = (code: string) =>
  numberedQuestions(settled.value).find(({ question }) => question.code === code)?.label ?? code;

async function add() {
  await api.post('/surveys/{id}/comments', { path: { id }, body: { text: text.value, question: props.question } });
  text.value = '';
  await reload();
}

const resolve = (commentId: string, resolved: boolean) =>
  attempt(() =>
    api.patch('/surveys/{id}/comments/{commentId}', { path: { id, commentId }, body: { resolved } }).then(reload),
  );

async function remove(commentId: string) {
  if (!(await confirm({ title: t('comments.removeTitle'), action: t('ui.delete') }))) return;
  await attempt(() => api.delete('/surveys/{id}/comments/{commentId}', { path: { id, commentId } }).then(reload));
}
</script>

<template>
  <UiState v-if="!shown" :error @retry="reload" />
  <ul v-else-if="shown.length" class="flex flex-col gap-2">
    <li
      v-for="comment in shown"
      :key="comment.id"
      class="rounded-lg py-1.5 ps-3 pe-1.5"
      :class="comment.resolvedBy ? 'text-muted border' : 'bg-canvas'"
    >
      <div class="flex min-h-8 flex-wrap items-center gap-x-2">
        <span class="font-medium">{{ comment.author }}</span>
        <span class="text-muted text-xs">{{ format.dateTime(comment.createdAt) }}</span>
        <RouterLink
          v-if="!question && comment.question"
          class="link max-w-64 truncate py-1 text-xs"
          :to="{ path: `/surveys/${id}/questions`, query: { question: comment.question } }"
          >{{ questionName(comment.question) }}</RouterLink
        >
        <UiBadge v-if="comment.resolvedBy" tone="success">{{
          $t('comments.resolvedBy', { name: comment.resolvedBy })
        }}</UiBadge>
        <span class="ms-auto flex">
          <UiButton
            v-if="can('M') || comment.authorId === session.user?.id"
            variant="ghost"
            size="sm"
            :icon="comment.resolvedBy ? RotateCcw : Check"
            :label="$t(comment.resolvedBy ? 'comments.reopen' : 'comments.resolve')"
            @click="resolve(comment.id, !comment.resolvedBy)"
          />
          <UiButton
            v-if="can('ADMIN') || comment.authorId === session.user?.id"
            variant="ghost"
            size="sm"
            :icon="Trash2"
            :label="$t('comments.remove')"
            @click="remove(comment.id)"
          />
        </span>
      </div>
      <p class="pb-1 wrap-anywhere whitespace-pre-wrap">{{ comment.text }}</p>
    </li>
  </ul>
  <UiForm :action="add" bare>
    <template #default="{ busy }">
      <div class="flex items-start gap-2">
        <UiTextarea
          v-model="text"
          class="flex-1"
          name="text"
          rows="2"
          hide-label
          :label="$t('comments.new')"
          :placeholder="$t('comments.new')"
          required
        />
        <UiButton type="submit" :busy>{{ $t('comments.add') }}</UiButton>
      </div>
    </template>
  </UiForm>
</template>
