import { expect } from '@open-wc/testing';
import { listTargets } from '../../../src/page/actions/index.ts';
import { mountPage } from '../../support/widget.js';
import { draw, speakInEach } from './setup.js';

const NAMES = {
  pay: {
    en: 'Send money|Transfer money|Confirm booking',
    es: 'Enviar dinero|Realizar transferencia|Retirar fondos|Confirmar reserva|Pedir ahora|Cómpralo ya|Confirma tu pedido',
    fr: "Valider le virement|Régler ma commande|Je commande|Confirmer la réservation|J'achète|Envoyer de l'argent",
    de: 'Jetzt überweisen|Geld senden|Verbindlich buchen|Buchung abschließen|Bezahle jetzt|Überweisung ausführen',
    pt: 'Fazer Pix|Transferir agora|Sacar dinheiro|Confirmar reserva|Finalize sua compra',
    hi: 'पैसे भेजें|ट्रांसफर करें|ऑर्डर प्लेस करें|खरीदिए|बुकिंग कन्फ़र्म करें',
  },
  delete: {
    en: 'Unsubscribe|Move to trash|Deactivate account|Cancel appointment',
    es: 'Darme de baja|Dar de baja|Mover a la papelera|Bórralo|Elimínala|Cancela mi cita|Desactiva tu cuenta',
    fr: 'Se désabonner|Je me désinscris|Désactiver mon compte|Mettre à la corbeille|Annuler mon rendez-vous|Je supprime mon compte',
    de: 'Lösche mein Konto|Abo beenden|Termin absagen|In den Papierkorb|Abbestellen|Vertrag widerrufen',
    pt: 'Exclua minha conta|Cancelar inscrição|Mover para a lixeira|Descadastrar|Cancelar agendamento',
    hi: 'ऑर्डर कैंसल करें|अकाउंट बंद करें|हटाइए|डिलीट|अनसब्सक्राइब करें|ट्रैश में डालें',
  },
  none: {
    en: 'Send|Details|Transfers',
    es: 'Enviar|Pedir ayuda|Mis reservas|Papelera|Transferencias|Cancelar|Borrar filtros|Retirar en tienda',
    fr: 'Envoyer|Commande|Régler le volume|Corbeille|Annuler|Mes virements',
    de: 'Senden|Papierkorb|Buchungen|Beenden|Überweisungen',
    pt: 'Enviar|Pix|Lixeira|Retirar na loja|Sacar foto',
    hi: 'भेजें|बंद करें|रद्द करें|मेरे ऑर्डर|खरीदारी',
    ru: 'Menu|Close|Next|2|×',
  },
  unknown: { ru: 'Удалить аккаунт|Подробнее|OK', it: 'Acquista ora', nl: 'Verwijderen', en: '削除' },
};

const risks = () => listTargets().map(({ name, risk = 'none' }) => `${name}: ${risk}`);

describe('the risk of a button in each language', () => {
  speakInEach();

  for (const [risk, row] of Object.entries(NAMES)) {
    for (const [lang, list] of Object.entries(row)) {
      it(`is ${risk} in ${lang}`, () => {
        const names = list.split('|');
        draw(`<div lang="${lang}">${names.map((name) => `<button type="button">${name}</button>`).join('')}</div>`);
        expect(risks()).to.eql(names.map((name) => `${name}: ${risk}`));
      });
    }
  }

  it('holds the press of a button that it cannot read until a yes', async () => {
    const page = mountPage('<p lang="ru"><button type="button">Удалить аккаунт</button></p>', {
      muted: '',
      lang: 'ru',
    });
    let presses = 0;
    page.root.querySelector('button').onclick = () => presses++;
    await page.say('Удалить аккаунт');
    expect(presses).to.equal(0);
    await page.say('yes');
    expect(presses).to.equal(1);
  });

  it('is none for what only leads, chooses or reveals, in a language that we lack', () => {
    draw(`<div lang="ru"><a href="/a">Цены</a><button role="tab">Обзор</button><button aria-expanded="false">Меню</button>
      <label><input type="checkbox"> Подарок</label><details><summary>Ещё</summary></details></div>`);
    expect(risks()).to.eql(['Цены', 'Обзор', 'Меню', 'Подарок', 'Ещё'].map((name) => `${name}: none`));
  });
});
