export { default as flatpickr } from 'flatpickr';
export { default as IMask } from 'imask';
export { default as Inputmask } from 'inputmask';
export { default as Quill } from 'quill';
export { default as TomSelect } from 'tom-select';
export { createApp, reactive } from 'vue/dist/vue.esm-browser.prod.js';
