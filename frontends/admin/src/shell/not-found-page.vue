<script setup lang="ts">
import { UiButton, UiEmpty, UiPage } from '@canvass/ui';
import { Compass } from '@lucide/vue';
</script>

<template>
  <UiPage :title="$t('shell.notFound')">
    <UiEmpty class="card" :icon="Compass" :title="$t('shell.notFoundHint')"
      ><UiButton to="/">{{ $t('shell.home') }}</UiButton></UiEmpty
    >
  </UiPage>
</template>
