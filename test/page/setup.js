import { analyzePageForms } from '../../src/page/analyze.ts';
import { Page } from '../../src/page/page.ts';

const cleanups = [];

/** Call once in each file's `describe`. */
export function cleanUpAfterEach() {
  afterEach(() => {
    for (const cleanup of cleanups.splice(0)) cleanup();
    scrollTo(0, 0);
  });
}

/** Draws markup, declarative shadow roots included. */
export function draw(markup) {
  const container = document.createElement('div');
  document.body.append(container);
  container.setHTMLUnsafe(markup);
  cleanups.push(() => Element.prototype.remove.call(container));
  return container;
}

export async function drawFrame(markup, parent = draw('')) {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: `<!doctype html>${markup}` });
  await new Promise((resolve) => {
    frame.onload = resolve;
    parent.append(frame);
  });
  return frame;
}

export function newPage() {
  const page = new Page();
  cleanups.push(() => page.dispose());
  return page;
}

export const shadow = (markup) => `<template shadowrootmode="open">${markup}</template>`;
export const fields = () => analyzePageForms().context;
export const names = () => fields().map(({ name }) => name);
export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Writes values by the names of their fields. */
export function write(values) {
  const all = fields();
  const entries = Object.entries(values).map(([name, value]) => ({
    id: all.find((field) => field.name === name).id,
    value,
  }));
  return newPage()
    .write(entries)
    .then(({ results }) => results);
}
