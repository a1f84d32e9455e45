/**
 * What buttons say, in English, Spanish, French, German, Portuguese and Hindi at once.
 * Patterns are written for `plain` text. German and Hindi put the verb last.
 */

/** Lower case, without Latin accents or punctuation. A currency sign becomes `$`. */
export const plain = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u093c]/g, '')
    .toLowerCase()
    .replace(/\p{Sc}/gu, () => ' $ ')
    .replace(/[^\p{L}\p{M}\p{N}$]+/gu, ' ')
    .trim();

const FILLER =
  '(?:(?:yes|ok|please|permanently|securely|now|i want to|click to|si|oui|je|ja|jetzt|sim|quiero|quero|हां|हाँ|अभी) )*';
/** A verb opens the name, or follows "and". */
const opens = (...verbs: string[]): string => `(?:^| (?:and|y|et|und|e) )${FILLER}(?:${verbs.join('|')})(?= |$)`;
const closes = (...verbs: string[]): string => `(?:^| )(?:${verbs.join('|')})$`;
const holds = (...verbs: string[]): string => `(?:^| )(?:${verbs.join('|')})(?= |$)`;
const whole = (...names: string[]): string => `^${FILLER}(?:${names.join('|')})$`;
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'));

/** Room for "my" or "this" between a verb and its object. */
const GAP = '(?: \\S+){0,2} ';
const DO = '(?:करें|करो|कीजिए|कीजिये|करिए|करिये|करे|कर (?:दें|दो|दीजिए))';
/** The endings of a Hindi order. */
const PLEASE = '(?:ें|ो|िए|िये|एं|एँ|यें|ओ|इए|इये| (?:दें|दो|दीजिए|लें|लो))';
/** Spanish joins "it" to an order. */
const IT = '(?:l[oa]s?)?';
const PRICE = '(?:\\$|\\d (?:usd|eur|euros?|gbp|inr|dollars?)|rs \\d)';

const PAYS = anyOf(
  opens(
    'pay|buy|purchase|donate|pre ?order|(?:1|one) click (?:buy|order)|order(?= now| again|$)|reorder$|checkout with',
    `(?:place|complete|confirm|submit|finish|finali[sz]e|make|send|authori[sz]e)${GAP}(?:order|purchase|payment|donation|bid|transfer|booking|reservation|subscription|withdrawal)`,
    `withdraw|charge(?=$| \\$|${GAP}(?:card|account))`,
    '(?:send|transfer) (?:money|funds)',
    `(?:pagar?|pague|comprar|compre)${IT}|compral[oa]s?|pidel[oa]s?|donar|dona|doar|doe|encomendar|encomende`,
    '(?:compra|pedir|pide|peca|ordenar|contratar|contrata|contrate|transferir|transfiere|transfira|sacar) (?:ahora|ya|agora|ja)|(?:transferir|sacar)$|volver a (?:pedir|comprar)',
    `(?:envi|mand|retir|sac|saqu|transf[ie]+r)(?:ar|ir|a|e)${GAP}(?:dinero|dinheiro|fondos|fundos|saldo)`,
    `(?:(?:reali[zc]|confirm|finali[zc]|complet|tramit|efec?tu|envi|fech|autori[zc])(?:ar|a|e|o)|hacer|haz|fazer|faca|conclu(?:ir|a))${GAP}(?:pedido|compra|pago|pagamento|donacion|doacao|encomenda|transferencia|reserva|suscripcion|assinatura|puja|lance|retiro|saque|pix|bizum)`,
    'payer|payez|pa[iy]e|(?:j )?achete[rz]?|commander|commandez|je commande|precommande[rz]',
    `(?:envo[yi]e|transfere|vire|retire)[rz]?${GAP}(?:argent|fonds)|regle[rz]?${GAP}(?:commande|achats?|facture|panier|solde|montant)`,
    `(?:(?:passe|valide|confirme|finalise|effectue|envo[yi]e|autorise)[rz]?|faire|fais|faites)${GAP}(?:commande|paiement|achat|don|virement|transfert|reservation|abonnement|enchere|retrait)`,
    'kaufen?|bezahlen?|zahlen mit|spenden|bestelle|uberweisen?',
    `(?:subscribe|upgrade|renew|join|book|rent|give|tip|send|suscrib\\S+|s abonner|assinar|assine|reserv[ae]r)(?= .*${PRICE})`,
  ),
  closes(
    'kaufen|bezahlen|jetzt zahlen|(?:vor)?bestellen|spenden|uberweisen|abheben|auszahlen|geld (?:senden|schicken)|verbindlich (?:buchen|reservieren)',
    '(?:bestellung|kauf|zahlung|buchung|reservierung|uberweisung|auszahlung|spende|gebot|abo|abonnement) (?:abschlie(?:ss|ß)en|bestatigen|(?:ab)?senden|abschicken|aufgeben|abgeben|ausfuhren|freigeben)',
  ),
  holds(
    '(?:zahlungs|kosten)pflichtig',
    `खरीद${PLEASE}|(?:भुगतान|पेमेंट|ऑर्डर|आर्डर|दान|पे|ट्रांसफर|डोनेट) (?:${DO}|दें)`,
    `(?:पैसे|पैसा|राशि|रकम|रुपये) (?:भेज|निकाल)${PLEASE}|(?:ऑर्डर|आर्डर|बुकिंग|भुगतान|पेमेंट) (?:प्लेस|कन्फर्म|कंफर्म|पूरा|पूरी|की पुष्टि) ${DO}`,
  ),
  `${PRICE}.* (?:abonnieren|buchen|सदस्यता लें)`,
);

const DELETES = anyOf(
  opens(
    'delete|remove|discard|erase|destroy|wipe|purge|trash$|revoke|deactivate|terminate|unsubscribe|start over|move to (?:the )?(?:trash|bin)',
    `(?:cancel|end)${GAP}(?:order|subscription|booking|reservation|membership|plan|account|appointment|trip|ticket|contract)`,
    `close${GAP}account|(?:reset|clear)$|(?:reset|clear|empty)${GAP}(?:form|all|everything|fields|cart|basket|bag|data|history|trash|settings|answers|defaults?)`,
    `(?:(?:elimin|borr|descart)(?:ar?|e)|quitar?|suprim(?:ir|e)|vaciar?)${IT}|exclu(?:ir|a)|apag(?:ar|ue)|remov(?:er|a)|deletar|esvazi(?:ar|e)|revo[cg]ar`,
    '(?:dar[sm]?e?|d[ae]me|date) de baja|desuscribir\\S*|descadastr\\S+|desinscrever|(?:se |me )?(?:desabonne|desinscri)(?:[rz]|re|s|vez)?',
    '(?:mover|mueve|mova|enviar|mandar|mettre|mettez|placer|deplacer) (?:\\S+ ){1,3}(?:papelera|lixeira|lixo|corbeille)',
    `(?:cancel|anul|rescind)(?:ar|ir|a|e)${GAP}(?:inscricao|inscripcion|agendamento|consulta|contrato|membresia|viaje|viagem|billete|bilhete|compra|pedido|suscripcion|reserva|cuenta|cita|plan|assinatura|subscricao|encomenda|conta|plano)`,
    `(?:cerrar|cierr[ae]|(?:encerr|fech|desac?tiv)(?:ar|a|e))${GAP}(?:cuenta|conta)`,
    `(?:restablecer|limpiar|limpar|redefinir|reinitialiser)(?:$|${GAP}(?:formulario|formulaire|todo|tudo|tout|campos|champs|carrinho))`,
    `(?:tout )?(?:j )?(?:supprime|efface|resilie|revoque)[rz]?|retire[rz]|vide[rz]|(?:j )?annule[rz]?${GAP}(?:commande|abonnement|reservation|rendez vous|inscription|adhesion|contrat|voyage|billet)|(?:ferme|cloture|desactive)[rz]?${GAP}compte`,
    'loschen?|entfernen?|zurucksetzen|kundige|storniere|verwirf',
  ),
  closes(
    'loschen|entfernen|verwerfen|leeren|stornieren|kundigen|abbestellen|widerrufen|in den papierkorb(?: \\S+)?|(?:abo|abonnement|mitgliedschaft|vertrag|termin|buchung|reservierung|reise) (?:beenden|absagen)|newsletter abmelden|(?:\\S*konto|account) (?:schlie(?:ss|ß)en|auflosen|deaktivieren)|(?:formular|alles|eingaben) zurucksetzen',
  ),
  holds(
    `(?:हटा|मिटा)${PLEASE}|(?:डिलीट|रिमूव|अनसब्सक्राइब|खाली|साफ|निष्क्रिय|डीएक्टिवेट|फॉर्म रीसेट) ${DO}|(?:ट्रैश|कूडेदान) में (?:डाल|भेज|ले जा)${PLEASE}`,
    `(?:ऑर्डर|आर्डर|सदस्यता|सब्सक्रिप्शन|बुकिंग|अपॉइंटमेंट|टिकट|प्लान|खाता|अकाउंट) (?:को )?(?:रद्द|कैंसल|कैंसिल|बंद|समाप्त) ${DO}`,
  ),
  closes('डिलीट|रिमूव|अनसब्सक्राइब'),
);

/** Names that begin like an order, and only tell of one or change a view. */
const HARMLESS = anyOf(
  '^(?:how|why|where|what|como|comment|wie|warum) ',
  holds('कैसे'),
  '^(?:purchase|pay|buy|donate) (?:history|orders?|details|options|guide|scale|stubs?|slips?|as you go|rates?|polic(?:y|ies))$',
  '^(?:clear|reset|remove|borrar?|quitar?|limpar|remover|remova|efface[rz]?|supprime[rz]?)(?: all| the| les| los| os)? (?:filters?|filtros?|filtres?|search)$',
  '^filter (?:loschen|entfernen)$',
);

const SENDS = anyOf(
  opens('submit|send|enviar|envoyer|soumettre|valider|absenden|senden|abschicken'),
  whole(
    '(?:save|confirm|finish|complete|register|apply|book|reserve|post|publish|subscribe)(?: (?:now|changes|form|details|booking|reservation|registration|application|comment|review))?',
    'save and \\S+|(?:sign|log) ?(?:in|up)|create (?:my |an |your )?account|request (?:a )?(?:quote|demo|callback)',
    '(?:guardar|confirmar|finalizar|reservar|salvar|concluir|cadastrar|registrar(?:se|me)?)(?: \\S+)?|iniciar sesion|entrar|(?:crear|criar) (?:cuenta|conta)',
    '(?:enregistrer|confirmer|terminer|reserver)(?: \\S+){0,2}|s inscrire|se connecter|creer (?:un|mon) compte',
    '(?:\\S+ )?(?:speichern|bestatigen|registrieren|anmelden|buchen)|konto erstellen',
  ),
  closes('absenden|senden|abschicken|einreichen'),
  holds(`भेजें|भेजो|सबमिट|सहेजें|(?:जमा|सेव|पुष्टि|रजिस्टर|पंजीकरण|बुक|साइन अप|साइन इन|लॉग इन) ${DO}`),
);

export const saysPay = (name: string): boolean => PAYS.test(plain(name)) && !HARMLESS.test(plain(name));
export const saysDelete = (name: string): boolean => DELETES.test(plain(name)) && !HARMLESS.test(plain(name));
/** "Send code" comes before the form can be complete. */
const OF_A_CODE = anyOf(holds('code|otp|codigo|कोड|ओटीपी'));
export const saysSend = (name: string): boolean => SENDS.test(plain(name)) && !OF_A_CODE.test(plain(name));
const AGREES = anyOf(
  whole('yes|ok|okay|confirm|continue|proceed|i m sure|si|oui|ja|sim|confirmar|confirmer|bestatigen|हां|हाँ|ठीक है'),
);
export const saysYes = (name: string): boolean => AGREES.test(plain(name));
const DECLINES = anyOf(
  whole(
    'cancel|close|no|no thanks|not now|dismiss|cancelar|cerrar|fechar|annuler|fermer|abbrechen|schlie(?:ss|ß)en|रद्द करें',
  ),
);
export const saysNo = (name: string): boolean => DECLINES.test(plain(name));
export const saysTop = (name: string): boolean => /\b(top|arriba|haut|oben|topo)\b|ऊपर/.test(plain(name));

const NEXT = anyOf(
  opens('next|continue(?! (?:shopping|reading|with|as))|proceed|go to (?:the )?next|older|save and (?:continue|next)'),
  whole(
    'forward|(?:(?:ir a la )?pagina |paso )?siguiente(?: pagina| paso)?|continuar(?: (?:a|al|para) .+)?',
    '(?:page |etape )?suivante?|continuer(?: vers .+)?|weiter(?: zu[mr]? .+)?|(?:zur )?nachste[rs]?(?: seite| schritt)?|fortfahren',
    'proxim[ao](?: pagina| passo| etapa)?|(?:pagina )?seguinte|avancar|(?:अगला|अगली|अगले|आगे)(?: \\S+)?|जारी रखें',
  ),
);
const PREVIOUS = anyOf(
  opens('prev|previous|go to (?:the )?previous|newer|(?:go )?back(?=$| to (?!(?:the )?top))'),
  whole(
    '(?:(?:ir a la )?pagina |paso |passo |etapa )?anterior|atras|volver|regresar|voltar',
    '(?:page |etape )?precedente?|retour|zuruck|(?:zur )?vorherige[rs]?(?: seite| schritt)?',
    '(?:पिछला|पिछली|पिछले|पीछे|वापस)(?: \\S+)?',
  ),
);

export const saysStep = (name: string, step: 1 | -1): boolean => (step > 0 ? NEXT : PREVIOUS).test(plain(name));

const ONLY_SHOWS = anyOf(whole('menu|search|play|pause|help|info|faq|zoom'));
/** Whole names that pages in any language borrow, and that neither pay nor delete. */
export const saysHarmless = (name: string): boolean =>
  ONLY_SHOWS.test(plain(name)) || saysNo(name) || saysStep(name, 1) || saysStep(name, -1);
