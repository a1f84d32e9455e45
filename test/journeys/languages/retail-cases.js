import { rows } from '../travel/cases.js';

const amount = (given) => given && [given.amount, given.unit].join(' ').trim();

/** A request in one line. */
export function brief(request) {
  if (!request) return '-';
  if (request.action) return `${request.action} ${request.index}`;
  const { item, filters, sorting, isAddToCart } = request;
  const { id, description, brand, category, quantity, size, price } = item;
  return [
    isAddToCart && 'add',
    amount(quantity),
    description,
    id && `#${id}`,
    size && `size ${amount(size)}`,
    brand && `by ${brand}`,
    category && `in ${category}`,
    price && `${price.minAmount ?? ''}..${price.maxAmount ?? ''}${price.currency ?? ''}`,
    ...filters,
    sorting && `${sorting.by} ${sorting.order}`,
  ]
    .filter(Boolean)
    .join(', ');
}

const catalogOf = (onions, juice, drinks) => [
  { id: 'onion', name: onions },
  { id: 'juice', name: juice, brand: 'Sunvale', category: drinks },
];

/**
 * In `table`, a semicolon parts the sentences of one row, and the last one's request counts. `others` are no requests.
 * `dialogue` has what is said and the reply, while the shop asks for an item, a quantity and a confirmation.
 */
export const SHOPS = {
  'es-ES': {
    catalog: catalogOf('Cebollas', 'Zumo de mango', 'Bebidas'),
    table: rows(`
cebolla = cebolla, #onion
Quiero tres kilos de cebollas ecológicas, por favor = 3 kg, cebollas ecológicas, #onion
¿Tienen zumo? = zumo, #juice
veinticuatro botellas de zumo de mango Sunvale de 1,5 litros = 24 bottle, zumo de mango sunvale, #juice, size 1.5 l, by Sunvale
busco un champú de menos de 4,50 € = champú, ..4.5EUR
portátiles entre quinientos y 1.200 euros = portátiles, 500..1200EUR
kilo y medio de tomates = 1.5 kg, tomates
doscientos cincuenta gramos de jamón = 250 g, jamón
añade media docena de huevos al carrito = add, 6, huevos
pon una sandía en la cesta = add, 1, sandía
agua en la sección de bebidas = agua, in Bebidas
zapatillas de la talla 42 en oferta = zapatillas, size 42, ON_SALE
camisetas rojas; muéstrame las azules = camisetas azules
arroz; los más baratos primero; añádelo al carrito = add, arroz, PRICE ASCENDING
arroz; ordena por precio de mayor a menor = arroz, PRICE DESCENDING
¿dónde está mi último pedido? = VIEW -1
quiero cancelar el segundo pedido = CANCEL 2`),
    fields: ['Nombre', 'Cantidad'],
    filling: 'me llamo Ana Manzano, cantidad 3',
    others: `no quiero cebollas; no añadas cebollas al carrito; quita las cebollas del carrito; ir al carrito; baja; ayuda
      ; muchas gracias; buenos días; no canceles mi pedido; ¿puedo cancelar mi pedido?; ¿qué hay en mi carrito?`,
    dialogue: rows(`
añade algo al carrito = ¿Qué quieres añadir al carrito?
cebollas = ¿Qué cantidad añado?
dos kilos = He añadido cebollas al carrito.
cancela mi último pedido = ¿Quieres cancelar tu último pedido?
sí, cancélalo = He cancelado tu último pedido.
cancela mi pedido = ¿Quieres cancelar tu pedido?
no = De acuerdo, mantengo tu pedido.`),
  },
  'fr-FR': {
    catalog: catalogOf('Oignons', "Jus d'orange", 'Boissons'),
    table: rows(`
oignon = oignon, #onion
Je voudrais trois kilos d’oignons bio, s’il vous plaît = 3 kg, oignons bio, #onion
Est-ce que vous avez du jus ? = jus, #juice
vingt-quatre bouteilles de jus d'orange Sunvale 1,5 l = 24 bottle, jus d'orange sunvale, #juice, size 1.5 l, by Sunvale
je cherche un shampoing à moins de 4,50 € = shampoing, ..4.5EUR
un casque entre soixante-quinze et quatre-vingt-dix-neuf euros = casque, 75..99EUR
un kilo et demi de tomates = 1.5 kg, tomates
deux cent cinquante grammes de beurre = 250 g, beurre
ajoute une douzaine d'œufs au panier = add, 12, œufs
mets deux livres de cuisine dans mon panier = add, 2, livres de cuisine
de l'eau au rayon boissons = eau, in Boissons
des baskets en taille 42 en promo = baskets, size 42, ON_SALE
des chemises rouges; montre-moi les bleues = chemises bleues
du riz; les moins chers d'abord; ajoutes-en deux au panier = add, 2, riz, PRICE ASCENDING
du riz; trier par prix décroissant = riz, PRICE DESCENDING
où en est ma dernière commande ? = VIEW -1
je veux annuler ma deuxième commande = CANCEL 2`),
    fields: ['Nom', 'Quantité'],
    filling: "je m'appelle Anne Poirier, quantité 3",
    others: `je ne veux pas d'oignons; n'ajoute pas d'oignons au panier; enlève les oignons du panier; aller au panier; descends
      ; aide; merci beaucoup; bonne journée; n'annule pas ma commande; puis-je annuler ma commande ?; qu'y a-t-il dans mon panier`,
    dialogue: rows(`
ajoute quelque chose au panier = Que voulez-vous ajouter au panier ?
des oignons = Combien dois-je en ajouter ?
deux kilos = J’ai ajouté « oignons » à votre panier.
annule ma dernière commande = Voulez-vous annuler votre dernière commande ?
oui, annule-la = J’ai annulé votre dernière commande.
annule ma commande = Voulez-vous annuler votre commande ?
non = D’accord, je garde votre commande.`),
  },
  'de-DE': {
    catalog: catalogOf('Zwiebeln', 'Mangosaft', 'Getränke'),
    table: rows(`
Zwiebel = zwiebel, #onion
Ich hätte gern drei Kilo Bio-Zwiebeln, bitte = 3 kg, bio-zwiebeln, #onion
Habt ihr Apfelsaft? = apfelsaft
vierundzwanzig Flaschen Mangosaft von Sunvale 1,5 Liter = 24 bottle, mangosaft, #juice, size 1.5 l, by Sunvale
ich suche ein Shampoo unter 4,50 € = shampoo, ..4.5EUR
Laptops zwischen fünfhundert und 1.200 Euro = laptops, 500..1200EUR
ich möchte anderthalb Kilo Tomaten kaufen = 1.5 kg, tomaten
zweihundertfünfzig Gramm Butter = 250 g, butter
füge bitte eine Packung Eier zum Warenkorb hinzu = add, 1 pack, eier
kannst du zwei Gurken in den Warenkorb legen = add, 2, gurken
Wasser in der Kategorie Getränke = wasser, in Getränke
Turnschuhe in Größe 42 im Angebot = turnschuhe, size 42, ON_SALE
rote Hemden; zeig mir die blauen = blauen hemden
Reis; die günstigsten zuerst; leg zwei davon in den Warenkorb = add, 2, reis, PRICE ASCENDING
Reis; nach Preis absteigend sortieren = reis, PRICE DESCENDING
wo bleibt meine letzte Bestellung? = VIEW -1
ich möchte meine 2. Bestellung stornieren = CANCEL 2`),
    fields: ['Name', 'Menge'],
    filling: 'ich heiße Anna Reis, Menge 3',
    others: `ich möchte keine Zwiebeln; leg die Zwiebeln nicht in den Warenkorb; Zwiebeln aus dem Warenkorb entfernen
      ; ich möchte zum Warenkorb; nach unten scrollen; Hilfe; vielen Dank; guten Morgen; meine Bestellung nicht stornieren
      ; kann ich meine Bestellung stornieren?; was ist im Warenkorb`,
    dialogue: rows(`
leg etwas in den Warenkorb = Was möchten Sie in den Warenkorb legen?
Zwiebeln = Welche Menge soll ich hinzufügen?
zwei Kilo = Ich habe „zwiebeln“ in den Warenkorb gelegt.
storniere meine letzte Bestellung = Möchten Sie Ihre letzte Bestellung stornieren?
ja, bitte stornieren = Ich habe Ihre letzte Bestellung storniert.
Bestellung stornieren = Möchten Sie Ihre Bestellung stornieren?
nein = In Ordnung, ich habe Ihre Bestellung nicht storniert.`),
  },
  'pt-BR': {
    catalog: catalogOf('Cebolas', 'Suco de limão', 'Bebidas'),
    table: rows(`
cebola = cebola, #onion
Eu quero três quilos de cebolas orgânicas, por favor = 3 kg, cebolas orgânicas, #onion
Vocês têm suco? = suco, #juice
vinte e quatro garrafas de suco de limão Sunvale de 1,5 litro = 24 bottle, suco de limão sunvale, #juice, size 1.5 l, by Sunvale
estou procurando um xampu de até R$ 14,50 = xampu, ..14.5BRL
notebooks entre quinhentos e 1.200 reais = notebooks, 500..1200BRL
um quilo e meio de tomate = 1.5 kg, tomate
duzentos e cinquenta gramas de presunto = 250 g, presunto
adiciona meia dúzia de ovos ao carrinho = add, 6, ovos
coloca duas meias no meu carrinho = add, 2, meias
água na seção de bebidas = água, in Bebidas
tênis tamanho 42 em promoção = tênis, size 42, ON_SALE
camisetas vermelhas; me mostra as azuis = camisetas azuis
arroz; os mais baratos primeiro; põe dois desses no carrinho = add, 2, arroz, PRICE ASCENDING
arroz; ordenar por preço do maior para o menor = arroz, PRICE DESCENDING
cadê o meu último pedido? = VIEW -1
quero cancelar a 2ª encomenda = CANCEL 2`),
    fields: ['Nome', 'Quantidade'],
    filling: 'meu nome é Ana Leite, quantidade 3',
    others: `não quero cebolas; não adiciona cebolas ao carrinho; tira as cebolas do carrinho; quero entrar no carrinho; rola para baixo
      ; ajuda; muito obrigada; bom dia; não cancela o meu pedido; posso cancelar o meu pedido?; o que tem no meu carrinho`,
    dialogue: rows(`
adiciona alguma coisa ao carrinho = O que quer adicionar ao carrinho?
cebolas = Que quantidade devo adicionar?
dois quilos = Adicionei cebolas ao carrinho.
cancela o meu último pedido = Quer cancelar o seu último pedido?
sim, pode cancelar = Cancelei o seu último pedido.
cancela o meu pedido = Quer cancelar o seu pedido?
não = Certo, mantive o seu pedido.`),
  },
  'hi-IN': {
    catalog: catalogOf('प्याज़', 'Mango Juice', 'ड्रिंक्स'),
    table: rows(`
प्याज = प्याज, #onion
मुझे तीन किलो ऑर्गेनिक प्याज़ चाहिए = 3 kg, ऑर्गेनिक प्याज़, #onion
क्या आपके पास चावल है? = चावल
Sunvale का mango juice २४ बोतल दिखाओ = 24 bottle, sunvale का mango juice, #juice, by Sunvale
दो सौ रुपये से कम का शैम्पू दिखाइए = शैम्पू, ..200INR
20,000 से 1,50,000 रुपये के बीच के लैपटॉप = लैपटॉप, 20000..150000INR
डेढ़ किलो टमाटर दे दो = 1.5 kg, टमाटर
साढ़े तीन सौ ग्राम पनीर = 350 g, पनीर
आधा दर्जन केले कार्ट में डाल दो = add, 6, केले
2 packet bread cart में add करो = add, 2 pack, bread
ड्रिंक्स में पानी ढूँढो = पानी, in ड्रिंक्स
show me shoes under 500 rupees = shoes, ..500INR
लाल शर्ट; नीली वाली दिखाओ = नीली शर्ट
चावल; सबसे सस्ता पहले; इनमें से दो कार्ट में डालो = add, 2, चावल, PRICE ASCENDING
चावल; रेटिंग के हिसाब से दिखाओ = चावल, RATING DESCENDING
मेरा पिछला ऑर्डर कहाँ है? = VIEW -1
दूसरा order cancel कर दो = CANCEL 2`),
    fields: ['नाम', 'मात्रा'],
    filling: 'मेरा नाम आशा राव है, मात्रा 3',
    others: `मुझे प्याज नहीं चाहिए; प्याज कार्ट में मत डालो; कार्ट से प्याज हटाओ; कार्ट दिखाओ; नीचे स्क्रॉल करो; मदद
      ; बहुत धन्यवाद; आज मौसम अच्छा है; मेरा ऑर्डर कैंसल मत करो; क्या मैं ऑर्डर कैंसल कर सकता हूँ; कार्ट में क्या है`,
    dialogue: rows(`
कार्ट में कुछ डालो = कार्ट में क्या डालना है?
आलू = कितनी मात्रा डालूँ?
दो किलो = आलू को कार्ट में डाल दिया है।
मेरा पिछला ऑर्डर कैंसल करो = क्या आपका पिछला ऑर्डर कैंसल कर दूँ?
हाँ कैंसल कर दो = आपका पिछला ऑर्डर कैंसल कर दिया है।
मेरा ऑर्डर रद्द करो = क्या आपका ऑर्डर कैंसल कर दूँ?
नहीं = ठीक है, आपका ऑर्डर कैंसल नहीं किया।`),
  },
};
