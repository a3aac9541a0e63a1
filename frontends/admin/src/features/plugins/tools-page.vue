<script setup lang="ts">
import { UiEmpty, UiPage, UiState, useLoad } from '@canvass/ui';
import { Wrench } from '@lucide/vue';
import { loadMenuFunctions, menuFunctions } from '.';
import ToolCard from './tool-card.vue';

const { error, reload } = useLoad(loadMenuFunctions);
</script>

<template>
  <UiPage :title="$t('plugins.tools')" :icon="Wrench" class="max-w-3xl">
    <UiState v-if="!menuFunctions || error" :error @retry="reload" />
    <UiEmpty
      v-else-if="!menuFunctions.length"
      class="card"
      :icon="Wrench"
      :title="$t('plugins.noTools')"
      :description="$t('plugins.noToolsHint')"
    />
    <ToolCard v-for="tool in menuFunctions" :key="tool.id" :tool />
  </UiPage>
</template>
