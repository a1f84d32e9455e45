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
const DO = '(?:करें|करो|कीजिए|करे)';
const PRICE = '(?:\\$|\\d (?:usd|eur|euros?|gbp|inr|dollars?)|rs \\d)';

const PAYS = anyOf(
  opens(
    'pay|buy|purchase|donate|pre ?order|(?:1|one) click (?:buy|order)|order(?= now| again|$)|reorder$|checkout with',
    `(?:place|complete|confirm|submit|finish|finali[sz]e|make|send|authori[sz]e)${GAP}(?:order|purchase|payment|donation|bid|transfer|booking|reservation|subscription|withdrawal)`,
    `withdraw|charge(?=$| \\$|${GAP}(?:card|account))`,
    '(?:send|transfer) (?:money|funds)',
    'pagar|paga|pague|comprar|compra ahora|compre|donar|dona|doar|doe|encomendar',
    `(?:realizar|confirmar|finalizar|completar|tramitar|hacer|fazer|concluir|efetuar|enviar|fechar)${GAP}(?:pedido|compra|pago|pagamento|donacion|doacao|encomenda)`,
    'payer|payez|paie|acheter|achetez|achete|commander|commandez',
    `(?:passer|valider|confirmer|finaliser|faire|effectuer)${GAP}(?:commande|paiement|achat|don)`,
    'kaufen|bezahlen|zahlen mit|spenden',
    `(?:subscribe|upgrade|renew|join|book|rent|give|tip|send|suscrib\\S+|s abonner|assinar|assine|reserv[ae]r)(?= .*${PRICE})`,
  ),
  closes(
    'kaufen|bezahlen|jetzt zahlen|bestellen|spenden',
    '(?:bestellung|kauf|zahlung) (?:abschlie(?:ss|ß)en|bestatigen|absenden|abschicken|aufgeben)',
  ),
  holds('(?:zahlungs|kosten)pflichtig', `खरीदें|खरीदो|(?:भुगतान|पेमेंट|ऑर्डर|आर्डर|दान|पे) (?:${DO}|दें)`),
  `${PRICE}.* (?:abonnieren|buchen|सदस्यता लें)`,
);

const DELETES = anyOf(
  opens(
    'delete|remove|discard|erase|destroy|wipe|purge|trash$|revoke|deactivate|terminate|unsubscribe|start over|move to (?:the )?(?:trash|bin)',
    `(?:cancel|end)${GAP}(?:order|subscription|booking|reservation|membership|plan|account|appointment|trip|ticket|contract)`,
    `close${GAP}account|(?:reset|clear)$|(?:reset|clear|empty)${GAP}(?:form|all|everything|fields|cart|basket|bag|data|history|trash|settings|answers|defaults?)`,
    'eliminar?|borrar?|quitar|suprimir|descartar|vaciar|excluir|apagar|remover|deletar|esvaziar|darse de baja',
    `(?:cancelar|anular)${GAP}(?:pedido|suscripcion|reserva|cuenta|cita|plan|assinatura|subscricao|encomenda|conta|plano)`,
    `(?:cerrar|encerrar|fechar|desactivar|desativar)${GAP}(?:cuenta|conta)`,
    `(?:restablecer|limpiar|limpar|redefinir|reinitialiser)(?:$|${GAP}(?:formulario|formulaire|todo|tudo|tout|campos|champs|carrinho))`,
    `(?:tout )?(?:supprime[rz]|efface[rz])|retirer|vider|resilier|annuler${GAP}(?:commande|abonnement|reservation)|(?:fermer|cloturer)${GAP}compte`,
    'loschen|entfernen|zurucksetzen',
  ),
  closes(
    'loschen|entfernen|verwerfen|leeren|stornieren|kundigen|konto (?:schlie(?:ss|ß)en|auflosen|deaktivieren)|(?:formular|alles|eingaben) zurucksetzen',
  ),
  holds(
    `हटाएं|हटाएँ|हटायें|हटाओ|मिटाएं|मिटाएँ|(?:हटा|मिटा) दें|(?:डिलीट|खाली|साफ|खाता बंद|फॉर्म रीसेट|(?:ऑर्डर|सदस्यता|बुकिंग) रद्द) ${DO}`,
  ),
);

/** Names that begin like an order, and only tell of one or change a view. */
const HARMLESS = anyOf(
  '^(?:how|why|where|what|como|comment|wie|warum) ',
  holds('कैसे'),
  '^(?:purchase|pay|buy|donate) (?:history|orders?|details|options|guide|scale|stubs?|slips?|as you go|rates?|polic(?:y|ies))$',
  '^(?:clear|reset|remove|borrar|quitar|limpar|remover|effacer|supprimer)(?: all| the| les| los| os)? (?:filters?|filtros?|filtres?|search)$',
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
