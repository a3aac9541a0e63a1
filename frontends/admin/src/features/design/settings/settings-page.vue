<script setup lang="ts">
import { UiPage } from '@canvass/ui';
import DraftFields from '../draft/draft-fields.vue';
import { useDraft } from '../draft/draft';
import AccessSettings from './access-settings.vue';
import BehaviourSettings from './behaviour-settings.vue';
import LinkSettings from './link-settings.vue';
import PollSettings from './poll-settings.vue';
import ResponseSettings from './response-settings.vue';

const { survey } = useDraft();
</script>

<template>
  <UiPage :title="$t('design.pages.settings')" :description="$t('settings.hint')">
    <div class="grid items-start gap-4 lg:grid-cols-2">
      <div class="flex min-w-0 flex-col gap-4">
        <DraftFields v-if="survey.kind === 'poll'" path="poll"><PollSettings /></DraftFields>
        <DraftFields path="settings">
          <AccessSettings v-model="survey.settings" :poll="survey.kind === 'poll'" />
          <BehaviourSettings v-if="survey.kind === 'survey'" v-model="survey.settings" />
        </DraftFields>
      </div>
      <DraftFields path="settings">
        <ResponseSettings v-model="survey.settings" :poll="survey.kind === 'poll'" />
        <LinkSettings v-model="survey.settings" :poll="survey.kind === 'poll'" />
      </DraftFields>
    </div>
  </UiPage>
</template>
