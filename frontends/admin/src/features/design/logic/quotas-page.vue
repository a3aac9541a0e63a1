<script setup lang="ts">
import QuotaFill from '@/features/responses/quota-fill.vue';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import { UiButton, UiCard, UiEmpty, UiPage, useConditionText, useFormat } from '@canvass/ui';
import { Gauge, Pencil, Plus, Trash2 } from '@lucide/vue';
import { ref } from 'vue';
import { useDraft } from '../draft/draft';
import FindingLines from '../publish/finding-lines.vue';
import QuotaDialog from './quota-dialog.vue';
import { useTestable } from './use-testable';

const { id } = useCurrentSurvey();
const { settled, editable, remove } = useDraft();
const testable = useTestable();
const conditionText = useConditionText();
const format = useFormat();
const editing = ref<number>();
</script>

<template>
  <UiPage :title="$t('design.pages.quotas')" :description="$t('quotaDesign.hint')">
    <template #actions
      ><UiButton v-if="editable" :icon="Plus" @click="editing = settled.quotas.length">{{
        $t('quotaDesign.add')
      }}</UiButton></template
    >
    <QuotaFill :survey-id="id" />
    <UiCard flush>
      <UiEmpty
        v-if="!settled.quotas.length"
        :icon="Gauge"
        :title="$t('quotaDesign.empty')"
        :description="$t('quotaDesign.emptyHint')"
      />
      <ul v-else class="divide-y">
        <li v-for="(quota, index) in settled.quotas" :key="quota.name" class="flex items-center gap-2 py-3 ps-5 pe-3">
          <div class="min-w-0 flex-1">
            <p class="font-medium">{{ quota.name }}</p>
            <p class="text-muted">{{ conditionText(quota.when, testable) }}</p>
            <FindingLines :path="`quotas.${index}`" />
          </div>
          <span class="px-3 tabular-nums">{{ $t('quotaDesign.places', { count: format.number(quota.limit) }) }}</span>
          <template v-if="editable">
            <UiButton
              variant="ghost"
              size="sm"
              :icon="Pencil"
              :label="`${$t('ui.edit')}: ${quota.name}`"
              @click="editing = index"
            />
            <UiButton
              variant="ghost"
              size="sm"
              :icon="Trash2"
              :label="$t('ui.removeNamed', { name: quota.name })"
              @click="remove($t('ui.deletedNamed', quota), ({ quotas }) => quotas.splice(index, 1))"
            />
          </template>
        </li>
      </ul>
    </UiCard>
    <QuotaDialog v-if="editing !== undefined" :index="editing" @update:open="editing = undefined" />
  </UiPage>
</template>
