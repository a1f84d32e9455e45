import { html, nothing } from 'lit';
import type { OptionalPart, View } from './view.js';

/** A language's name in itself, or nothing for a tag that is not well formed. */
function ownName(tag: string): string | undefined {
  try {
    return new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' })
      .of(tag)
      ?.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
  } catch {
    return undefined;
  }
}

/** The choice of languages that the site offers. */
export function languages({ session, state, labels }: View): OptionalPart {
  const offered = session.settings?.languages?.match(/[\w-]+/g)?.filter(ownName) ?? [];
  const element = session.lead?.element;
  const { lang } = state;
  if (!offered.length || !element || !lang) return nothing;
  const current =
    offered.find((tag) => tag.toLowerCase() === lang.toLowerCase()) ??
    offered.find((tag) => tag.split('-')[0]?.toLowerCase() === lang.split('-')[0]) ??
    lang;
  const choose = ({ target }: Event): void => {
    const { value } = target as HTMLSelectElement;
    // A form's own language would go before the touchpoint's.
    if (state.scope?.hasAttribute('lang')) state.scope.setAttribute('lang', value);
    element.lang = value;
  };
  return html`<select part="languages" aria-label=${labels.language} @change=${choose}>
    ${[...new Set([...offered, current])].map(
      (tag) => html`<option value=${tag} lang=${tag} .selected=${tag === current}>${ownName(tag)}</option>`,
    )}
  </select>`;
}
