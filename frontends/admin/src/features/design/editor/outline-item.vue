<script setup lang="ts">
import { plainText, type Question } from '@canvass/survey';
import { CircleAlert, GitBranch, MessageSquare } from '@lucide/vue';
import { computed } from 'vue';
import { useComments } from '../comments/comments';
import { QUESTION_EDITORS } from '../questions/registry';
import { useSelection } from './selection';

const props = defineProps<{ question: Question; number: number; search: string; current: boolean; faulty: boolean }>();
defineEmits<{ step: [code: string, by: 1 | -1] }>();
const selection = useSelection();
const comments = useComments();
const text = computed(() => plainText(props.question.text));
const matches = computed(() =>
  `${props.question.code} ${text.value}`.toLowerCase().includes(props.search.toLowerCase()),
);
</script>

<template>
  <button
    v-show="matches"
    type="button"
    data-testid="outline-question"
    class="hover:bg-subtle aria-[current=true]:bg-accent-soft flex h-9 w-full items-center gap-2 rounded-lg px-2 text-start -outline-offset-2 [content-visibility:auto]"
    :aria-current="current"
    aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
    @click="selection.select({ question: question.code })"
    @keydown.alt.up.prevent="$emit('step', question.code, -1)"
    @keydown.alt.down.prevent="$emit('step', question.code, 1)"
  >
    <component
      :is="QUESTION_EDITORS[question.type].icon"
      class="size-4 shrink-0"
      :class="current ? 'text-accent' : 'text-muted'"
    />
    <span class="text-muted text-xs tabular-nums">{{ number }}</span>
    <span class="flex-1 truncate" :class="{ 'text-muted italic': !text }">{{ text || $t('editor.untitled') }}</span>
    <GitBranch
      v-if="question.showIf || question.excluded"
      class="text-muted size-3.5 shrink-0"
      role="img"
      :aria-label="$t('editor.conditional')"
    />
    <MessageSquare
      v-if="comments?.openOn(question.code)"
      class="text-info size-3.5 shrink-0"
      role="img"
      :aria-label="$t('comments.hasOpen')"
    />
    <CircleAlert v-if="faulty" class="text-danger size-3.5 shrink-0" role="img" :aria-label="$t('editor.faulty')" />
  </button>
</template>
