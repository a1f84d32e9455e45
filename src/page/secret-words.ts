/** Patterns are lower case without Latin accents. A space stands for any gap, or none. */

/** Distinct enough to count inside a compound, such as "Einmalpasswort". */
const STEMS = [
  'pass word(?!less)|pass code|pass phrase|passwd|social security|social insurance|national insurance',
  'contrasena|mots? de passe|cryptogramme|palavra passe',
  'passwort|kennwort|geheim(zahl|nummer|code|antwort)|(?<!kunden)karten (pruf)?(nummer|nr|code)|pruf(nummer|ziffer)|kartenpruf|konto (nummer|nr)|bankleitzahl',
  '(sicherheits|bestatigungs|verifizierungs|authentifizierungs|einmal|zugangs|anmelde|wiederherstellungs)(code|antwort|phrase|schlussel)|(ausweis|reisepass|fuhrerschein|versicherungs|steuer|identifikations) (nummer|nr)',
  'पास (वर्ड|कोड)|कूट शब्द|(कार्ड|खाता|खाते|अकाउंट|आधार|पैन|पासपोर्ट|लाइसेंस) (का |की )?(नंबर|नम्बर|संख्या|कोड)|आधार कार्ड',
  '(सुरक्षा|सिक्योरिटी|सत्यापन|वेरिफिकेशन|गुप्त|सीक्रेट|एक्सेस|लॉगिन|रिकवरी|बैकअप|एसएमएस|sms) (प्रश्न का )?(कोड|उत्तर|जवाब|कुंजी)',
];

const NUMBER = '(numbers?|num|no|nr|#)';
const OF = "(de |del |do |da |du |a |d['’])?(la |mi |ma |mon |meu |minha |[st]u |votre |seu |sua )?";
const WORDS = [
  // An Indian "PIN code" is a postcode, which has six digits.
  'm?pin(?! (code|कोड))|pin code(?=\\D{0,9}\\d{4}(?! \\d))|पिन(?! कोड)',
  '(atm|upi|card|एटीएम|यूपीआई|कार्ड) (का )?(pin code|पिन कोड)|(?<=\\b(mein|ihr|der|den)(en)? )pin code|pin code(?= (ist|lautet))|pin (nummer|nr)',
  // A recognizer may spell out an abbreviation.
  'c v [vc]2?|t?o t p|s s n|2fa|mfa|iban|itin|aadhaa?r|cpf|dni|nif|curp|clabe|mdp',
  'ओ\\.? टी\\.? पी|सी\\.? वी\\.? [वस]ी',
  // These are ordinary words too, in their own language or another.
  '(?<=(la|mi) )contra(?= (es|sera)\\b)|(?<=\\b(mon|votre) )rib|(?<=(meine|ihre) )tan|(sms|push|photo|chip) tan|(?<=(meu|seu) )rg|(?<=\\bmi )nie',
  `((credit|debit|bank|payment) )?(?<!(loyalty|library|membership|rewards?) )card ${NUMBER}|(?<!(by|with|a|use|select|choose|pick|to|is) )(credit|debit) card(?=\\W{0,3}$)|(credit|debit) card(?= is \\d| \\d)`,
  `card (security|verification)( (code|value|number))?|card code|sort code|bank account(?! (name|holder|type))( ${NUMBER})?`,
  `(account|acct|routing|transit|passport|pan|pan card|cc|identity|identity card|driver.?s? licen[cs]e|driving licen[cs]e) ${NUMBER}`,
  '(security|verification|authentication|authenticator|auth|one time|single use|two factor|sms|login|sign in|access|recovery|backup|secret|digit) codes?',
  'code (that )?(we |was |you )?(just )?(sent|texted|emailed|received)|(security|secret) answer|(recovery|seed) phrase|(api|secret|private) key',
  '(national|government|tax|taxpayer) (id|identity|identification)( number)?',
  '(?<!palabras? )clave|senha|nip|(chave|cle) (de |d.)?(acesso|acces|api|secreta|secrete|privada|privee)|(api|geheimer|privater) schlussel',
  `cod(e|igo) ${OF}(securite|seguridad|seguranca|verifica(tion|cion|cao)|aut(hentification|enticacion|enticacao)|acces|acceso|acesso|connexion|inicio de sesion|login|recupera(tion|cion|cao)|respaldo|secours|un solo uso|uso unico|usage unique|secreto?|confidentiel|tarjeta|carte( bleue| bancaire)?|cartao|sms)`,
  'cod(e|igo) (recu|envoye|recibido|recebido|enviado)( p[ao]r (sms|e mail))?|cod(e|igo) (p[ao]r|de \\d) (sms|chiffres|digitos)|(erhaltener?|stelliger?) code|code (aus der|per) sms',
  `(respuesta|resposta|reponse|frase|phrase) (a (la )?(pregunta|pergunta|question) )?${OF}(secreta|secrete|seguridad|seguranca|securite|recupera(tion|cion|cao))|geheime antwort|numero secreto?`,
  `(numero|num|n\\.?[º°]|n\\.?o(?! cartao))\\.? ${OF}(tarjeta|cuenta|pasaporte|seguro social|seguridad social|identidad|nie|licencia de conducir|carte|compte|passeport|securite sociale|secu|permis|fiscal|cartao|conta|passaporte|identidade|contribuinte|rg|cnh)`,
  'cuenta bancaria|conta bancaria|compte bancaire|bankkonto|बैंक (खाता|अकाउंट)(?! (धारक|प्रकार|का नाम))|documento (nacional )?de identidade?',
  'pass nummer|steuer id',
];

const CARD =
  '(tarjeta|cartao) (de )?(credito|debito|bancari[ao])|carte (bancaire|bleue|de (credit|debit|paiement))|(kredit|debit|bank|ec|giro) karte|(क्रेडिट|डेबिट|एटीएम) कार्ड|आधार';

/** What people call a secret in passing. With no number after it, it may be anything, such as a way to pay. */
const NICKNAMES = [
  CARD,
  '(?<!(gift|loyalty|library|membership|rewards?|on) )(card|visa|mastercard|amex)|social|secu|tarjeta|carte|karte|cartao|(?<!गिफ्ट )कार्ड',
  '(digits|numbers) on the back|(numeros|digitos|cifras) (de |del |do )?(atras|detras|tras|reverso|dorso|verso)|chiffres (au dos|derriere)|(ziffern|zahlen) (auf der ruckseite|hinten)|पीछे (के|वाले) (तीन )?(अंक|नंबर)',
  'rg(?!\\d)|(tan|rib)(?= (ist|lautet|est|c.est))|pin code|पिन कोड',
];

const LETTER = '[\\p{L}\\p{M}]';
const whole = (words: string): string => `(?<!${LETTER})(?:${words})(?!${LETTER})`;
const compile = (pattern: string): RegExp => new RegExp(pattern.replaceAll(' ', '[\\s_-]{0,3}'), 'iu');
const SECRET_WORD = compile(`(?:${STEMS.join('|')})${LETTER}*|${whole(WORDS.join('|'))}`);
const SECRET_NICKNAME = compile(whole(NICKNAMES.join('|')));
const SECRET_NAME = compile(
  `^(([st]u|votre|ihre|deine|seu|आपका) )?(${CARD}|tarjeta|cartao|pasaporte|passeport|passaporte|reisepass|पासपोर्ट|पैन( कार्ड)?)[\\s:*]{0,3}(\\(|$)`,
);

function find(pattern: RegExp, text: string): { start: number; end: number } | undefined {
  // One character for one, so that the offsets hold.
  const found = pattern.exec(text.replace(/[À-ÿ]/g, (letter) => letter.normalize('NFD')[0]!));
  return found ? { start: found.index, end: found.index + found[0].length } : undefined;
}

/** The first place where speech or a label names a kind of secret, in any language that we know. */
export const findSecretWord = (text: string): ReturnType<typeof find> => find(SECRET_WORD, text);

export const findSecretNickname = (text: string): ReturnType<typeof find> => find(SECRET_NICKNAME, text);

/** Whether a text field's whole label is a thing that has a secret number: "Kreditkarte". */
export const isSecretName = (label: string): boolean => !!find(SECRET_NAME, label);
