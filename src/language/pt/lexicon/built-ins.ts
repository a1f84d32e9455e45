import type { BuiltIn } from '../../lexicon.js';
import { orders } from './word-forms.js';

const verbs = (list: string): string => `(${orders(list, '|')})`;

const the = '[o|a|os|as]';
const to = '(para|pra|pro|a|ao|até)';
const go = '(ir|vai|vá|passar|passa|passe)';
const back = verbs('voltar');
const click = `${verbs('clicar carregar tocar apertar pressionar premir')} [em|no|na|nos|nas|o|a]`;
const scroll = verbs('rolar deslizar');
const down = '(descer|desce|desça)';
const up = '(subir|sobe|suba)';
const amount = '[a página|a tela|o ecrã] [um pouco|um bocado|mais|mais um pouco]';
const form = '([o|este|esse|o meu|meu] (formulário|cadastro)|isto|isso)';
const read = '[me] (ler|lê|leia) [me]';
const aloud = '[para mim|pra mim] [em voz alta]';
const thisOne = '(a|o|esta|este|essa|esse)';
const show = `[me] ${verbs('mostrar exibir')} [me]`;
const erase = `(${verbs('apagar remover eliminar deletar')}|excluir|exclui|exclua)`;
const stop = `(parar|pare|para)`;
const start = `(${verbs('iniciar ativar')}|começar|começa|comece)`;
const help = '[me] (ajudar|ajuda|ajude) [me]';
const nextOne = '(próximo|próxima|seguinte)';
const step = '(passo|etapa)';
const what = '[o] que [é que]';
const ofPage = '[da página]';

export const builtIns: Record<BuiltIn, string> = {
  stopListening: `(${stop}|deixa|deixe) de (ouvir|escutar|me ouvir)|${verbs('desligar desativar')} [o] microfone|stop listening`,
  back: `${back} [atrás|para trás|pra trás|uma página]|retroceder|recuar|para trás`,
  forward: `avançar [uma página]|(avança|avance) uma página|${go} (para [a]|pra) frente`,
  nextPage: `[${go} ${to}] [a] (próxima página|página seguinte)`,
  previousPage: `[(${go}|${back}) ${to}] [a] página anterior`,
  nextStep: `[${go} ${to}] ${the} (${nextOne} [${step}]|${step} seguinte)|${verbs('continuar')}|prosseguir`,
  previousStep: `[(${go}|${back}) ${to}] ${the} [${step}] anterior|${back} (um passo|uma etapa)`,
  nextField: `[${go} ${to}] [o] (próximo campo|campo seguinte)|tab`,
  previousField: `[(${go}|${back}) ${to}] [o] campo anterior|${back} um campo`,
  focus: `(${go}|${back}) (${to}|no) [o] campo [de|do|da] {name}|${verbs('focar')} [em|no|na|o|a] [campo [de|do|da]] {name}`,
  scrollDown: `[${scroll}|${go}] ${amount} (para|pra) baixo ${amount}|(${down}|${scroll}) ${amount}`,
  scrollUp: `[${scroll}|${go}] ${amount} (para|pra) cima ${amount}|${up} ${amount}`,
  scrollLeft: `${scroll} ${to} [a] esquerda`,
  scrollRight: `${scroll} ${to} [a] direita`,
  scrollTop: `(${scroll}|${go}|${back}|${up}) ${to} [o|ao] (topo ${ofPage}|(início|começo|cimo) da página)|(${scroll}|${up}) ${to} [o|ao] (início|começo)|${up} tudo|topo ${ofPage}`,
  scrollBottom: `(${scroll}|${go}|${down}) ${to} [o|ao] (fim|final|fundo) ${ofPage}|${down} tudo|(fim|final) da página`,
  scrollTo: `(${scroll}|${down}|${up}) ${to} [o|a|os|as|ao|aos] [(seção|secção) [de]] {name}`,
  showNumbers: `${show} [os] números|números`,
  hideNumbers: `${verbs('esconder ocultar tirar remover')} [os] números`,
  clickNumber: `${click} [número] {number}`,
  number: `[${verbs('escolher selecionar abrir')}] [o] [número] {number}`,
  click: `${click} [botão|link] {name}`,
  choose: `${verbs('selecionar escolher expandir recolher ativar')} ${the} {name}`,
  submit: `${verbs('enviar submeter mandar')} [${form}]|${click} enter`,
  undo: `(desfazer|desfaz|desfaça|anular|anula|anule) [isso|isto|a última (alteração|ação|mudança)]|${verbs('riscar')} isso|undo`,
  redo: '(refazer|refaz|refaça) [isso|isto]|(faz|faça|fazer) (de novo|outra vez)',
  help: `${help}|preciso de ajuda|${what} [eu] (posso|devo) (dizer|falar|fazer) [aqui]|${what} [você] (pode|podes|sabe|sabes) fazer|${show} ${the} (ajuda|comandos)`,
  guide: `${help} (a preencher [${form}]|com ${form})|[me] (guiar|guia|guie) [me] [(pelo|no) formulário]|${verbs('preencher')} ${form} [comigo]|[preciso de] ajuda (para|pra) preencher [${form}]`,
  missing: `${what} [ainda] (falta|está faltando|está a faltar|está em falta|ficou faltando) [preencher]|[ainda] falta (alguma coisa|algo) [preencher]`,
  readBack: `(${read}|${verbs('conferir')}|rever|reler|releia) ([o] formulário|tudo|[as] [minhas] respostas|${what} [eu] [já] (preenchi|escrevi|coloquei)) ${aloud}|${what} [eu] [já] (preenchi|escrevi)`,
  options: `[quais [são]|${show}|${read}|diga|diz] [as] [minhas] opções|que opções (há|tem|tenho|existem)`,
  repeat: `(repetir|repete|repita) [isso|a pergunta]|(diga|diz|fala|fale) (de novo|outra vez)|${what} [você] (disse|disseste)|não (entendi|percebi|ouvi)|como`,
  skip: `${verbs('pular saltar ignorar passar')} [${thisOne}|isso|isto] [campo|pergunta]|${nextOne} [campo|pergunta]|${verbs('deixar')} (em branco|vazio)`,
  guideBack: `${back} [atrás]|[${back} ${to}] ${the} [campo|pergunta] anterior`,
  guideStop: `${stop} [de perguntar|o guia|com isso]|${verbs('cancelar')}|sair|chega|esquece|esqueça|é tudo|só isso|terminei|acabei`,
  stop: `${stop} [de falar|com isso]|${verbs('cancelar')} [isso]|esquece|esqueça|deixa (pra lá|para lá|estar)|silêncio|chega`,
  startDictation: `${start} ([o] [modo [de]] ditado|a ditar)|[modo [de]] ditado|ditar`,
  commandMode: `[${start} [o]] modo [de] (comando|comandos)|(só|apenas|somente) comandos`,
  mixedMode: `(${stop}|${verbs('terminar encerrar desativar')}|sair|fim) [o|do|de] (ditar|[modo [de]] (ditado|comando|comandos))|[${back} ${to} [o]] modo normal`,
  readPage: `${read} [${thisOne}] (página|artigo|texto|notícia) [toda|todo|inteira|inteiro] ${aloud}|${read} (isto|isso) ${aloud}|${read} em voz alta|${start} a (ler|leitura)`,
  readSection: `${read} ${thisOne} (seção|secção|parte) ${aloud}|${read} a (seção|secção|parte) [sobre|de|do|da|dos|das] {name}`,
  readPause: `${verbs('pausar')} [a leitura]`,
  readResume: `${verbs('retomar')} [a leitura]|${verbs('continuar')} (a ler|lendo|a leitura)`,
  readStop: `${stop} (de ler|[a] leitura)`,
  search: `${verbs('pesquisar buscar procurar')} [no site] [por|sobre] {name}`,
  aboutPage: `(qual [é]|quais [são]) (o|a|os|as) {name}|(quem|por que|porquê|o que é) {name}|quanto (custa|custam|é|fica) [{name}]|(quando|onde|a que horas|que horas|até que horas) [é que] [vocês] (abre|abrem|fecha|fecham|fica|ficam) [{name}]|vocês (entregam|enviam|aceitam|vendem|fazem|abrem) [{name}]|(tem|há|está) em (estoque|stock)|(está|estão) (aberto|aberta|abertos|fechado|fechada|fechados) [{name}]`,
  question: `(o que|que horas|a que horas|qual|quais|quando|onde|aonde|cadê|quem|por que|porque|como|quanto|quanta|quantos|quantas|será que|vocês|de que|para que|me (diga|diz|fala|explica|explique)|(diga|diz) me|explica|explique) {name}`,
  maybeQuestion: '(posso|podemos|devo|tem|há|existe|existem|está|estão|é possível|dá (para|pra)|aceitam|fazem) {name}',
  deleteWords: `${erase} ([a] última palavra|[a] palavra anterior|[as] (últimas {number}|{number} últimas) palavras)`,
  deleteSentence: `${erase} [a] (última frase|frase anterior)`,
  deleteParagraph: `${erase} ([o] (último parágrafo|parágrafo anterior)|[a] última linha)`,
  deleteSelection: `${erase} (isso|isto|[a] seleção)`,
  deleteText: `${erase} [a palavra|as palavras] {old}`,
  select: `${verbs('selecionar')} [a palavra|as palavras] {old}`,
  replace: `(substituir|substitui|substitua|${verbs('trocar')}) [a palavra|as palavras] {old} por {new}|${verbs('mudar alterar corrigir trocar')} [{name} de|de|a palavra|as palavras] {old} (para|pra) {new}`,
};
