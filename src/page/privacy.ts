import { attribute, closest } from './tree.js';

export const PRIVATE = '[data-voice-private]';

export const isMarkedPrivate = (element: Element): boolean => attribute(element, 'data-voice-private') !== null;

export const isPrivate = (element: Element | null): boolean => !!closest(element, isMarkedPrivate);
