<script setup lang="ts">
import { UiBadge, UiButton, UiEmpty, UiPage, useConditionText } from '@canvass/ui';
import { Flag, GitBranch, Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { useDraft } from '../draft/draft';
import { flowOf } from './flow';
import RuleCard from './rule-card.vue';
import RuleDialog from './rule-dialog.vue';
import { useTestable } from './use-testable';

const { settled, variables, editable, route } = useDraft();
const testable = useTestable();
const conditionText = useConditionText();
const flow = computed(() => flowOf(settled.value, variables.value));
const editing = ref<{ index?: number; source?: string }>();
/** The questions of the rule under the pointer or the focus. */
const marked = ref<string[]>([]);
</script>

<template>
  <UiPage :title="$t('design.pages.branching')" :description="$t('branching.hint')">
    <template #actions
      ><UiButton v-if="editable" :icon="Plus" @click="editing = {}">{{ $t('branching.add') }}</UiButton></template
    >
    <UiEmpty
      v-if="!flow.pages.length"
      class="card"
      :icon="GitBranch"
      :title="$t('editor.empty')"
      :description="$t('branching.emptyHint')"
      ><UiButton :to="`${route}/questions`">{{ $t('guide.steps.questions') }}</UiButton></UiEmpty
    >
    <ol v-else class="ms-2 flex flex-col gap-4 border-s-2 ps-6">
      <li v-if="flow.atStart.length" class="flex flex-col gap-2">
        <RuleCard
          v-for="{ index } in flow.atStart"
          :key="index"
          v-model:marked="marked"
          :index
          @edit="editing = { index }"
        />
      </li>
      <li v-for="(page, number) in flow.pages" :key="number" class="card relative p-2">
        <span class="bg-accent absolute -start-8 top-4 size-3 rounded-full" />
        <h3 class="text-muted px-2 py-1.5 text-xs font-semibold">{{ $t('ui.page', { page: number + 1 }) }}</h3>
        <div v-for="{ question, label, decides, decidedBy } in page" :key="question.code">
          <div
            class="flex min-h-9 items-center gap-2 rounded-lg ps-2"
            :class="{ 'bg-info-soft': marked.includes(question.code) }"
          >
            <RouterLink
              :to="{ path: `${route}/questions`, query: { question: question.code } }"
              class="hover:text-accent truncate py-1"
              >{{ label }}</RouterLink
            >
            <UiBadge
              v-if="question.excluded"
              :tone="decidedBy.some(({ rule }) => rule.effect === 'include') ? 'info' : 'danger'"
              >{{ $t('branching.excludedAtFirst') }}</UiBadge
            >
            <UiBadge v-if="decidedBy.some(({ rule }) => rule.effect === 'exclude')" tone="warning">{{
              $t('branching.maySkip')
            }}</UiBadge>
            <UiButton
              v-if="editable"
              class="ms-auto"
              variant="ghost"
              size="sm"
              :icon="GitBranch"
              :label="$t('branching.addAfter', { question: label })"
              @click="editing = { source: question.code }"
            />
          </div>
          <p v-if="question.showIf" class="text-info px-6 pb-1 text-xs">
            {{ $t('question.showIf') }}: {{ conditionText(question.showIf, testable) }}
          </p>
          <RuleCard
            v-for="{ index } in decides"
            :key="index"
            v-model:marked="marked"
            class="ms-6 mb-2"
            :index
            @edit="editing = { index }"
          />
        </div>
      </li>
      <li class="text-muted flex items-center gap-2"><Flag class="size-4" />{{ $t('branching.end') }}</li>
    </ol>
    <RuleDialog v-if="editing" v-bind="editing" @update:open="editing = undefined" />
  </UiPage>
</template>
