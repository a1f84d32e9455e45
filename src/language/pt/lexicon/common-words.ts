import { conjugated, orders } from './word-forms.js';

export const plain = `o a os as um uma uns umas este esta estes estas esse essa esses essas aquele aquela aqueles aquelas isto isso aquilo
algum alguma alguns algumas cada todo toda todos todas tudo ambos ambas nenhum nenhuma outro outra outros outras mesmo mesma tal qualquer
eu me mim comigo meu minha meus minhas nós conosco connosco nosso nossa nossos nossas tu te ti teu tua teus tuas você vocês se si seu sua seus suas
ele ela eles elas lhe lhes lo la dele dela deles delas gente alguém ninguém algo nada coisa aqui aí ali lá cá
de do da dos das dum duma deste desta desse dessa disso disto em no na nas num numa neste nesta nesse nessa nisso ao aos por pelo pela pelos pelas
para pra pro pras pros com sem sobre sob entre até desde após antes depois durante perto cerca através contra
e ou mas nem que porque pois porém então logo embora enquanto como caso também contudo portanto
qual quais quem quando onde aonde quanto quanta quantos quantas cadê
sou és somos era eram foi foram fui será serão seria seriam ser seja sejam sendo sido estou estás estamos estão estava estavam estar esteja tô tá
tenho tens tem temos tinha ter tenha há havia vou vais vai vamos vão ir vá fica ficam fico ficar faz faço fazer faça
posso pode podes podemos podem podia podias poderia poderias puder devo deve deveria consigo consegue consegues
quero quer queres queremos queria queríamos querer gostaria gostava gostaríamos gostávamos gosto preciso precisa precisamos precisava prefiro preferia
preferimos desejo deseja pretendo acho sei sabe saber digo diz diga dizer aceito concordo autorizo li
sim não ok okay claro certo favor gentileza obrigado obrigada valeu oi olá alô ei tchau adeus desculpa desculpe perdão hum hmm ahn hã ah eh oh ops opa ué
né olha olhe ora pronto beleza bom bem ótimo legal fixe perfeito
só apenas somente muito muita muitos muitas mais menos pouco bastante tão tanto talvez calhar pouquinho bocado bocadinho quase assim aliás afinal verdade realmente exatamente provavelmente
novamente já ainda agora sempre nunca vez possível põe ponha insira insere inserir
${orders('colocar botar escrever digitar preencher usar mudar alterar trocar corrigir atualizar escolher selecionar definir deixar', ' ')}
${orders('modificar editar', ' ')} substituir substitui substitua
errado errada correto correta incorreto incorreta certa válido válida inválido inválida vazio vazia obrigatório obrigatória opcional mal erro
espera espere peraí pera aguarda aguarde calma momento momentinho instante ver vejamos pensar`;

const verbs = `abaixar abrir acabar aceitar achar acompanhar acontecer acordar acreditar adicionar adorar agendar agradecer aguardar ajudar almoçar alugar
amar andar anotar apagar aparecer apertar aprender apresentar aproveitar arrumar assinar assistir atender atrasar aumentar avisar baixar bater beber
brincar buscar calar cancelar cansar cantar carregar casar chamar chegar chorar chover clicar cobrar colocar combinar começar comer comprar confirmar
conhecer consertar contar continuar conversar convidar correr cortar cozinhar crescer criar cuidar custar dançar decidir deixar demorar depender
descansar descer desligar desmarcar dever devolver dirigir discutir dividir doar dormir durar encontrar enganar ensinar entender entrar entregar enviar errar
escolher esconder escrever escutar esperar esquecer estudar evitar existir explicar falar faltar fechar ficar fumar funcionar ganhar gastar gostar
gritar guardar imaginar importar imprimir indicar informar iniciar insistir interessar jantar jogar juntar lavar lembrar levantar levar ligar limpar
mandar marcar melhorar mexer morar morrer mostrar mudar nadar nascer ocupar odiar oferecer olhar pagar parar parecer partir passar passear pegar pensar
perceber perder perguntar permitir pesar pesquisar pintar precisar preocupar preparar procurar prometer provar pular quebrar receber reclamar recomendar
regressar remover reparar repetir reservar resolver responder retirar retornar rolar saltar salvar sentar sentir servir sobrar sofrer sonhar subir telefonar
tentar terminar testar tirar tocar tomar trabalhar transferir tratar treinar trocar usar valer vender verificar vestir viajar virar visitar viver voar voltar`;

export const everyday = `${conjugated(verbs)}
são dar dou dá dão dei deu dado ver vejo vê veem vi viu visto veja vir venho vem veio vim venha ler leio lê leia leu ouvir ouço ouve ouvi ouviu sair saio sai saiu
saí pedir peço pede pedi pediu pôr pus pôs trazer trago traz trouxe fiz fez feito fazem disse dito dizem tive teve tinham estive esteve fomos fosse pude quis
soube sabia cair caiu rir seguir sigo segue siga sinto durmo perco subo sobe dói houve indo saindo saímos saída partida regresso retorno vindo vendo lendo dando tendo aberto escrito morto pago
zero dois duas três quatro cinco seis sete oito nove dez onze doze treze catorze quatorze quinze dezesseis dezasseis dezessete dezassete dezoito dezenove
dezanove vinte trinta quarenta cinquenta sessenta setenta oitenta noventa cem cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos
oitocentos novecentos mil milhão meio meia metade dobro dúzia primeiro segundo segunda terceiro quarto quarta quinto quinta sexto sexta último última
terça feira sábado domingo janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro hoje ontem amanhã anteontem cedo tarde
manhã noite madrugada dia semana mês ano hora minuto momento instante tempo data horário prazo época feriado férias verão inverno outono primavera fim início
próximo próxima seguinte anterior atual futuro presente breve frente trás atrás cima baixo acima abaixo dentro fora longe lado direita esquerda direito
esquerdo norte sul leste oeste centro topo fundo final junto devagar depressa
pessoa homem mulher criança adulto bebê menino menina rapaz moça garoto garota miúdo senhor senhora pai mãe filho filha irmão irmã avô neto neta tio tia primo prima
marido esposa esposo namorado família amigo amiga vizinho vizinha colega chefe cliente aluno aluna professor professora médico doutor enfermeiro advogado
engenheiro gerente diretor motorista estudante funcionário dono hóspede passageiro usuário utilizador equipe equipa time grupo pessoal povo cara galera malta deus
casa apartamento prédio porta janela parede chão teto sala cozinha banheiro banho cama mesa cadeira sofá armário geladeira frigorífico fogão forno luz chave
jardim quintal garagem piscina varanda escada elevador portão portaria porteiro campainha rua avenida estrada praça bairro cidade vila país estado região mundo terra
lugar local endereço morada número nome sobrenome apelido idade sexo telefone celular telemóvel email mail arroba ponto vírgula traço hífen barra letra código cep postal
senha conta cartão dinheiro real reais euro dólar centavo cêntimo preço valor custo taxa desconto oferta cupom fatura recibo boleto crédito débito banco imposto salário
loja mercado supermercado farmácia padaria restaurante bar café hotel hospital escola faculdade igreja parque praia cinema teatro museu escritório empresa
negócio emprego cargo reunião projeto serviço produto pedido encomenda carrinho pacote caixa sacola item peça modelo tamanho cor peso altura tipo forma jeito maneira
carro ônibus autocarro trem comboio metrô avião voo barco bicicleta moto táxi trânsito gasolina aeroporto bilhete ingresso mala bagagem ida classe assento escala
comida bebida água leite suco sumo chá vinho cerveja pão queijo manteiga ovo carne frango peixe arroz feijão batata tomate cebola alho salada sopa fruta maçã
banana laranja limão bolo doce açúcar sal azeite chocolate pizza lanche prato copo garrafa fome sede receita sabor presunto cogumelo azeitona
cabeça olho boca nariz orelha cabelo mão braço perna pé dente coração corpo costas barriga saúde dor febre gripe doença remédio consulta exame sono vida morte
roupa camisa camiseta calça saia casaco sapato tênis chapéu bolsa óculos relógio cachorro cão gato cavalo pássaro animal árvore flor planta sol lua céu mar rio
chuva vento neve nuvem calor frio fogo ar pedra campo clima
livro jornal revista notícia história filme música foto imagem vídeo novela série programa festa futebol bola arte aula curso prova papel caneta carta
texto palavra frase linha parágrafo página site link botão menu tela ecrã computador internet rede sistema arquivo ficheiro documento formulário lista opção
cadastro registo perfil contato contacto assunto título comentário nota dúvida resposta problema erro ideia motivo razão exemplo parte resto total
certeza sorte azar medo raiva amor saudade pena culpa vontade paciência barulho silêncio segredo mentira piada graça paz guerra lei governo política regra termo plano
boa mau má mal ruim melhor pior grande pequeno pequena maior menor alto alta baixa longo longa curto curta largo novo nova velho velha jovem antigo antiga bonito bonita
lindo linda feio feia caro barato barata rico pobre fácil difícil simples rápido lento forte fraco leve quente cheio cheia vazio vazia limpo sujo seco livre grátis
feliz triste contente nervoso calmo tranquilo doente sozinho sozinha louco chato chata estranho engraçado interessante importante urgente necessário especial normal
comum diferente igual correto errado falso verdadeiro completo inteiro único própria próprio público privado seguro geral principal ideal excelente péssimo ótima
maravilhoso médio média duplo solteiro escuro preto preta branco branca vermelho azul verde amarelo rosa cinza roxo marrom castanho masculino feminino
português inglês espanhol francês brasileiro quilo grama litro metro quilômetro demais nossa puxa poxa caramba uau bacana giro tranquila entendi parabéns`;
