<script setup lang="ts">
import type { Finding } from '@canvass/survey';
import { UiCard, UiState } from '@canvass/ui';
import { CircleCheck, CircleDashed } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { useDraft } from '../draft/draft';
import FindingList from './finding-list.vue';
import { useReview } from './use-review';

const { survey } = useCurrentSurvey();
const { settled, route } = useDraft();
const { review, error, reload } = useReview();

function topicOf({ code, path }: Finding) {
  if (path.startsWith('translations')) return 'translations';
  if (code.includes('pipe')) return 'piping';
  return /^(branching|quotas)|\.(showIf|excluded)/.test(path) ? 'branching' : code === 'bad-dates' ? 'dates' : 'design';
}

const checks = computed(() => {
  const refused = (review.value?.changes ?? []).filter((change) => change.refused);
  const all = [
    ...(review.value?.findings ?? []),
    ...refused.map((change): Finding => ({ ...change, code: change.kind, severity: 'error' })),
  ];
  const check = (topic: string, page: string, passes = true) => {
    const findings = all.filter((finding) => topicOf(finding) === topic);
    return { topic, page, findings, passed: passes && !findings.length };
  };
  const { counts, changed, status } = survey.value;
  return [
    check('design', 'questions'),
    check('branching', 'logic'),
    check('piping', 'logic/piping'),
    check('translations', 'languages'),
    check('dates', 'settings', !(Date.parse(settled.value.settings.stopsAt ?? '') < Date.now())),
    check('tested', 'logic/simulate', Boolean(counts?.simulated || counts?.stored)),
    check('published', 'publish/versions', !changed),
    check('open', '', status === 'open'),
  ];
});
</script>

<template>
  <UiCard :title="$t('publish.checklist')" :description="$t('publish.checklistHint')">
    <UiState v-if="error || !review" :error @retry="reload" />
    <ul v-else class="flex flex-col gap-2">
      <li v-for="{ topic, page, findings, passed } in checks" :key="topic" class="flex items-start gap-2.5">
        <component
          :is="passed ? CircleCheck : CircleDashed"
          class="mt-0.5 size-5 shrink-0"
          :class="passed ? 'text-success' : 'text-warning'"
          role="img"
          :aria-label="$t(passed ? 'ui.yes' : 'ui.no')"
        />
        <div class="min-w-0">
          <RouterLink
            :to="`${route}/${page}`"
            class="hover:text-accent block py-0.5"
            :class="{ 'font-medium': !passed }"
            >{{ $t(`publish.checks.${topic}`) }}</RouterLink
          >
          <FindingList v-if="findings.length" :findings />
        </div>
      </li>
    </ul>
  </UiCard>
</template>
