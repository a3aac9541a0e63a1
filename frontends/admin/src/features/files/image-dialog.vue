<script setup lang="ts">
import { imageSchema } from '@canvass/survey';
import {
  fieldError,
  api,
  attempt,
  fileForm,
  UiButton,
  UiFile,
  UiFormDialog,
  UiInput,
  UiSearch,
  UiState,
  usePaged,
} from '@canvass/ui';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { ACCEPTED } from './file-kinds';

defineProps<{ withDescription?: boolean }>();
const emit = defineEmits<{ choose: [address: string, description: string] }>();
const { t } = useI18n();
const address = ref('');
const description = ref('');
const search = ref('');
const list = usePaged(
  (cursor) => api.get('/files', { query: { kind: 'image', search: search.value, limit: 24, cursor } }),
  { watch: search },
);

const upload = (file?: File) =>
  attempt(async () => {
    if (!file) return;
    address.value = (await api.post('/files', { body: fileForm(file, { kind: 'image' }) })).url ?? '';
    await list.reload();
  });

function choose() {
  if (!imageSchema.safeParse(address.value).success) throw fieldError('address', t('files.needsImage'));
  emit('choose', address.value, description.value);
}
</script>

<template>
  <UiFormDialog open size="lg" :title="$t('files.chooseImage')" :submit-label="$t('files.use')" :action="choose">
    <UiFile :label="$t('files.uploadImage')" :accept="ACCEPTED.image" @update:model-value="upload" />
    <UiSearch v-if="search || list.hasNext || list.page > 1" v-model="search" :label="$t('ui.search')" />
    <UiState v-if="!list.items" :error="list.error" @retry="list.reload" />
    <div v-else-if="list.items.length" class="grid grid-cols-[repeat(auto-fill,minmax(6.5rem,1fr))] gap-2">
      <button
        v-for="image in list.items"
        :key="image.id"
        type="button"
        class="aria-pressed:border-accent rounded-lg border-2 p-1"
        :aria-pressed="address === image.url"
        @click="address = image.url ?? ''"
      >
        <img :src="image.url" alt="" loading="lazy" class="bg-subtle h-16 w-full rounded object-contain" />
        <span class="block truncate pt-1 text-xs">{{ image.name }}</span>
      </button>
    </div>
    <div v-if="list.hasNext || list.page > 1" class="flex gap-2">
      <UiButton size="sm" :disabled="list.page === 1" @click="list.previous">{{ $t('ui.previousPage') }}</UiButton>
      <UiButton size="sm" :disabled="!list.hasNext" @click="list.next">{{ $t('ui.nextPage') }}</UiButton>
    </div>
    <UiInput v-model="address" name="address" :label="$t('ui.richText.address')" :hint="$t('files.addressHint')" />
    <UiInput v-if="withDescription" v-model="description" :label="$t('files.imageDescription')" />
  </UiFormDialog>
</template>
