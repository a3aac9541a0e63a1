<script setup lang="ts">
import { UiFeedback } from '@canvass/ui';
import { useDark, useTitle } from '@vueuse/core';
import { RouterView } from 'vue-router';
import AppShell from './app-shell.vue';
import { useTrail } from './breadcrumbs';
import { useSession } from './session';

const session = useSession();
const trail = useTrail();
const dark = useDark({ storageKey: 'canvass.scheme', disableTransition: false });
useTitle(() => ['Canvass', ...trail.value.slice(-2).map(({ label }) => label)].reverse().join(' · '));
</script>

<template>
  <main v-if="$route.meta.public"><RouterView /></main>
  <AppShell v-else-if="session.user" v-model:dark="dark" />
  <UiFeedback />
</template>
