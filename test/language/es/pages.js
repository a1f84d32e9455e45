import { mountPage } from '../../support/widget.js';

const input = (label, name, type = 'text') => `<label>${label} <input name="${name}" type="${type}"></label>`;
const select = (label, name, options) =>
  `<label>${label} <select name="${name}"><option></option>${options.map((text) => `<option>${text}</option>`).join('')}</select></label>`;
const address = (legend, prefix) =>
  `<fieldset><legend>${legend}</legend>${input('Dirección', `${prefix}1`)}${input('Código postal', `${prefix}2`)}${input('Localidad', `${prefix}3`)}</fieldset>`;

export const SIGN_UP = `<nav><a href="/precios">Precios</a> <a href="/contacto">Contacto</a> <a href="/cesta">Cesta</a></nav>
  <form>${input('Nombre', 'nombre')}${input('Apellidos', 'apellidos')}${input('Correo electrónico', 'correo', 'email')}
  ${input('Teléfono', 'telefono', 'tel')}${input('Fecha de nacimiento', 'nacimiento', 'date')}${input('Empresa', 'empresa')}
  ${select('País', 'pais', ['España', 'México', 'Perú'])}${input('Contraseña', 'clave', 'password')}
  ${input('Quiero recibir el boletín', 'boletin', 'checkbox')}${input('Acepto la política de privacidad', 'privacidad', 'checkbox')}
  <button>Crear cuenta</button></form>`;

export const CHECKOUT = `<form>${address('Dirección de envío', 'e')}${address('Dirección de facturación', 'f')}</form>`;

export const MEXICAN = `<form>${input('Nombre(s)', 'nombre')}${input('Apellido paterno', 'paterno')}${input('Apellido materno', 'materno')}
  ${input('Calle', 'calle')}${input('Número exterior', 'exterior')}${input('Colonia', 'colonia')}${input('C.P.', 'cp')}
  ${input('Municipio', 'municipio')}${select('Estado', 'estado', ['Jalisco', 'Nuevo León', 'Puebla'])}</form>`;

export const FLIGHT = `<form>${input('Origen', 'origen')}${input('Destino', 'destino')}${input('Fecha de ida', 'ida', 'date')}
  ${input('Fecha de vuelta', 'vuelta', 'date')}${input('Adultos', 'adultos', 'number')}${input('Niños', 'ninos', 'number')}</form>`;

export const HOTEL = `<form>${input('Entrada', 'entrada', 'date')}${input('Salida', 'salida', 'date')}
  ${select('Tipo de habitación', 'tipo', ['Individual', 'Doble'])}</form>`;

export const CONTACT = `<form><label>Mensaje <textarea name="mensaje"></textarea></label></form>`;

export const PRODUCT = `<h1>Cafetera Alba</h1><script type="application/ld+json">${JSON.stringify({
  '@context': 'https://schema.org',
  '@type': 'Product',
  name: 'Cafetera Alba',
  brand: 'Norte',
  offers: { '@type': 'Offer', price: '49.9', priceCurrency: 'EUR', availability: 'https://schema.org/InStock' },
})}</script>`;

export const open = (html, lang = 'es-ES') => mountPage(html, { muted: '', lang });
