import { sendWhenConnected } from './connection';
import { labelsOf } from './dom';
import { enhance } from './enhance';

const form = document.querySelector<HTMLFormElement>('.cv-form');
if (form) {
  enhance(form);
  // A browser opens a poll's pop-up only in the moment of the click, so that one cannot wait.
  if (!form.target) sendWhenConnected(form, (document.currentScript as HTMLScriptElement).src, labelsOf(form).retry);
}
