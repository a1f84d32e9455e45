import { Scan } from '../scan.js';
import { attribute, closest, documentOf, matches } from '../tree.js';
import { formOf } from './owner.js';
import { listClickables, type Clickable, type Target } from './targets.js';
import { plain, saysStep } from './words.js';

const PAGINATION = /pagina|pager|paging|page-numbers|seitenn|wizard|stepper/i;
const OTHER_WIDGET = /carou?sel|slide(r|show)|swiper|gallery|lightbox|calendar|date-?picker|player/i;
const OF_A_PAGE = /\b(page|step|pagina|paso|passo|etapa|etape|seite|schritt)\b|पेज|पृष्ठ|चरण/;
const OF_OTHER_THINGS =
  /\b(slide|image|photo|picture|month|year|week|day|track|song|video|mes|mois|monat|bild|imagen|imagem|diapositiv[ae])\b|महीन/;
/** More than this is a title that merely starts with "Next" or "Back to". */
const MOST_WORDS = 4;

function isWithin(element: Element, kind: RegExp): boolean {
  const marks = (outer: Element): string =>
    ['class', 'id', 'aria-label', 'aria-roledescription'].map((key) => attribute(outer, key) ?? '').join(' ');
  const stop = closest(element, (outer) => matches(outer, 'body,main') || kind.test(marks(outer)));
  return !!stop && !matches(stop, 'body,main');
}

/** How sure it is that this turns the page; 0 if it does not. */
function score({ element, names, href, risk, inView }: Clickable, step: 1 | -1, neighbour?: string): number {
  const rel = step > 0 ? 'next' : 'prev';
  const hasRel = matches(element, `[rel~=${rel} i]${step > 0 ? '' : ',[rel~=previous i]'}`);
  const headLink = href && documentOf(element).head?.querySelector<HTMLLinkElement>(`link[rel~=${rel}]`);
  const isDeclared = hasRel || (!!headLink && headLink.href === (element as HTMLAnchorElement).href);
  const said = names.find((name) => saysStep(name, step));
  const arrow = names.find((name) => (step > 0 ? /^[›>→❯»]$/ : /^[‹<←❮«]$/).test(name));
  const isNeighbour = !!neighbour && names.some((name) => pageNumber(name) === neighbour);
  if (risk === 'delete' || !(isDeclared || said || arrow || isNeighbour)) return 0;

  const isPagination = isWithin(element, PAGINATION);
  const words = plain(said ?? '');
  const length = words.split(' ').length;
  if (!isDeclared && !isPagination) {
    const isTitle = !!href && length > 1 && !OF_A_PAGE.test(words) && !/^\S+ ?:|^(older|newer) /i.test(said ?? '');
    const isStep = /^(continu|proceed|weiter)/.test(words) || !!formOf(element);
    if (!said || (isTitle && !isStep) || (length > MOST_WORDS && !isStep && !OF_A_PAGE.test(words))) return 0;
  }
  if (OF_OTHER_THINGS.test(words) && !isDeclared) return 0;
  if (isWithin(element, OTHER_WIDGET) && !isDeclared) return said ? 1 : 0;
  // A double arrow leads to the last page where there is a single one too.
  const wording = said ? 4 : arrow && !/[»«]/.test(arrow) ? 3 : isNeighbour ? 2 : 1;
  const isWizard = !!formOf(element);
  return 2 + 8 * +isDeclared + 4 * +(isPagination || isWizard) + 2 * +OF_A_PAGE.test(words) + wording + +inView / 2;
}

const pageNumber = (name: string): string | undefined => /^(?:\D{0,12} )?(\d{1,5})$/.exec(name)?.[1];

/** The page's own way to its next or previous page or step. Mind its `risk`: a wizard's button may submit. */
export function findPager(step: 1 | -1): Target | undefined {
  const scan = new Scan();
  const current = scan.survey.roots
    .flatMap((root) => [
      ...(root as ParentNode).querySelectorAll('[aria-current=page],[aria-current=true],.current,.active'),
    ])
    .filter((element) => isWithin(element, PAGINATION))
    .map((element) => pageNumber(scan.reader.read(element)))
    .find(Boolean);
  let best: Target | undefined;
  let bestScore = 0;
  for (const target of listClickables(scan)) {
    const points = target.control ? 0 : score(target, step, current && String(+current + step));
    if (points > bestScore) [best, bestScore] = [target, points];
  }
  return best;
}
