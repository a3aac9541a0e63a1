import { questionsOf } from '@canvass/survey';
import { inject, provide, reactive, watch, type InjectionKey } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { Draft } from '../draft/draft';
import { placeOf } from './structure';

interface Target {
  question?: string;
  section?: string;
}

/** What the editor's form shows. It is kept in the address, so that a finding or a colleague can link to a question. */
export function provideSelection({ survey }: Draft) {
  const route = useRoute();
  const router = useRouter();
  const { path } = route;
  const selection = reactive({
    question: undefined as string | undefined,
    section: undefined as string | undefined,
    /** Changes when the form must start afresh, which a new code for the same question does not need. */
    visit: 0,
    isNew: false,
    select({ question, section }: Target, isNew = false) {
      if (question === selection.question && section === selection.section) return;
      Object.assign(selection, { question, section, isNew, visit: selection.visit + 1 });
    },
  });

  const exists = ({ question, section }: Target) =>
    Boolean(placeOf(survey.value, question)) || survey.value.sections.some(({ code }) => code === section);
  const linked = () => ({ question: route.query.question?.toString(), section: route.query.section?.toString() });
  watch(linked, (target) => exists(target) && selection.select(target), { immediate: true });
  watch(
    () => exists(selection) || questionsOf(survey.value)[0]?.code,
    (first) => first !== true && selection.select({ question: first || undefined }),
    { immediate: true },
  );
  watch(
    () => ({ question: selection.question, section: selection.section }),
    (query) => route.path === path && router.replace({ query }),
  );
  provide(selectionKey, selection);
  return selection;
}

const selectionKey: InjectionKey<Target & { isNew: boolean; select(target: Target, isNew?: boolean): void }> =
  Symbol('selection');
export const useSelection = () => inject(selectionKey)!;
