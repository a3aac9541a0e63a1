<script setup lang="ts">
import { languagesOf } from '@canvass/survey';
import { saveFile, UiButton, UiCard, UiCopy, UiSelect, useFormat } from '@canvass/ui';
import { Download, ExternalLink } from '@lucide/vue';
import { renderSVG } from 'uqr';
import { computed, ref } from 'vue';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { useLiveSurvey } from '../overview/use-live-survey';

const { survey } = useCurrentSurvey();
const live = useLiveSurvey();
const format = useFormat();
const chosen = ref<string>();

const languages = computed(() => languagesOf(live.value));
const language = computed(() => chosen.value ?? live.value.language);
const linkIn = (tag: string) => (tag === live.value.language ? survey.value.url : `${survey.value.url}&lang=${tag}`);
const qrCode = computed(() => renderSVG(linkIn(language.value), { border: 4, ecc: 'M' }));
const downloadQrCode = () => saveFile(new Blob([qrCode.value], { type: 'image/svg+xml' }), `qr-${language.value}.svg`);

/** Built as elements, so that the browser escapes the title. */
const snippet = (tag: string, attributes: Record<string, string>) => {
  const element = document.implementation.createHTMLDocument().createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element.outerHTML.replaceAll('&amp;lang', '&lang').replaceAll('&amp;frame', '&frame');
};
const snippets = computed(() => {
  const title = live.value.texts.heading || live.value.name;
  const frame = (src: string, height: string) =>
    snippet('iframe', { src, title, width: '100%', height, style: 'border:0' });
  if (live.value.kind === 'survey') return { frame: frame(linkIn(language.value), '700') };
  const poll = `${survey.value.url.replace('/s?', '/ps?')}&lang=${language.value}`;
  return { script: snippet('script', { src: poll }), frame: frame(`${poll}&frame=1`, '420') };
});
</script>

<template>
  <div class="flex flex-col gap-4">
    <UiCard :title="$t('publish.links')">
      <UiCopy
        v-for="tag in languages"
        :key="tag"
        :label="languages.length > 1 ? format.language(tag) : $t('publish.link')"
        :value="linkIn(tag)"
      >
        <UiButton :icon="ExternalLink" :label="$t('editor.newTab')" :href="linkIn(tag)" target="_blank" />
      </UiCopy>
    </UiCard>
    <UiCard :title="$t('publish.elsewhere')">
      <template v-if="languages.length > 1" #actions>
        <UiSelect
          hide-label
          :label="$t('surveys.language')"
          :options="languages.map((value) => ({ value, label: format.language(value) }))"
          :model-value="language"
          @update:model-value="chosen = $event"
        />
      </template>
      <UiCopy v-for="(value, kind) in snippets" :key="kind" :label="$t(`publish.embed.${kind}`)" :value="value!" />
      <div class="flex items-center gap-4">
        <img
          :src="`data:image/svg+xml,${encodeURIComponent(qrCode)}`"
          :alt="$t('publish.qrCode')"
          class="size-36 rounded-lg border"
        />
        <UiButton :icon="Download" @click="downloadQrCode">{{ $t('publish.downloadQrCode') }}</UiButton>
      </div>
    </UiCard>
  </div>
</template>
