<script setup lang="ts">
import { UiInput } from '@canvass/ui';
import { usePortal } from '../portal';

const portal = usePortal();
</script>

<template>
  <UiInput v-model="portal.email" name="email" type="email" autocomplete="email" :label="$t('portal.email')" required />
</template>
