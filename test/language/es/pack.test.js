import { expect } from '@open-wc/testing';
import { answering } from '../../../src/language/es/answering.ts';
import { locale } from '../../../src/language/es/index.ts';
import { operating } from '../../../src/language/es/operating.ts';
import { matchBuiltIns } from '../../../src/understand/built-ins.ts';
import { settingNow } from '../../../src/language/locale.ts';
import { CHECKOUT, CONTACT, FLIGHT, HOTEL, MEXICAN, open, PRODUCT, SIGN_UP } from './pages.js';

const lastReply = (page) => page.details('voice-reply').at(-1).text;

describe('Spanish', () => {
  describe('filling', () => {
    const cases = [
      [
        SIGN_UP,
        'Me llamo Lucía Fernández Ruiz, mi correo es lucia arroba ejemplo punto com y acepto la política de privacidad',
        { nombre: 'Lucía', apellidos: 'Fernández Ruiz', correo: 'lucia@ejemplo.com', privacidad: 'on' },
      ],
      [
        SIGN_UP,
        'soy juan carlos pérez y trabajo en iberdrola',
        { nombre: 'Juan Carlos', apellidos: 'Pérez', empresa: 'Iberdrola' },
      ],
      [SIGN_UP, 'Mi nombre es María del Carmen Soto Vega', { nombre: 'María del Carmen', apellidos: 'Soto Vega' }],
      [SIGN_UP, 'Nací el tres de mayo de 1990', { nacimiento: '1990-05-03' }],
      [SIGN_UP, 'soy de mexico', { pais: 'México' }],
      [SIGN_UP, 'Marca la casilla del boletín', { boletin: 'on' }],
      [SIGN_UP, 'Acepto la política de privacidad pero no quiero el boletín', { privacidad: 'on' }],
      [SIGN_UP, ['Acepto la política de privacidad', 'No acepto la política de privacidad'], {}],
      [SIGN_UP, 'Mi nombre es Marta, no, perdón, Marisa', { nombre: 'Marisa' }],
      [SIGN_UP, ['Me llamo Luis Gómez', 'Cambia el apellido por Gámez'], { nombre: 'Luis', apellidos: 'Gámez' }],
      [SIGN_UP, ['Me llamo Luis Gómez', 'Borra los apellidos'], { nombre: 'Luis' }],
      [SIGN_UP, ['Trabajo en Cemex', 'Me llamo Luis Gómez', 'Deshaz eso'], { empresa: 'Cemex' }],
      [CHECKOUT, 'Envíalo a calle Mayor 12, 28013 Madrid', { e1: 'Calle Mayor 12', e2: '28013', e3: 'Madrid' }],
      [CHECKOUT, 'El código postal de facturación es 41001', { f2: '41001' }],
      [MEXICAN, 'Me llamo José Luis Hernández Cruz', { nombre: 'José Luis', paterno: 'Hernández', materno: 'Cruz' }],
      [
        MEXICAN,
        'Vivo en avenida Insurgentes Sur número 1602, colonia Florida, código postal 03940',
        { calle: 'Avenida Insurgentes Sur', exterior: '1602', colonia: 'Florida', cp: '03940' },
      ],
      [MEXICAN, 'vivo en zapopan jalisco', { municipio: 'Zapopan', estado: 'Jalisco' }],
      [
        FLIGHT,
        'De Madrid a Buenos Aires del 3 al 9 de mayo para dos adultos y un niño',
        {
          origen: 'Madrid',
          destino: 'Buenos Aires',
          ida: '2026-05-03',
          vuelta: '2026-05-09',
          adultos: '2',
          ninos: '1',
        },
      ],
      [
        HOTEL,
        'Una doble, llegamos el 12 de junio y salimos el 15',
        { entrada: '2026-06-12', salida: '2026-06-15', tipo: 'Doble' },
      ],
    ];
    for (const [html, said, values] of cases) {
      it([said].flat().join(' / '), async () => {
        const page = open(html, html === MEXICAN ? 'es-MX' : 'es-ES');
        await page.say(...[said].flat());
        expect(page.values()).to.deep.equal(values);
      });
    }

    for (const [name, said, value] of [
      ['apellidos', 'pues hernández lópez', 'Hernández López'],
      ['pais', 'Perú, por favor', 'Perú'],
      ['boletin', 'Sí', 'on'],
    ]) {
      it(`takes "${said}" for the focused field`, async () => {
        const page = open(SIGN_UP);
        page.control(name).focus();
        await page.say(said);
        expect(page.values()).to.deep.equal({ [name]: value });
      });
    }

    for (const said of [
      'Mi hermana vive en México desde hace años',
      'soy nuevo aquí',
      'No me llamo Pedro',
      'La empresa está cerrada hoy',
      'Buenos días',
      'espera un segundo',
    ]) {
      it(`takes nothing from "${said}"`, async () => {
        const page = open(SIGN_UP);
        page.control('nombre').focus();
        await page.say(said);
        expect([page.values(), page.followed]).to.deep.equal([{}, []]);
      });
    }

    for (const said of ['Mi contraseña es girasol77', 'pon girasol77 como contraseña', 'mi clave es girasol77']) {
      it(`refuses "${said}" and does not pass it on`, async () => {
        const page = open(SIGN_UP);
        await page.say(said);
        expect(page.values()).to.deep.equal({});
        expect(lastReply(page)).to.equal(locale.prompts.secretRefused);
        expect(JSON.stringify(page.events) + page.touchpoint.shadowRoot.textContent).not.to.include('girasol');
      });
    }
  });

  describe('operating', () => {
    for (const [said, href] of [
      ['Ve a precios', '/precios'],
      ['llévame a la página de contacto por favor', '/contacto'],
      ['¿Puedes abrir el carrito?', '/cesta'],
    ]) {
      it(said, async () => {
        const page = open(SIGN_UP);
        await page.say(said);
        expect(page.followed).to.deep.equal([href]);
      });
    }

    for (const [answer, followed] of [
      ['Sí, envíalo', ['submit']],
      ['No, todavía no', []],
      ['no sé', []],
    ]) {
      it(`asks before it submits, and hears "${answer}"`, async () => {
        const page = open(SIGN_UP);
        await page.say('Me llamo Ana Ruiz', 'Envía el formulario');
        expect(lastReply(page)).to.include('¿Envío el formulario');
        expect(page.followed).to.deep.equal([]);
        await page.say(answer);
        expect(page.followed).to.deep.equal(followed);
      });
    }

    it('guides through a form', async () => {
      const page = open(SIGN_UP);
      await page.say('Ayúdame a rellenar el formulario');
      expect(lastReply(page)).to.include('¿Cuál es tu nombre?');
      await page.say('Ana');
      expect(lastReply(page)).to.include('¿Cuáles son tus apellidos?');
      await page.say('omitir', 'ana arroba ejemplo punto es', 'parar');
      expect(lastReply(page)).to.equal(operating.guideStopped);
      expect(page.values()).to.deep.equal({ nombre: 'Ana', correo: 'ana@ejemplo.es' });
    });

    for (const [said, written] of [
      [
        'hola coma necesito ayuda punto abrir interrogación pueden llamarme cerrar interrogación',
        'Hola, necesito ayuda. ¿Pueden llamarme?',
      ],
      [
        'llego a las tres en punto al punto de encuentro punto y aparte gracias',
        'Llego a las tres en punto al punto de encuentro.\n\nGracias',
      ],
    ]) {
      it(`dictates "${said}"`, async () => {
        const page = open(CONTACT);
        page.control('mensaje').focus();
        await page.say('Iniciar dictado', said, 'Terminar dictado');
        expect(page.control('mensaje').value).to.equal(written);
      });
    }

    it("runs a site's command with a slot", async () => {
      const page = open('');
      const amounts = [];
      const remove = page.touchpoint.commands.add({
        name: 'add',
        phrases: ['añade {cantidad} entradas'],
        slots: { cantidad: 'number' },
        run: ({ slots }) => void amounts.push(slots.cantidad),
      });
      await page.say('Oye, añade veintidós entradas, por favor', 'no añadas tres entradas');
      remove();
      expect(amounts).to.deep.equal([22]);
    });

    for (const [said, answer] of [
      [answering.topics.price.ask, /^Cafetera Alba cuesta 49,90\s€/],
      [answering.topics.availability.ask, /está disponible/],
      [answering.topics.brand.ask, /de la marca Norte/],
    ]) {
      it(`answers "${said}"`, async () => {
        const page = open(PRODUCT);
        await page.say(said);
        expect(lastReply(page)).to.match(answer);
      });
    }
  });

  describe('its own suggestions', () => {
    const builtInsOf = (text) => [...matchBuiltIns({ text, locale, setting: settingNow('es') }).keys()];

    it('are the commands that the help lists them as', () => {
      const meant = {
        form: ['guide', 'nextField', 'missing', 'readBack', 'undo', 'submit'],
        page: ['showNumbers', 'scrollDown', 'scrollTo', 'back'],
        text: ['startDictation', 'undo', 'replace', 'deleteWords', 'select'],
        reading: ['readPage', 'question', 'question'],
        listening: ['repeat', 'commandMode', 'stopListening'],
      };
      for (const [section, { sentences }] of Object.entries(operating.help.sections))
        sentences.forEach((text, at) =>
          expect(builtInsOf(text.replaceAll('…', 'algo')), text).to.include(meant[section][at]),
        );
    });

    it('are commands where a reply or a button offers them', () => {
      const quoted = (text) => text.match(/“([^”]+)”\D*$/)[1];
      const waysOut = ['skip', 'guideBack', 'repeat', 'guideStop', 'guideStop', 'guideStop'];
      for (const [text, builtIn] of [
        [quoted(operating.modes.dictation), 'mixedMode'],
        [quoted(operating.modes.commands), 'mixedMode'],
        [quoted(operating.toGoOn), 'nextStep'],
        [quoted(operating.toSubmit), 'submit'],
        [quoted(operating.nothingNamed('').replace('“”', '')), 'showNumbers'],
        [operating.skip, 'skip'],
        [operating.help.sayClick('Guardar'), 'click'],
        [locale.labels.stopListening, 'stopListening'],
        [locale.labels.undo, 'undo'],
        [locale.prompts.cancel, 'stop'],
        [answering.offers.pause, 'readPause'],
        [answering.offers.resume, 'readResume'],
        [answering.offers.stop, 'readStop'],
        ...locale.labels.waysOut.map((text, at) => [text, waysOut[at]]),
      ])
        expect(builtInsOf(text), text).to.include(builtIn);
    });

    it('fill the field that they name', async () => {
      const missed = [];
      for (const { names, example } of Object.values(locale.lexicon.purposes).filter(({ example }) => example)) {
        const [label] = names.split(',');
        const page = open(`<form><label>${label} <input name="x"></label></form>`);
        await page.say(locale.prompts.sayField(label, example));
        const value = page.values().x ?? '';
        if (!value || /\bpon\b/i.test(value)) missed.push([label, value]);
        page.root.remove();
      }
      expect(missed).to.deep.equal([]);
    });

    it('tick a box and follow a link', async () => {
      const page = open(SIGN_UP);
      await page.say(locale.prompts.sayTick('Quiero recibir el boletín'), locale.prompts.sayGoTo('Precios'));
      expect([page.values(), page.followed]).to.deep.equal([{ boletin: 'on' }, ['/precios']]);
    });
  });
});
