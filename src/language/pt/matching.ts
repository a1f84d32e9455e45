import type { MatchingWords } from '../matching.js';

export const matching: MatchingWords = {
  openers:
    'com licença,desculpe,será que pode,será que dá para,tem como,importa-se de,é possível,primeiro,queremos,precisamos de',
  courtesies: 'por favor,por gentileza,se faz favor,faz favor,obrigado,obrigada,muito obrigado,muito obrigada,valeu',
  closers: 'para mim,pra mim,para nós,agora,agora mesmo,já,também,se possível,se puder,ok,tá,tá bom,está bem,aí,hum',
  connectors: 'e,depois,e depois,também,e também,depois disso,em seguida,e em seguida,e a seguir,por fim,e por fim',
  small:
    'o a os as um uma meu minha meus minhas nosso nossa seu sua me eu só hum é são de do da dos das para pra pro ao este esta esse essa',
  links:
    'o a os as um uma meu minha para pra pro de do da dos das com em no na nos nas ao aos por pelo pela sobre como chamado chamada',
  negators: 'não nunca jamais sem nem nenhum nenhuma exceto',
  prohibitions: 'não,nunca,jamais,não quero,eu não quero,não precisa,não é preciso,nada de',
  doubts:
    'não sei,não sei bem,sei lá,não tenho certeza,não tenho a certeza,não lembro,não me lembro,não faço ideia,talvez,se calhar,quem sabe',
  extents: 'todo toda todos todas tudo cada apenas somente',
  opposites: `abrir fechar,abre fecha,abra feche,mostrar esconder,mostrar ocultar,mostra esconde,mostre esconda,iniciar parar,começar terminar,
ligar desligar,liga desliga,acender apagar,entrar sair,subir descer,cima baixo,próximo anterior,próxima anterior,seguinte anterior,primeiro último,
primeira última,esquerda direita,mais menos,adicionar remover,adiciona remove,adicione remova,colocar tirar,salvar excluir,guardar eliminar,
comprar vender,aceitar recusar,aceitar rejeitar,aprovar rejeitar,permitir bloquear,sim não,voltar avançar,antes depois,início fim,alto baixo,
aumentar diminuir,aumenta diminui,aumente diminua,maior menor,máximo mínimo,maximizar minimizar,tocar pausar,norte sul,leste oeste,
masculino feminino,novo antigo,desfazer refazer,acima abaixo,rápido lento,caro barato,positivo negativo,verdadeiro falso,confirmar cancelar,com sem`,
  polarPrefixes: 'des de in im i ex anti a re pre pos sub sobre hiper hipo',
  numbers: `zero um uma dois duas três quatro cinco seis sete oito nove dez onze doze treze catorze quatorze quinze dezesseis dezasseis dezessete
dezassete dezoito dezenove dezanove vinte trinta quarenta cinquenta sessenta setenta oitenta noventa cem cento duzentos duzentas trezentos trezentas
quatrocentos quinhentos seiscentos setecentos oitocentos novecentos mil milhão milhões primeiro primeira segundo segunda terceiro terceira quarto
quarta quinto quinta sexto sexta sétimo sétima oitavo oitava nono nona décimo décima vigésimo`,
  numberLinks: 'e vírgula',
  titles: 'sr sra srta dr dra prof eng dona',
  spellings: `sr senhor,sra senhora,dr doutor,dra doutora,prof professor,av avenida,jr júnior,para pra,e &,arroba @,ok okay,vs versus,
contato contacto,registro registo,seção secção,fato facto,equipe equipa,catorze quatorze`,
  countries: `US eua,US estados unidos da américa,GB inglaterra,GB grã-bretanha,GB escócia,NL holanda,AE emirados,KR coreia,CZ república tcheca,
CZ república checa,IR irã,IR irão,VN vietnã,VN vietname`,
  languages: 'zh mandarim,es castelhano,nl holandês,nl neerlandês,pl polonês,pl polaco',
  colors: 'ciano,magenta,anil,lilás,creme,marfim,cáqui,vinho,coral,salmão,lavanda,grafite,prata',
  shades: 'claro,clara,escuro,escura,vivo,pálido',
};
