<script setup lang="ts">
import { UiAlert } from '@canvass/ui';
</script>

<!-- What became of a form on another site, or of the last step here. -->
<template>
  <UiAlert
    v-if="$te(`portal.notice.${$route.query.notice}`)"
    :tone="['mailed', 'deleted'].includes(String($route.query.notice)) ? 'success' : 'danger'"
  >
    {{ $t(`portal.notice.${$route.query.notice}`) }}
  </UiAlert>
</template>
