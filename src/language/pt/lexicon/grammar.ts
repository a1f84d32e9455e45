import type { CommandWords, Grammar, OtherGrammar } from '../../lexicon.js';
import { orders } from './word-forms.js';

// "É" folds to "e", so that word is both a link and an "and". "No" is "em o" and "nº", and never a negator.
// "São" by itself is in no list, since so many places start with it.

const put = `${orders('colocar botar meter escrever digitar preencher usar indicar informar anotar')},pôr em,põe,ponha,inserir,insere,insira,introduzir,introduza`;
const change = `${orders('mudar alterar trocar corrigir atualizar editar')},substituir,substitui,substitua`;
const set = `${put},${change},${orders('definir')}`;
const pick = orders('escolher selecionar');
const tick = `${orders('marcar assinalar ativar habilitar adicionar acrescentar aceitar assinar subscrever')},${pick},incluir,inclui,inclua,aceito,concordo,concordo com,concordar com,estou de acordo com,autorizo`;
const wanting = `quero,queria,gostaria,gostaria de,gostava de,preciso,preciso de,precisava de,prefiro,preferia,desejo,pretendo,vou querer`;
const weWant = 'queremos,queríamos,gostaríamos,gostávamos,precisamos,preferimos';
const couldYou = 'pode,podes,podia,podias,poderia,poderias,consegue,consegues,você pode,você poderia,dá para,dá pra';
const please = 'por favor,por gentileza,se faz favor,faz favor,se faz o favor';
const thanks = 'obrigado,obrigada,muito obrigado,muito obrigada,valeu';
const hesitations = 'hum,hmm,ahn,hã,ah,eh,oh';
const mine = 'meu,minha,meus,minhas,nosso,nossa,nossos,nossas';
const inThe = 'em,no,na,nos,nas';
const ofThe = 'de,do,da,dos,das';

export const grammar: Grammar & Partial<OtherGrammar> = {
  links: `é,são os,são as,são estas,era,será,seria,vai ser,deve ser,tem de ser,tem que ser,pode ser,fica,passa a ser,igual a,para,pra,como,com,de,por,${put},${pick},
diz,a dizer,dizendo,é que,é o seguinte,chama-se,se chama,chamado,chamada,${hesitations},por favor,agora,na verdade,quero,queria,prefiro`,
  weakLinks: 'para,pra,como,com,de,por,agora,por favor,quero,queria,prefiro',
  setters: `${set},${orders('passar deixar marcar')}`,
  spelled: 'soletrando,soletrado,soletra-se,escreve-se,se escreve,que se escreve,que é,ou seja,isto é',
  linksBack: `como,como o,como a,como meu,como minha,como o meu,como a minha,no,na,em,no meu,na minha,no campo,no campo de,no campo do,no campo da,
para o,para a,para o campo`,
  pointers: `${mine},o,a,os,as,seu,sua,no,na,campo,campo de,campo do,campo da,com,e,${set}`,
  controls: 'campo,caixa,caixa de seleção,caixinha,opção,botão',
  articles: 'o,a,os,as',
  subjects: 'eu,tu,você,a gente',
  determiners: `o,a,os,as,um,uma,uns,umas,${mine},o meu,a minha,seu,sua,este,esta,esse,essa,algum,alguma,cerca de`,
  glue: `e,depois,também,mais,mas,ou,então,o,a,os,as,um,uma,${mine},seu,sua,para,pra,pro,${inThe},${ofThe},ao,aos,com,por,pelo,pela,como,até,desde,
perto de,eu,${set},${pick},${hesitations},ok,por favor,agora,talvez,de preferência,campo`,
  fillers: `${hesitations},bom,bem,então,olha,olhe,ora,pronto,pois,tipo,ok,okay,tá,tá bom,está bem,certo,beleza,oi,olá,ei,bom dia,boa tarde,boa noite,
${please},agora,só,e,aí,depois,também,sim,claro,ótimo,${thanks},na verdade,afinal,eu,${couldYou},posso,quero,queria,gostaria de,gostava de,preciso,preciso de,
quero que,queria que,vamos,vamos lá,favor`,
  carriers: `sou,é,é o,é a,seria,será,vai ser,pode ser,deve ser,fica,${put},${pick},que tal,${wanting},fico com,vou de,acho que,acho que é,talvez,
a resposta é,muda para,mude para,muda pra,troca para,troque para,troca por,altere para,não`,
  closers: `${please},${thanks},para mim,pra mim,para nós,agora,então,também,acho eu,eu acho,se possível,se puder,ok,tá,tá bom,tá bem,está bom,está bem,
está ótimo,serve,seria ótimo,seria bom,pode ser,é isso,só isso,é tudo,aí,aqui,lá,né,mesmo,viu`,
  // The last few start a part of an address, so that "CEP" is not taken for a town by its capitals.
  requests: `${wanting},${weWant},${couldYou},posso,podemos,vou,vamos,tenho,temos,sou,somos,estou,estamos,moro,vivo,nasci,aceito,concordo,não quero,não preciso,
por favor,procuro,${orders('procurar buscar reservar agendar')},me ajuda,ajude-me,que tal,é possível,seria possível,tem como,tem de ser,tem que ser,que tenha,
estava pensando,estava a pensar,obrigado,obrigada,cep,bairro,complemento`,
  wishes: `${wanting},${weWant},${couldYou},posso,podemos,vou,vamos,sou,somos,moro,vivo,procuro,procurando,à procura,de preferência,${please},que tal,tem como,
interesse,interessado,interessada,tem de,tem que,${put},${orders('procurar buscar reservar agendar adicionar mandar enviar entregar')}`,
  narration: `era,eram,foi,foram,fui,fomos,estava,estavam,esteve,estive,tinha,tinham,teve,tive,fez,fiz,vi,viu,disse,falou,contou,comprei,comprou,
custava,custou,ontem,antigamente,ele,ela,eles,elas,dele,dela`,
  inquiries: `qual,quais,o que,que horas,a que horas,quando,onde,aonde,quem,por que,porquê,quanto,quanta,quantos,quantas,como é,como está,como faço,como funciona,como posso,
será que,sabe se,sabes se,você sabe,vocês têm,vocês aceitam,vocês fazem,saber se,me diz se,diga-me se,cadê,é verdade que`,
  asides: `até logo,até amanhã,até mais,até já,até breve,até segunda,até à próxima,fui,fomos,estive,estivemos,eu estava,eu vi,eu tinha,ontem,
meu irmão,minha irmã,minha mãe,meu pai,meu tio,minha tia,meu vizinho,minha vizinha,meu primo,minha prima,minha avó,meu avô,deixa eu ver,deixa eu pensar,deixa ver,
deixa-me ver,deixa-me pensar,deixe-me ver,deixe-me pensar,a propósito,ele disse,ela disse,ele foi,ela foi,ele é,ela é,tenha um bom,tenha uma boa,que dia,
um segundo,um minuto,um momento,um instante,um pouquinho,um bocadinho,se calhar,sei lá,só um,espera aí,espera um,espere um,peraí,bom dia,boa tarde,boa noite,bom fim de semana,feliz aniversário,parabéns,
tudo bem,alô,está me ouvindo,tá me ouvindo,está a ouvir,dar uma volta,minha mulher está,minha mulher disse,esqueci,não sei,não tenho certeza,não tenho a certeza,não lembro,não me lembro`,
  infinitives: 'gostaria de,gostava de,tenho de,temos de,tem de,acabei de,antes de,a fim de',
  corrections: `desculpa,desculpe,perdão,não desculpa,não desculpe,não perdão,não espera,não espere,espera,não não,quer dizer,quero dizer,quis dizer,digo,aliás,
ou melhor,melhor dizendo,na verdade,não na verdade,afinal,pensando bem,pensando melhor,correção,corrigindo,errei,me enganei,enganei-me,ops,opa`,
  change,
  clear: `${orders('limpar apagar remover eliminar esvaziar deletar tirar retirar')},excluir,exclui,exclua`,
  itself: 'isso,isto,este campo,esse campo,o campo,campo,esta caixa,a caixa,tudo isso',
  objects: 'me,lhe,isso,isto',
  tick: `${tick},sim para`,
  // "Não" is also the answer "no", which a verb after it would outweigh.
  untick: `${orders('desmarcar desativar desabilitar desligar desselecionar')},${tick.replace(/[^,]+/g, 'não $&,não quero $&')}`,
  negators: `não,nunca,sem,nem,nenhum,nenhuma,nada de,exceto,menos,${orders('tirar retirar remover cancelar')},dispenso,recuso,discordo,odeio,detesto,
em vez de,ao invés de,no lugar de,esquece,esqueça,alergia a,alérgico a,alérgica a`,
  exclusions: 'e não,mas não,não é,em vez de,em vez do,em vez da,ao invés de,no lugar de,exceto,tudo menos',
  concessions: `não me importo,não me importo de,não faz mal,sem problema,sem problemas,não tem problema,não há problema,não esqueça,não esquece,não se esqueça,
por que não,não só,pelo menos,mais ou menos`,
  contrasts:
    'mas,porém,só,apenas,somente,contudo,embora,com,e sim,e também,e quero,e um,e uma,e meu,e minha,e o meu,e a minha,prefiro',
  dismissals:
    'não,desmarcado,desmarcada,desligado,desativado,não precisa,não é preciso,não é necessário,não obrigado,não obrigada,dispenso',
  yes: `sim,claro,claro que sim,com certeza,certamente,certo,correto,exato,isso mesmo,é isso,verdadeiro,ok,okay,tá bom,está bem,pode ser,pode sim,pode enviar,pode mandar,pode clicar,quero sim,
aceito,concordo,confirmo,confirmar,confirma,confirmado,positivo,força,aham,uhum,beleza`,
  no: `não,negativo,falso,nunca,nem pensar,de jeito nenhum,de modo nenhum,claro que não,acho que não,melhor não,agora não,ainda não,não quero,não tenho,não sou,não aceito,
nenhum,nenhuma,nada,não se aplica,com certeza não,de forma alguma,de maneira nenhuma,de jeito algum,óbvio que não`,
  and: 'e,&,depois,e depois,também,e também,em seguida,e em seguida,a seguir,e a seguir',
  or: 'ou,/',
  all: 'ambos,ambas,todos,todas,tudo,os dois,as duas',
  only: 'só,apenas,somente',
  single: 'um,uma,um único,uma única',
  joiners: `${ofThe},e,&,d,del,di,la,van,von,vs,contra`,
  particles: `${ofThe},d,del,di,van,von`,
  plainNames: 'dias,graça,bela,sá,vera',
  secondNames:
    'maria,paula,clara,luísa,luiza,carolina,beatriz,cristina,eduarda,fernanda,júlia,rita,sofia,helena,isabel,josé,joão,paulo,pedro,carlos,luís,luiz,miguel,henrique,eduardo,felipe,filipe,gabriel,antônio,manuel,vítor',
  labelFiller: `número,tipo,digite,informe,insira,introduza,indique,escreva,selecione,escolha,favor,obrigatório,opcional,facultativo,campo,valor,permitido,
disponível,incluído,incluir,inclui,necessário,preferido,preferida,desejado,desejada,pretendido,pretendida,nome,código,informações,dados,detalhes,receber,txt`,
  examples: 'ex,p. ex.,exemplo,por exemplo',
  spokenMarks: 'vírgula,ponto final,ponto de interrogação,ponto de exclamação,dois pontos,nova linha,novo parágrafo',
  streetTypes: '',
  weakStreetTypes: '',
  streetOpeners:
    'rua,r,avenida,av,alameda,travessa,tv,praça,praceta,largo,estrada,rodovia,beco,viela,calçada,ladeira,caminho,quadra,urbanização,rotunda',
  houseWords: 'número,nº,n.º,n,no número,porta',
  compass: 'norte,sul,leste,oeste',
  evening: 'noite,tarde,jantar',
};

export const commands: CommandWords = {
  goTo: [
    ...['ir', 'vai', 'vai lá', 'vá', 'vamos', 'voltar', 'volta', 'volte', 'navegar', 'navegue'].flatMap((verb) =>
      ['para', 'pra', 'pro', 'a', 'ao', 'aos', 'às', 'até', 'em', 'no', 'na'].map((to) => `${verb} ${to}`),
    ),
    `me leva para,me leva pra,me leve para,leva-me a,leva-me para,leve-me a,leve-me para,entrar em,entrar no,entrar na,entra em,entra no,entra na,
${orders('abrir mostrar acessar visitar')},aceder a,aceder ao,me mostra,me mostre,mostra-me,mostre-me,ver`,
  ]
    .flatMap((verbs) => verbs.split(','))
    // The word for the page stands before its name, so it is part of the verb here.
    .flatMap((verb) => [verb, `${verb} a página`, `${verb} a página de`, `${verb} página de`])
    .join(),
  pages: 'página,seção,secção,link,tela,ecrã,aba,separador,botão,menu,ícone,campo,caixa,janela',
  proceed: `${orders('enviar mandar submeter continuar avançar clicar apagar pagar')},pode,pode enviar,pode mandar,pode continuar,pode ir,
enviar o formulário,tenho certeza,tenho a certeza,prosseguir,prossiga`,
  cancel: `${orders('cancelar')},esquece,esqueça,deixa,deixa pra lá,deixa para lá,deixa estar,parar,pare,nenhum,nenhuma,nenhum deles,nenhuma delas`,
};
