/** Patterns are lower case without Latin accents. A space stands for any gap, or none. */

/** Distinct enough to count inside a compound, such as "Einmalpasswort". */
const STEMS = [
  'pass word(?!less)|pass code|pass phrase|passwd|social security|social insurance|national insurance',
  'contrasena|mots? de passe|cryptogramme|palavra passe',
  'passwort|kennwort|geheim(zahl|nummer)|(?<!kunden)karten (pruf)?(nummer|nr)|pruf(nummer|ziffer)|konto (nummer|nr)|bankleitzahl',
  '(sicherheits|bestatigungs|verifizierungs|einmal|zugangs)code|(ausweis|reisepass|versicherungs|steuer|identifikations) (nummer|nr)',
  'पासवर्ड|पासकोड|ओटीपी|सीवीवी|(कार्ड|खाता|खाते का|अकाउंट|आधार|पैन|पासपोर्ट) (नंबर|नम्बर|संख्या)|(सुरक्षा|सत्यापन|वेरिफिकेशन|गुप्त) कोड|आधार कार्ड',
];

const NUMBER = '(numbers?|num|no|nr|#)';
const WORDS = [
  // An Indian "PIN code" is a postcode, which has six digits.
  'm?pin(?! (code|कोड))|pin code(?=\\D{0,9}\\d{4}(?! \\d))|पिन(?! कोड)',
  // A recognizer may spell out an abbreviation.
  'c v [vc]2?|t?o t p|s s n|2fa|mfa|iban|itin|aadhaa?r|cpf|dni|nif|curp',
  `((credit|debit|bank|payment) )?(?<!(loyalty|library|membership|rewards?) )card ${NUMBER}|(?<!(by|with|a|use|select|choose|pick|to|is) )(credit|debit) card(?=\\W{0,3}$)|(credit|debit) card(?= is \\d| \\d)`,
  `card (security|verification)( (code|value|number))?|card code|sort code|bank account(?! (name|holder|type))( ${NUMBER})?`,
  `(account|acct|routing|transit|passport|pan|pan card|cc|identity|identity card|driver.?s? licen[cs]e|driving licen[cs]e) ${NUMBER}`,
  '(security|verification|authentication|authenticator|auth|one time|single use|two factor|sms|login|sign in|access|recovery|backup|secret|digit) codes?',
  'code (that )?(we |was |you )?(just )?(sent|texted|emailed|received)|(security|secret) answer|(recovery|seed) phrase|(api|secret|private) key',
  '(national|government|tax|taxpayer) (id|identity|identification)( number)?',
  '(?<!palabras? )clave|senha|nip|codigo (de )?(seguridad|seguranca|verificacion|verificacao|acceso|acesso|un solo uso|uso unico|secreto)',
  "(numero|num|n[º°o]\\.?) (de |do |da |du |d['’])?(la |mi |ma |mon |meu |minha )?(tarjeta|cuenta|pasaporte|seguro social|seguridad social|identidad|nie|carte|compte|passeport|securite sociale|cartao|conta|passaporte|identidade|contribuinte)",
  'cuenta bancaria|conta bancaria|compte bancaire|documento (nacional )?de identidad|code (de |a )?(securite|verification|secret|confidentiel|usage unique)',
  'pass nummer|steuer id',
];

/** What people call a secret in passing. In a label, or with no number after it, it may be anything. */
const NICKNAMES =
  '(?<!(gift|loyalty|library|membership|rewards?|on) )(card|visa|mastercard|amex)|social|digits on the back|tarjeta|carte|karte|cartao|कार्ड';

const LETTER = '[\\p{L}\\p{M}]';
const whole = (words: string): string => `(?<!${LETTER})(?:${words})(?!${LETTER})`;
const compile = (pattern: string): RegExp => new RegExp(pattern.replaceAll(' ', '[\\s_-]{0,3}'), 'iu');
const SECRET_WORD = compile(`(?:${STEMS.join('|')})${LETTER}*|${whole(WORDS.join('|'))}`);
const SECRET_NICKNAME = compile(whole(NICKNAMES));

function find(pattern: RegExp, text: string): { start: number; end: number } | undefined {
  // One character for one, so that the offsets hold.
  const found = pattern.exec(text.replace(/[À-ÿ]/g, (letter) => letter.normalize('NFD')[0]!));
  return found ? { start: found.index, end: found.index + found[0].length } : undefined;
}

/** The first place where speech or a label names a kind of secret, in any language that we know. */
export const findSecretWord = (text: string): ReturnType<typeof find> => find(SECRET_WORD, text);

export const findSecretNickname = (text: string): ReturnType<typeof find> => find(SECRET_NICKNAME, text);
