<script setup lang="ts">
/** The engine speaks English. In another language its gist comes first, from the message with this key. */
defineProps<{ message: string; gist: string }>();
</script>

<template>
  <template v-if="$i18n.locale === 'en' || !$te(gist)">{{ message }}</template>
  <template v-else
    >{{ $t(gist) }} <span lang="en" class="block text-xs font-normal">{{ message }}</span></template
  >
</template>
