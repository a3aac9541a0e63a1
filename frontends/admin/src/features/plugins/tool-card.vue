<script setup lang="ts">
import { api, UiAlert, UiCard, UiForm, UiTable, type ApiItem, type ApiResult } from '@canvass/ui';
import { ref } from 'vue';
import PluginFields from './plugin-fields.vue';

const { tool, surveyId } = defineProps<{ tool: ApiItem<'/plugin-functions'>; surveyId?: string }>();
const values = ref({});
const result = ref<ApiResult<'post', '/plugin-functions/{plugin}/{name}'>>();

async function run() {
  const [plugin, name] = tool.id.split('/');
  result.value = await api.post('/plugin-functions/{plugin}/{name}', {
    path: { plugin, name },
    query: { surveyId },
    body: values.value,
  });
}
</script>

<template>
  <UiCard :title="tool.label">
    <UiForm :action="run" :submit-label="$t('plugins.run')"
      ><PluginFields v-model="values" :fields="tool.fields"
    /></UiForm>
    <UiAlert v-if="result" tone="success" role="status">{{ result.message }}</UiAlert>
    <UiTable
      v-if="result?.table?.[0]"
      :label="tool.label"
      :rows="result.table.slice(1)"
      :columns="result.table[0].map((label, index) => ({ key: String(index), label: String(label) }))"
    />
  </UiCard>
</template>
