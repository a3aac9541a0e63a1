<script setup lang="ts">
import { useRouter } from 'vue-router';
import { useCurrentSurvey } from '../../surveys/current-survey';
import SurveyActions from '../../surveys/survey-actions.vue';
import { useDraft } from './draft';

const { survey, reload } = useCurrentSurvey();
const { refresh } = useDraft();
const router = useRouter();
</script>

<template>
  <SurveyActions
    :survey
    @changed="refresh().then(reload)"
    @copied="router.push(`/surveys/${$event}`)"
    @deleted="router.push(`/folders/${survey.folders.at(-1)?.id}`)"
  />
</template>
