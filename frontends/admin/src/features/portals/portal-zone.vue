<script setup lang="ts">
import { plainText } from '@canvass/survey';
import { api, confirm, UiButton, UiCard, UiMenu } from '@canvass/ui';
import { ArrowDown, ArrowRightLeft, ArrowUp, ListPlus, Pencil, Plus, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import ItemDialog from './item-dialog.vue';
import type { Portal, PortalEntry } from './portal';

const { zone, zoneCount } = defineProps<{ zone: number; zoneCount: number }>();
const portal = defineModel<Portal>({ required: true });
const { t } = useI18n();
const entries = computed(() =>
  portal.value.items.filter(({ item }) => Math.min(item.zone ?? 0, zoneCount - 1) === zone),
);
const editing = ref<{ entry?: PortalEntry; position?: number }>();

function nameOf({ item, report }: PortalEntry) {
  if (item.type === 'text') return plainText(item.html);
  return item.label || (item.type === 'link' ? item.url : (report?.name ?? t('portals.item.types.report')));
}
const kindOf = ({ item }: PortalEntry) =>
  t(item.type === 'report' ? `reports.formats.${item.format}` : `portals.item.types.${item.type}`);

function actionsFor(entry: PortalEntry, position: number) {
  const path = { id: portal.value.id, itemId: entry.id };
  const moveTo = (body: { zone: number; position: number }) => async () =>
    (portal.value = await api.post('/portals/{id}/items/{itemId}/move', { path, body }));
  async function remove() {
    if (
      !(await confirm({
        title: t('ui.removeNamed', { name: nameOf(entry) }),
        message: t('portals.item.removeWarning'),
        action: t('ui.remove'),
      }))
    )
      return;
    await api.delete('/portals/{id}/items/{itemId}', { path });
    portal.value = { ...portal.value, items: portal.value.items.filter(({ id }) => id !== entry.id) };
  }
  const otherZones = [...Array(zoneCount).keys()].filter((other) => other !== zone);
  return [
    { label: t('ui.edit'), icon: Pencil, action: () => (editing.value = { entry }) },
    { label: t('portals.item.insert'), icon: ListPlus, action: () => (editing.value = { position }) },
    { label: t('ui.moveUp'), icon: ArrowUp, disabled: !position, action: moveTo({ zone, position: position - 1 }) },
    {
      label: t('ui.moveDown'),
      icon: ArrowDown,
      disabled: position === entries.value.length - 1,
      action: moveTo({ zone, position: position + 1 }),
    },
    ...otherZones.map((other) => ({
      label: t('portals.item.moveTo', { number: other + 1 }),
      icon: ArrowRightLeft,
      action: moveTo({ zone: other, position: portal.value.items.length }),
    })),
    { label: t('ui.remove'), icon: Trash2, danger: true, action: remove },
  ];
}
</script>

<template>
  <UiCard :title="zoneCount > 1 ? $t('portals.zone', { number: zone + 1 }) : $t('portals.items')">
    <ul v-if="entries.length" class="flex flex-col gap-2">
      <li
        v-for="(entry, position) in entries"
        :key="entry.id"
        class="flex items-center gap-2 rounded-lg border py-2 ps-3 pe-1"
      >
        <div class="min-w-0 flex-1">
          <p class="line-clamp-2 font-medium wrap-anywhere">{{ nameOf(entry) }}</p>
          <p class="text-muted text-xs">{{ kindOf(entry) }}</p>
        </div>
        <UiMenu :label="$t('ui.actionsFor', { name: nameOf(entry) })" :items="actionsFor(entry, position)" />
      </li>
    </ul>
    <p v-else class="text-muted">{{ $t('portals.noItems') }}</p>
    <UiButton class="self-start" :icon="Plus" @click="editing = {}">{{ $t('portals.item.add') }}</UiButton>
    <ItemDialog v-if="editing" v-model="portal" v-bind="editing" :zone @close="editing = undefined" />
  </UiCard>
</template>
