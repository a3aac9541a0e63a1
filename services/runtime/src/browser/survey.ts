import { enhance } from './enhance';

const form = document.querySelector<HTMLFormElement>('.cv-form');
if (form) enhance(form);
