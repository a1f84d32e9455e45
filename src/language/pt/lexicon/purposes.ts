import type { Purpose, PurposeWords } from '../../lexicon.js';
import { cities, cuisines, familyNames, genres, givenNames } from './names.js';

const introductions = `sou,sou o,sou a,me chamo,chamo-me,aqui é,aqui é o,aqui é a,aqui fala,fala o,fala a,pode me chamar de,em nome de,em nome do,em nome da,
no nome de,no nome do,no nome da`;
const naming = 'chamado,chamada,intitulado,com o nome,com o título,de nome';
const placed = (verbs: string): string =>
  verbs
    .split(',')
    .flatMap((verb) => ['em', 'no', 'na'].map((word) => `${verb} ${word}`))
    .join();
const living = placed('moro,moramos,vivo,vivemos,resido,residente,estou');
const comingFrom = 'sou de,sou do,sou da,somos de,venho de,natural de';
const near = 'em,no,na,perto de,perto do,perto da,próximo a,visitar';
const townParts =
  'são,santa,santo,vila,porto,nova,novo,rio,campo,serra,praia,ponta,monte,ribeirão,grande,alegre,norte,sul';
const venueParts = `hotel,pousada,resort,hostel,teatro,cinema,restaurante,café,bar,churrascaria,pizzaria,tasca,casa,centro,estádio,arena,clube,museu,
shopping,salão,clínica,hospital,escola,colégio,universidade,biblioteca,mercado,palácio,jardim,parque`;

export const purposes: Record<Purpose, PurposeWords> = {
  fullName: {
    names: 'nome,nome completo,nome todo',
    labels: `?nome,nome e sobrenome,nome e apelido,primeiro e último nome,seu nome,nome do cliente,nome do hóspede,nome do passageiro,nome do paciente,
nome do contato,nome de contacto,nome da reserva`,
    leads: introductions,
    known: givenNames,
    example: 'Ana Ribeiro',
  },
  givenName: { names: 'primeiro nome,nome próprio,prenome', known: givenNames, example: 'Ana' },
  middleName: { names: 'nome do meio,segundo nome', known: givenNames },
  familyName: { names: 'sobrenome,apelido,último nome,nome de família', known: familyNames, example: 'Ribeiro' },
  honorific: {
    names: 'tratamento,forma de tratamento,saudação',
    known: 'sr,sra,srta,senhor,senhora,senhorita,dona,dr,dra,doutor,doutora,prof,professor,professora,eng',
  },
  cardName: {
    names: 'nome no cartão,nome do cartão,titular,titular do cartão,nome do titular',
    labels: 'nome impresso,nome como está no cartão',
  },
  gender: { names: 'sexo,gênero', leads: 'sou,sou do sexo' },
  recipient: {
    names: 'destinatário,beneficiário,favorecido',
    labels: 'enviar para,pagar a,nome do destinatário,?amigo',
    leads: 'pagar a,pagar ao,enviar para,mandar para,transferir para,partilhar com,compartilhar com',
    hints: 'para,pra,pro,ao,com',
    known: givenNames,
  },
  provider: {
    names: 'médico,dentista,profissional,terapeuta,psicólogo,cabeleireiro,barbeiro,instrutor,especialista,veterinário',
    leads: 'consulta com,marcar com,agendar com,sessão com',
    hints: 'com',
    parts: 'dr,dra,doutor,doutora,clínica,salão,estúdio',
    known: givenNames,
  },
  artist: {
    names: 'artista,cantor,cantora,banda,intérprete,autor,autora,escritor,compositor',
    leads: 'cantada por,escrito por,fã de',
    hints: 'de,do,da,dos,ouvir,gosto de',
    known: givenNames,
  },
  director: {
    names: 'diretor,diretora,realizador,realizadora,direção,realização',
    leads: 'dirigido por,realizado por',
    hints: 'de,do,da',
    known: givenNames,
  },
  actor: { names: 'ator,atriz,elenco', leads: 'estrelado por,protagonizado por', hints: 'com', known: givenNames },
  otherName: { names: '', leads: `${naming},chama-se,se chama` },
  company: {
    names: 'empresa,nome da empresa,organização,instituição,razão social,empregador,firma,entidade',
    labels: 'nome fantasia,denominação social',
    leads: `${placed('trabalho')},trabalho para,trabalho pra`,
    parts: 'ltda,lda,sa,grupo,banco,indústria,comércio,sistemas,soluções,serviços,tecnologia,associados,unipessoal',
    example: 'Horizonte',
  },
  jobTitle: { names: 'cargo,profissão,ocupação,função', leads: 'trabalho como,atuo como,trabalho de' },
  username: {
    names: 'nome de usuário,nome de utilizador,usuário,utilizador,login,alcunha,nome de exibição',
    labels: 'nome do usuário,nome do utilizador',
  },
  code: {
    names: `código,código promocional,cupom,cupão,cupom de desconto,cupão de desconto,código de desconto,voucher,referência,número do pedido,
número da encomenda,código da reserva,localizador,código de rastreio,número do voo,protocolo,número de série,placa,matrícula`,
    labels: '?código,?número do,?número da,?referência,vale-presente,captcha',
  },
  email: {
    names: 'e-mail,email,endereço de e-mail,endereço de email,correio eletrônico,endereço eletrônico,mail',
    labels: 'correio electrónico',
    leads: 'escreva para,escreve para',
    example: 'ana arroba exemplo ponto com',
  },
  // Before the phone, since a label that says just "Número" belongs to an address.
  houseNumber: { names: 'número da porta,número da casa,número de porta', labels: '?número,?n.º,?porta,nº da porta' },
  phone: {
    names: `telefone,número de telefone,número do telefone,celular,número de celular,número do celular,telemóvel,número de telemóvel,contacto telefónico,
telefone celular,whatsapp,zap,fone,meu número,meu contato,meu contacto`,
    labels: 'tlm,tlf,cel,ddd,?contacto,?contato',
    leads: 'ligue para,liga para,ligar para,me liga no,me ligue no,ligue-me para,liguem para',
    example: '912 345 678',
  },
  dialCode: { names: 'código do país,indicativo,ddi,ramal,extensão', labels: 'indicativo do país' },
  url: {
    names: 'site,website,url,endereço do site,página web,link',
    labels: 'sítio web,domínio',
    example: 'exemplo ponto com',
  },
  street: {
    names: 'endereço,morada,logradouro,rua,nome da rua',
    labels: '?endereço,?morada,endereço 1,morada 1,linha 1,rua e número,avenida,arruamento',
    leads: placed('moro,moramos,vivo,resido,entregar,entregue,entrega'),
    example: 'Rua das Flores 12',
  },
  unit: {
    names: 'complemento,apartamento,apto,ap,andar,fração',
    labels:
      'endereço 2,morada 2,linha 2,endereço linha 2,morada linha 2,complemento do endereço,?bloco,?sala,?piso,?lote',
  },
  city: {
    names: 'cidade,localidade,município,concelho',
    labels: 'naturalidade',
    leads: `${living},${comingFrom},cidade de,cidade do`,
    hints: `${near},para,pra`,
    known: cities,
    parts: townParts,
    example: 'Lisboa',
  },
  region: { names: 'estado,distrito,uf,província,região', leads: living, hints: 'em,no,na' },
  postcode: { names: 'código postal,cep', labels: 'cód postal,cp' },
  country: {
    names: 'país',
    leads: `${living},moro nos,vivo nos,${comingFrom}`,
    hints: 'em,no,na,nos,de,do,da,para',
    known: 'eua,inglaterra,escócia,holanda',
  },
  place: {
    names: 'local,destino,origem,localização,estação,aeroporto',
    labels: '?onde,?de onde,?para onde,saindo de,indo para,?partida,?chegada,?retirada,?devolução,?levantamento',
    leads: `${living},saindo de,saindo do,partindo de,partindo do,com destino a`,
    hints: `${near},para,pra,pro`,
    known: cities,
    parts: `${townParts},${venueParts},aeroporto,estação,terminal,rodoviária,praça`,
    example: 'Lisboa',
  },
  venue: {
    names: 'estabelecimento,hotel,restaurante,teatro,cinema,loja,filial,escola,clínica,academia,ginásio',
    leads: naming,
    hints: 'no,na,reservar,prefiro',
    parts: venueParts,
  },
  song: { names: 'música,canção,faixa', labels: '?faixa', leads: `${naming},tocar,toca,toque,ouvir,escutar` },
  album: { names: 'álbum,disco', leads: naming },
  film: { names: 'filme', labels: '?série', leads: `${naming},assistir,assistir a,assistir ao`, hints: 'ver,para' },
  event: {
    names: 'evento,nome do evento',
    labels: '?show,?concerto,?jogo,?espetáculo',
    leads: `${naming},ingresso para,bilhete para`,
    hints: 'ver,assistir,para',
    parts: 'vs,contra,festival,turnê,copa,taça,campeonato',
  },
  title: {
    names: 'título,assunto,tema',
    labels: '?resumo,tarefa,lembrete',
    leads: `${naming},a respeito de,me lembre de,me lembra de,lembra-me de,lembre-me de`,
    hints: 'sobre',
  },
  genre: {
    names: 'gênero musical,estilo',
    // "Estado civil" is here so that it is not taken for a state.
    labels: '?categoria,?modalidade,estado civil',
    hints: 'gosto de,adoro,prefiro,filme de,música,livro de,algo de',
    known: genres,
  },
  cuisine: {
    names: 'cozinha,culinária,tipo de comida,gastronomia',
    labels: '?comida',
    hints: 'comer,comida,restaurante,gosto de,prefiro,quero',
    known: cuisines,
  },
  birthDate: {
    names: 'data de nascimento,nascimento,aniversário,data de aniversário',
    labels: 'nasc,data nascimento,data nasc',
    leads: 'nasci,nasci em,nasci a,nasci no,nasci no dia,nasci dia,nascido em,nascida em,nascido a,nascida a',
    example: '3 de maio de 1990',
  },
  date: {
    names: 'data',
    labels: '?quando,prazo,?check in,?check out,?checkin,?checkout,?ida,?volta,?regresso,?entrada,?saída',
    // As leads, these do not pick the options "Só ida" and "Ida e volta" by themselves.
    leads: 'ida,volta',
    hints: 'em,no,na,para,pra',
    example: '3 de maio',
  },
  // "Dia" opens most dates, so it must not name every field for one.
  day: { names: 'dia do mês', labels: 'dia,dd' },
  month: { names: 'mês', labels: 'mm' },
  year: { names: 'ano', labels: 'aaaa,aa', hints: 'em,de,desde' },
  time: { names: 'horário,hora', hints: 'às,pelas,por volta das,antes das,depois das', example: 'nove e meia' },
  hour: { names: 'hora', labels: 'hh' },
  minute: { names: 'minuto', labels: '?mm' },
  duration: {
    names: 'duração,noites,diárias,estadia',
    labels: 'número de dias,número de semanas,número de horas,quantos dias,quanto tempo',
    hints: 'por,durante,ficar',
  },
  party: {
    names: 'pessoas,hóspedes,passageiros,viajantes,convidados,participantes,ingressos,bilhetes,passagens,lugares',
    labels: 'pax,ocupantes,visitantes',
    leads: 'mesa para,mesa pra,reserva para,reserva pra,grupo de,família de,somos,somos em,seremos,estamos em',
    hints: 'para,pra',
    trails: 'adultos,amigos',
    example: '2',
  },
  adults: { names: 'adultos', hints: 'para,pra,somos,são', trails: 'pessoas,hóspedes,passageiros', example: '2' },
  children: { names: 'crianças,filhos,miúdos', labels: 'menores' },
  infants: { names: 'bebês,crianças de colo' },
  quantity: {
    names: 'quantidade',
    labels: 'qtd,qtde,?quantos,?quantas,?número de,?nº de,?n.º de',
    hints: 'quero,queria,preciso de,comprar,levar,adicionar',
    trails: 'unidades,peças,itens,exemplares,desses,destes',
    example: '2',
  },
  rating: {
    names: 'avaliação,nota,estrelas,classificação,pontuação',
    labels: '?nota',
    leads: 'dou,dou nota',
  },
  age: { names: 'idade', labels: 'quantos anos', trails: 'anos,anos de idade', example: '34' },
  amount: {
    names: 'valor,preço,montante,quantia,orçamento,custo,total,doação,donativo,salário,renda,rendimento',
    labels: '?quanto,?taxa,?gorjeta,$,€',
    hints: 'enviar,transferir,pagar,doar,gastar,de',
    example: '50',
  },
  message: {
    names: 'mensagem,comentário,observações,descrição,instruções,pedidos especiais',
    labels: 'obs,?dúvida,?pergunta,?detalhes,?sugestão,como podemos ajudar,notas da encomenda,notas do pedido',
    // "É" after a long text's name is not heard as a link, since it folds to the filler "e".
    leads: 'mensagem é,comentário é,observação é,descrição é,diga que,diz que,avise que,avisa que',
    example: 'aguardo uma resposta',
  },
  search: {
    names: 'pesquisa,busca,palavra-chave',
    labels: 'pesquisar,buscar,?procurar,?procura',
    leads: 'pesquisar por,buscar por',
  },
  newsletter: {
    names: 'newsletter,boletim,boletim informativo,novidades,promoções,ofertas,marketing,publicidade',
    labels: 'subscrever,?comunicações,?notícias',
  },
  terms: {
    names:
      'termos,termos e condições,termos de uso,termos de serviço,termos de utilização,política de privacidade,condições,regulamento',
    labels: '?aceito,?concordo,?consentimento',
  },
};
