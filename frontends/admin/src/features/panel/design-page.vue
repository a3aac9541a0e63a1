<script setup lang="ts">
import { api, askName, confirmDelete, UiButton, UiCard, UiMenu, UiProfileFields } from '@canvass/ui';
import { Plus } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import AttributeDialog from './attribute-dialog.vue';
import type { Attribute, Panel } from './types';

type Category = Panel['categories'][number];

const { panel } = defineProps<{ panel: Panel }>();
const emit = defineEmits<{ changed: [Panel] }>();
const { t } = useI18n();
const attribute = ref<Partial<Attribute>>();
const tried = ref({});

async function save(change: Partial<Pick<Panel, 'categories' | 'attributes'>>) {
  const { revision, categories, attributes } = panel;
  emit('changed', await api.put('/panel/design', { body: { revision, categories, attributes, ...change } }));
}

const inCategory = (id: string) => panel.attributes.filter((each) => each.category === id);
const put = <T,>(list: T[], item: T, at: number) => (at < 0 ? [...list, item] : list.with(at, item));
const saveCategory = (edited: Category) =>
  save({
    categories: put(
      panel.categories,
      edited,
      panel.categories.findIndex(({ id }) => id === edited.id),
    ),
  });
const saveAttribute = (edited: Attribute) =>
  save({
    attributes: put(
      panel.attributes,
      edited,
      panel.attributes.findIndex(({ code }) => code === attribute.value!.code),
    ),
  });

const nameCategory = ({ id, name }: Category) =>
  askName({ title: t('panel.category'), name, action: (name) => saveCategory({ id, name }) });

/** Moves swap with a neighbour among `peers`, and leave the rest of the list where it is. */
function moves<T>(all: T[], peers: T[], item: T, store: (list: T[]) => Promise<void>) {
  return (
    [
      ['ui.moveUp', -1],
      ['ui.moveDown', 1],
    ] as const
  ).map(([label, step]) => {
    const other = peers[peers.indexOf(item) + step];
    return {
      label: t(label),
      disabled: !other,
      action: () => store(all.map((each) => (each === item ? other! : each === other ? item : each))),
    };
  });
}

async function removeAttribute(removed: Attribute) {
  if (await confirmDelete(removed.label, t('panel.deleteAttributeHint'), true))
    await save({ attributes: panel.attributes.filter((each) => each !== removed) });
}

const categoryMenu = (each: Category) => [
  { label: t('ui.rename'), action: () => nameCategory(each) },
  ...moves(panel.categories, panel.categories, each, (categories) => save({ categories })),
  {
    label: t('ui.delete'),
    danger: true,
    disabled: inCategory(each.id).length > 0,
    action: () => save({ categories: panel.categories.filter((other) => other !== each) }),
  },
];
const attributeMenu = (each: Attribute) => [
  ...moves(panel.attributes, inCategory(each.category), each, (attributes) => save({ attributes })),
  { label: t('ui.delete'), danger: true, action: () => removeAttribute(each) },
];
</script>

<template>
  <div class="grid items-start gap-5 lg:grid-cols-2">
    <div class="flex flex-col gap-4">
      <UiCard v-for="each in panel.categories" :key="each.id" :title="each.name">
        <template #actions>
          <UiButton size="sm" :icon="Plus" @click="attribute = { category: each.id }">{{
            t('invitations.addAttribute')
          }}</UiButton>
          <UiMenu :label="t('ui.actionsFor', { name: each.name })" :items="categoryMenu(each)" />
        </template>
        <p v-if="!inCategory(each.id).length" class="text-muted">{{ t('panel.noAttributes') }}</p>
        <div v-for="field in inCategory(each.id)" :key="field.code" class="flex items-center gap-3">
          <button class="row-link wrap-anywhere min-w-0 flex-1" @click="attribute = field">
            {{ field.label }}
          </button>
          <span class="text-muted">{{ t(`panel.type.${field.type}`) }}</span>
          <UiMenu :label="t('ui.actionsFor', { name: field.label })" :items="attributeMenu(field)" />
        </div>
      </UiCard>
      <UiButton :icon="Plus" class="self-start" @click="nameCategory({ id: Date.now().toString(36), name: '' })">{{
        t('panel.addCategory')
      }}</UiButton>
    </div>
    <UiCard :title="t('ui.preview')" :description="t('panel.previewHint')"
      ><UiProfileFields v-model="tried" :panel
    /></UiCard>
    <AttributeDialog v-if="attribute" :panel :attribute :save="saveAttribute" @close="attribute = undefined" />
  </div>
</template>
