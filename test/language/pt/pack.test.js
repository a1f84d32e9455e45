import { expect } from '@open-wc/testing';
import { answering } from '../../../src/language/pt/answering.ts';
import { locale } from '../../../src/language/pt/index.ts';
import { operating } from '../../../src/language/pt/operating.ts';
import { settingNow } from '../../../src/language/locale.ts';
import { matchBuiltIns } from '../../../src/understand/built-ins.ts';
import { mountPage, onCleanUp } from '../../support/widget.js';
import { FORMS, LINKS } from './forms.js';

function mount(name, more = '') {
  const [lang, html] = FORMS[name];
  return mountPage(html + more, { muted: '', lang });
}

describe('filling a form in Portuguese', () => {
  for (const [form, sentences, values, focus] of [
    [
      'cadastro',
      'Meu nome é Ana Ribeiro, meu e-mail é ana arroba exemplo ponto com, nasci em 3 de maio de 1990 e aceito os termos.',
      { first: 'Ana', last: 'Ribeiro', email: 'ana@exemplo.com', born: '03/05/1990', terms: 'on' },
    ],
    ['cadastro', 'eu me chamo joão pedro da silva', { first: 'João Pedro', last: 'da Silva' }],
    ['cadastro', 'Sou casada', { status: 'Casado(a)' }],
    ['cadastro', 'Quero receber as novidades e aceito os termos', { news: 'on', terms: 'on' }],
    ['cadastro', ['Marca as novidades', 'Não quero receber novidades'], {}],
    ['cadastro', ['Concordo com os termos', 'Eu não concordo com os termos'], {}],
    ['cadastro', 'Não aceito os termos', {}],
    ['cadastro', ['O sobrenome é Souza', 'Muda o sobrenome pra Sousa'], { last: 'Sousa' }],
    ['cadastro', ['Nome Rui, sobrenome Dias', 'Apaga o sobrenome'], { first: 'Rui' }],
    ['cadastro', 'é Carvalho', { last: 'Carvalho' }, 'last'],
    ['cadastro', 'sim', { terms: 'on' }, 'terms'],
    ['registo', 'Chamo-me Inês Ferreira e vivo em Braga', { first: 'Inês', last: 'Ferreira', city: 'Braga' }],
    ['registo', 'O meu telemóvel é o nove um dois três quatro cinco seis sete oito', { phone: '912345678' }],
    [
      'registo',
      'Moro na Rua Augusta 25, 1100-048 Lisboa',
      { street: 'Rua Augusta 25', postcode: '1100-048', city: 'Lisboa' },
    ],
    ['registo', 'Põe Espanha no país', { country: 'Espanha' }],
    ['registo', ['A localidade é Faro', 'Não, é Tavira'], { city: 'Tavira' }],
    [
      'entrega',
      'Avenida Paulista, 1578, CEP 01310-200',
      { street: 'Avenida Paulista', number: '1578', postcode: '01310-200' },
    ],
    ['entrega', 'O bairro é Pinheiros e a cidade é São Paulo', { district: 'Pinheiros', city: 'São Paulo' }],
    ['entrega', 'Muda o estado para Bahia', { state: 'Bahia' }],
    ['entrega', 'vou pagar no boleto', { payment: 'Boleto bancário' }],
    [
      'moradas',
      'A morada de entrega é Rua do Ouro 12, Lisboa',
      { shippingStreet: 'Rua do Ouro 12', shippingCity: 'Lisboa' },
    ],
    [
      'voo',
      'Quero ir de São Paulo para Salvador no dia 10 de abril e voltar dia 17, dois adultos',
      { from: 'São Paulo', to: 'Salvador', out: '2026-04-10', back: '2026-04-17', adults: '2' },
    ],
    ['voo', 'Preciso de um voo para Recife para amanhã', { to: 'Recife', out: '2026-03-05' }],
    ['voo', 'Ida dia 5 de junho, volta dia 20 de junho', { out: '2026-06-05', back: '2026-06-20' }],
    ['voo', 'Só ida para Manaus', { trip: 'Só ida', to: 'Manaus' }],
    ['contacto', 'A mensagem é ainda não recebi nada', { message: 'ainda não recebi nada' }],
    ['cadastro', ['Hoje o dia está muito bonito', 'Esqueci meu celular no carro', 'Estou cansado'], {}],
    ['cadastro', ['Deixa eu pensar', 'Espera um pouquinho', 'Alô, está me ouvindo?'], {}, 'first'],
    ['registo', ['O meu pai foi a Espanha', 'A minha irmã Paula mora em Coimbra'], {}],
    ['entrega', 'Isso é para você', {}],
  ]) {
    it([sentences].flat().join(' / '), async () => {
      const page = mount(form);
      if (focus) page.control(focus).focus();
      await page.say(...[sentences].flat());
      expect(page.values()).to.deep.equal(values);
    });
  }
});

describe('operating a page in Portuguese', () => {
  for (const [sentence, href] of [
    ['Ir para preços', '/precos'],
    ['vai pra página de contato', '/contato'],
    ['Leva-me à página inicial, se faz favor', '/'],
  ]) {
    it(`follows “${sentence}”`, async () => {
      const page = mount('cadastro', LINKS);
      await page.say(sentence);
      expect(page.followed).to.deep.equal([href]);
    });
  }

  it('undoes', async () => {
    const page = mount('cadastro');
    const { reply } = await page.say('O nome é Rui', 'O sobrenome é Matos', 'Desfaz isso');
    expect([page.values(), reply]).to.deep.equal([{ first: 'Rui' }, 'Desfeito.']);
  });

  for (const [answer, followed] of [
    ['Sim, pode enviar', ['submit']],
    ['Confirmo', ['submit']],
    ['Não, obrigada', []],
    ['Não pode enviar', []],
  ]) {
    it(`asks before it submits, and heeds “${answer}”`, async () => {
      const page = mount('cadastro');
      expect((await page.say('Enviar o formulário')).reply).to.contain('Diga sim ou não');
      expect(page.followed).to.deep.equal([]);
      await page.say(answer);
      expect(page.followed).to.deep.equal(followed);
    });
  }

  it('guides through a form', async () => {
    const page = mount('registo');
    expect((await page.say('Ajude-me a preencher')).reply).to.contain('nome próprio');
    expect((await page.say('Marta', operating.skip)).reply).to.contain('telemóvel');
    expect((await page.say('parar')).reply).to.equal(operating.guideStopped);
    expect(page.values()).to.deep.equal({ first: 'Marta' });
  });

  it('takes dictation with spoken punctuation', async () => {
    const page = mount('contacto');
    page.control('message').focus();
    await page.say('iniciar ditado', 'olá vírgula onde fica o ponto de recolha ponto de interrogação obrigado ponto');
    await page.say('parar ditado');
    expect(page.values()).to.deep.equal({ message: 'Olá, onde fica o ponto de recolha? Obrigado.' });
  });

  for (const [form, sentence] of [
    ['cadastro', 'Minha senha é girassol'],
    ['registo', 'A minha palavra-passe é girassol'],
  ]) {
    it(`refuses and hides “${sentence}”`, async () => {
      const page = mount(form);
      const turn = await page.say(sentence);
      expect(turn.reply).to.equal(locale.prompts.secretRefused);
      expect(JSON.stringify([turn, page.events, page.values()])).not.to.contain('girassol');
    });
  }

  it('runs a site’s command with a slot', async () => {
    const page = mount('contacto');
    const run = ({ slots }) => `Juntei ${slots.count}.`;
    onCleanUp(
      page.touchpoint.commands.add({
        name: 'add',
        phrases: ['juntar {count} caixas'],
        slots: { count: 'number' },
        run,
      }),
    );
    expect((await page.say('Pode juntar vinte e duas caixas, por favor?')).reply).to.equal('Juntei 22.');
  });

  it('matches a site’s examples by words that mean the same', async () => {
    const page = mount('contacto');
    const { commands } = page.touchpoint;
    onCleanUp(commands.add({ name: 'empty', examples: ['remover tudo do carrinho'], run: () => 'Vazio.' }));
    expect((await page.say('não tire tudo do cesto')).reply).not.to.equal('Vazio.');
    expect((await page.say('tire tudo do cesto')).reply).to.equal('Vazio.');
  });

  it('answers from the page’s data', async () => {
    const offers = { price: '89.9', priceCurrency: 'BRL', availability: 'InStock' };
    const data = { '@context': 'https://schema.org', '@type': 'Product', name: 'Cafeteira', brand: 'Aurora', offers };
    const page = mount('cadastro', `<script type="application/ld+json">${JSON.stringify(data)}</script>`);
    expect((await page.say('Quanto custa?')).reply).to.match(/^Cafeteira custa R\$\s89,90\.$/);
    expect((await page.say('tem em estoque')).reply).to.equal('Cafeteira: disponível.');
    expect((await page.say('Qual é a marca?')).reply).to.equal('Cafeteira: a marca é Aurora.');
  });
});

describe('what the Portuguese pack suggests', () => {
  const meanings = (text) => [...matchBuiltIns({ text, locale, setting: settingNow('pt') }).keys()];
  const expectMeanings = (sentences, names) => {
    const wanted = names.split(' ');
    expect(sentences).to.have.length(wanted.length);
    sentences.forEach((text, at) => expect(meanings(text.replaceAll('…', 'isto')), text).to.include(wanted[at]));
  };

  it('is understood in the help', () => {
    const { form, page, text, reading, listening } = operating.help.sections;
    expectMeanings(form.sentences, 'guide nextField missing readBack undo submit');
    expectMeanings(page.sentences, 'showNumbers scrollDown scrollTo back');
    expectMeanings(text.sentences, 'startDictation undo replace deleteWords select');
    expectMeanings(reading.sentences, 'readPage question question');
    expectMeanings(listening.sentences, 'repeat commandMode stopListening');
  });

  it('is understood in replies and on buttons', () => {
    const { modes, toGoOn, toSubmit, skip, next, submit, help } = operating;
    const quoted = [modes.dictation, modes.commands, toGoOn, toSubmit].map((reply) => /“(.*)”/.exec(reply)[1]);
    expectMeanings(quoted, 'mixedMode mixedMode nextStep submit');
    expectMeanings([skip, next, submit, help.sayClick('Entrar')], 'skip nextStep submit click');
    expectMeanings(locale.labels.waysOut, 'skip guideBack repeat guideStop stop');
    expectMeanings(Object.values(answering.offers), 'readPause readResume nextStep readStop');
  });

  it('is answered from a page that has the data', async () => {
    const data = {
      '@context': 'https://schema.org',
      '@type': 'Thing',
      name: 'Broa',
      offers: { price: '2', priceCurrency: 'EUR', availability: 'InStock' },
      openingHours: 'Mo-Fr 09:00-18:00',
      author: 'Rita',
      datePublished: '2020-01-02',
      telephone: '210000000',
      email: 'rita@example.org',
      address: 'Rua Nova 1',
      recipeIngredient: ['milho'],
      recipeInstructions: 'Amasse.',
      totalTime: 'PT1H',
      aggregateRating: { ratingValue: '4' },
      brand: 'Aurora',
    };
    const page = mount('contacto', `<script type="application/ld+json">${JSON.stringify(data)}</script>`);
    const asks = Object.values(answering.topics).flatMap(({ ask }) => ask ?? []);
    const replies = [];
    for (const ask of asks) replies.push((await page.say(ask)).reply);
    for (const [at, reply] of replies.entries()) expect(reply, asks[at]).to.match(/^Broa/);
    expect(new Set(replies).size).to.equal(asks.length);
  });

  for (const [purpose, { names, example }] of Object.entries(locale.lexicon.purposes)) {
    if (!example) continue;
    it(`fills a field for ${purpose}`, async () => {
      const [label] = names.split(',');
      const page = mountPage(`<form><label>${label} <input name="x"></label></form>`, { muted: '', lang: 'pt-BR' });
      await page.say(locale.prompts.sayField(label, example));
      const read = {
        email: 'ana@exemplo.com',
        url: 'exemplo.com',
        birthDate: '03/05/1990',
        date: '03/05/2026',
        time: '9:30',
      };
      expect(page.values().x).to.contain(read[purpose] ?? example);
    });
  }
});
