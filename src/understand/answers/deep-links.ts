import { splitList } from '../../language/vocabulary.js';
import { bareWords } from '../bare-words.js';
import { MATCH, nameMatch } from '../navigate.js';
import { isThing, typesOf, type Graph, type Thing } from './graph.js';
import type { Inquiry } from './inquiry.js';

export interface DeepLink {
  name: string;
  url: string;
}

const PLACEHOLDER = /\{([?&]?)([^{}]*)\}/g;

const stringsOf = (graph: Graph, thing: Thing, ...keys: string[]): string[] =>
  keys.flatMap((key) => graph.values(thing, key)).flatMap((value) => (typeof value === 'string' && value.trim()) || []);

/** The web addresses of an action that can be opened as a link. Others are for an app, or take a POST. */
function targetsOf(action: Thing, graph: Graph): string[] {
  return graph
    .values(action, 'target')
    .flatMap((target) => {
      if (!isThing(target)) return typeof target === 'string' ? target.trim() : [];
      return /^get$/i.test(graph.text(target, 'httpMethod') ?? 'get')
        ? stringsOf(graph, target, 'urlTemplate', 'url', '@id')
        : [];
    })
    .filter((url) => !/^(?!https?:)[\w+.-]+:/i.test(url));
}

const actionsOf = (graph: Graph): Thing[] => graph.subjects.flatMap((thing) => graph.things(thing, 'potentialAction'));

/** Where the site's searches for some words are. */
export function searchUrls(graph: Graph, text: string): string[] {
  // A lone surrogate cannot be encoded.
  const encoded = encodeURIComponent(text.replace(/\p{Cs}/gu, ''));
  return actionsOf(graph)
    .filter((action) => typesOf(action).includes('SearchAction'))
    .flatMap((action) => targetsOf(action, graph))
    .map((template) => template.replace(/%7B(\w+)%7D/gi, '{$1}'))
    .filter((template) => template.match(PLACEHOLDER)?.length === 1)
    .map((template) =>
      template.replace(PLACEHOLDER, (_, sign: string, name: string) => (sign ? `${sign}${name}=${encoded}` : encoded)),
    );
}

/** From the top of the site down. The page's own crumb may have no address. */
function breadcrumbs(graph: Graph): Partial<DeepLink>[] {
  const position = (crumb: Thing): number => Number(graph.text(crumb, 'position') ?? 0);
  return graph.all
    .filter((thing) => typesOf(thing).includes('BreadcrumbList'))
    .flatMap((trail) => graph.things(trail, 'itemListElement').sort((a, b) => position(a) - position(b)))
    .map((crumb) => {
      const [item = {}] = graph.things(crumb, 'item');
      return {
        name: graph.nameOf(crumb) || graph.nameOf(item),
        url: [...stringsOf(graph, crumb, 'item', 'url'), ...stringsOf(graph, item, 'url', '@id')][0],
      };
    });
}

/** The breadcrumb or `potentialAction` that the words ask for. `isHere` tells the page's own address. */
export function findDeepLink(graph: Graph, inquiry: Inquiry, isHere: (url: string) => boolean): DeepLink | undefined {
  const { words, vocabulary } = inquiry;
  const readings = bareWords(inquiry.said.join(' '), vocabulary);
  const targets = readings.flatMap((said) => vocabulary.commands.goTo.from(said, 0).map(({ end }) => said.slice(end)));
  const names = (said: string[][], name: string): boolean =>
    said.some((each) => nameMatch(each, name, vocabulary) >= MATCH.synonym);
  const isSaid = (phrases = ''): boolean =>
    splitList(phrases).some((phrase) => {
      const stems = vocabulary.stemsOf(phrase).join(' ');
      const used = inquiry.find(phrase);
      return (
        !inquiry.rest(used).length &&
        readings.some((said) => `${said.map(vocabulary.stem).join(' ')} `.startsWith(`${stems} `))
      );
    });

  const crumbs = breadcrumbs(graph).filter((crumb): crumb is DeepLink => !!crumb.name && !!crumb.url);
  if (isSaid(words.goUp)) return crumbs.filter(({ url }) => !isHere(url)).at(-1);
  const actions = actionsOf(graph).flatMap((action) => {
    const url = targetsOf(action, graph).find((target) => !target.includes('{'));
    const phrases = typesOf(action)
      .flatMap((type) => (Object.hasOwn(words.actions, type) ? words.actions[type]! : []))
      .join();
    const name = graph.nameOf(action);
    const isMeant = isSaid(phrases) || (name && names([...readings, ...targets], name));
    return url && isMeant ? { name: name || splitList(phrases)[0]!, url } : [];
  });
  // Which of several things to order is not ours to guess.
  return (
    crumbs.find(({ name }) => names(targets, name)) ??
    (new Set(actions.map(({ url }) => url)).size === 1 ? actions[0] : undefined)
  );
}
