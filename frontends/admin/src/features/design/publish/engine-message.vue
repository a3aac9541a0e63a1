<script setup lang="ts">
import type { Finding } from '@canvass/survey';
import { useFormat } from '@canvass/ui';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { useDraft } from '../draft/draft';

/** The engine words a finding or a change in English. Other languages put it together from its kind, place and subject. */
const { kind, about } = defineProps<{ kind: string; about: Omit<Finding, 'severity' | 'code'> }>();
const { t, te, locale } = useI18n();
const { settled } = useDraft();
const format = useFormat();

function placeOf({ path, question }: typeof about): string | undefined {
  const [part = '', key = ''] = path.split('.');
  if (part === 'translations' && key) return [format.language(key), question].filter(Boolean).join(', ');
  if ((part === 'branching' || part === 'quotas') && key)
    return t(`findings.places.${part}`, { name: settled.value[part][Number(key)]?.name || Number(key) + 1 });
  return question ?? (!key && te(`findings.parts.${part}`) ? t(`findings.parts.${part}`) : undefined);
}

const text = computed(() => {
  if (locale.value === 'en' || !te(`findings.${kind}`)) return about.message;
  return [placeOf(about), t(`findings.${kind}`, { subject: about.subject ?? '' })].filter(Boolean).join(': ');
});
</script>

<template>{{ text }}</template>
