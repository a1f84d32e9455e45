/** Everyday words for what options and labels often say, in Brazil and in Portugal. */
export const synonyms: string[] = `masculino,homem,rapaz,menino
feminino,mulher,rapariga,menina
sr,senhor
sra,senhora,dona
dr,doutor
dra,doutora
prefiro não dizer,prefiro não informar,prefiro não responder,não informar
estados unidos,estados unidos da américa,eua
reino unido,inglaterra,grã-bretanha,escócia
países baixos,holanda
tchéquia,chéquia,república tcheca,república checa
barato,econômico,em conta,baixo custo
caro,luxo,luxuoso,sofisticado
pequeno,pequena,p
médio,média,m
grande,g
extra grande,gg,xl
normal,padrão,standard,comum,básico,convencional
expresso,expressa,rápido,urgente
econômica,turística
executiva,business
só ida,somente ida,apenas ida,só de ida
ida e volta,ida e regresso
direto,direta,sem escalas,sem paradas,sem paragens
retirada,retirar,levantamento,levantar,buscar,recolha
entrega,entregar,envio,frete,portes
tv,televisão,televisor
show,concerto
esporte,desporto
wifi,wi-fi,internet
ar condicionado,climatização
animal,pet,animal de estimação,cachorro,cão,gato
criança,infantil,miúdo
vegetariano,sem carne
ao ar livre,exterior,esplanada,área externa,lá fora
interior,área interna,lá dentro
estacionamento,garagem,vaga
café da manhã,pequeno-almoço
fumante,fumador
bagagem,mala
cadeira de rodas,acessível,acessibilidade
presente,prenda
grátis,gratuito,gratuita,de graça,sem custo
quarto,dormitório
banheiro,casa de banho,wc
casal,duplo
individual,single
comprar,compra,venda
alugar,aluguel,aluguer,arrendar,arrendamento,locação
telefone,ligação,chamada,telefonema
celular,telemóvel
sms,mensagem de texto
whatsapp,zap
email,e-mail,correio eletrônico
cartão de crédito,crédito
cartão de débito,débito
boleto,boleto bancário
multibanco,referência multibanco
transferência,transferência bancária
dinheiro,numerário,espécie
conta corrente,conta à ordem
mensal,mensalmente,por mês,todo mês,todos os meses
semanal,semanalmente,por semana,toda semana,todas as semanas
diário,diariamente,por dia,todo dia,todos os dias
anual,anualmente,por ano,todo ano,todos os anos
única,único,uma vez,pontual
iniciante,principiante
intermediário,intermédio
academia,ginásio
ônibus,autocarro
trem,comboio
carro,automóvel,viatura
suco,sumo
cinza,cinzento
marrom,castanho
preto,preta
branco,branca
vermelho,vermelha,encarnado
amarelo,amarela
casa,residencial,residência
trabalho,comercial,escritório
pessoa física,particular
pessoa jurídica,pessoa coletiva
clínico geral,clínica geral,médico de família
dermatologista,dermatologia
oftalmologista,oftalmologia
cardiologista,cardiologia
ginecologista,ginecologia
pediatra,pediatria
dúvida,pergunta,questão
reclamação,queixa,reclamar
início,página inicial,home,página principal
carrinho,cesto,sacola,carrinho de compras
entrar,login,iniciar sessão,fazer login
sair,logout,terminar sessão
cadastro,cadastrar,cadastre-se,registo,registar,registro,criar conta
contato,contacto,fale conosco,fale connosco,contacte-nos
sobre,sobre nós,quem somos
preços,planos,preçário,tarifas
pedidos,encomendas
ajuda,suporte,apoio,atendimento
perguntas frequentes,faq
salvar,guardar,gravar
excluir,eliminar,apagar
baixar,descarregar,download
configurações,definições,preferências,ajustes`.split('\n');
