const input = (label, name, attributes = '') => `<p><label>${label} <input name="${name}" ${attributes}></label></p>`;
const check = (label, name) => `<p><label><input type="checkbox" name="${name}"> ${label}</label></p>`;
const select = (label, name, options) =>
  `<p><label>${label} <select name="${name}"><option></option>${options.map((text) => `<option>${text}</option>`).join('')}</select></label></p>`;
const form = (...parts) => `<form>${parts.join('')}<button>Concluir</button></form>`;
const address = (legend, prefix) =>
  `<fieldset><legend>${legend}</legend>${input('Morada', `${prefix}Street`)}${input('Localidade', `${prefix}City`)}</fieldset>`;

export const LINKS =
  '<nav><a href="/">Início</a> <a href="/precos">Preços</a> <a href="/contato">Fale conosco</a></nav>';

/** Each with the language of its page. None has `autocomplete`. */
export const FORMS = {
  cadastro: [
    'pt-BR',
    form(
      input('Nome', 'first'),
      input('Sobrenome', 'last'),
      input('E-mail', 'email', 'type="email"'),
      input('Celular', 'phone'),
      input('Data de nascimento', 'born', 'placeholder="dd/mm/aaaa"'),
      select('Estado civil', 'status', ['Solteiro(a)', 'Casado(a)']),
      input('Senha', 'password', 'type="password"'),
      check('Quero receber novidades', 'news'),
      check('Li e aceito os termos de uso', 'terms'),
    ),
  ],
  registo: [
    'pt-PT',
    form(
      input('Nome próprio', 'first'),
      input('Apelido', 'last'),
      input('Telemóvel', 'phone'),
      input('Morada', 'street'),
      input('Código postal', 'postcode'),
      input('Localidade', 'city'),
      select('País', 'country', ['Portugal', 'Brasil', 'Espanha']),
      input('Palavra-passe', 'password', 'type="password"'),
    ),
  ],
  entrega: [
    'pt-BR',
    form(
      input('CEP', 'postcode'),
      input('Endereço', 'street'),
      input('Número', 'number'),
      input('Bairro', 'district'),
      input('Cidade', 'city'),
      select('Estado', 'state', ['Bahia', 'Minas Gerais', 'Pará', 'São Paulo']),
      select('Forma de pagamento', 'payment', ['Cartão de crédito', 'Boleto bancário', 'Pix']),
    ),
  ],
  moradas: ['pt-PT', form(address('Dados de faturação', 'billing'), address('Dados de entrega', 'shipping'))],
  voo: [
    'pt-BR',
    form(
      select('Tipo de viagem', 'trip', ['Ida e volta', 'Só ida']),
      input('Origem', 'from'),
      input('Destino', 'to'),
      input('Ida', 'out', 'type="date"'),
      input('Volta', 'back', 'type="date"'),
      input('Adultos', 'adults', 'type="number"'),
    ),
  ],
  contacto: [
    'pt-PT',
    form(input('Assunto', 'subject'), '<p><label>Mensagem <textarea name="message"></textarea></label></p>'),
  ],
};
