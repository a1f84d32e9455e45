import { conjugated } from './lexicon/word-forms.js';
import type { Thesaurus } from '../thesaurus.js';

/** Stems keep a verb's endings, so a verb marked with `*` is given all its common forms. */
const withForms = (groups: string): string => groups.replace(/\*(\p{L}+)/gu, (_, verb: string) => conjugated(verb));

const alike = `*comprar *encomendar adquirir pedido,*pagar pagamento quitar,*custar preço valor tarifa taxa,dinheiro grana fundos saldo,*gastar despesa
salário ordenado vencimento renda rendimento,fatura boleto extrato recibo,dívida devendo,empréstimo financiamento,reembolso estorno devolução *devolver
desconto cupom cupão promoção oferta,barato econômico,*adicionar *acrescentar *colocar incluir inserir põe ponha
*remover *apagar *eliminar *tirar *limpar *deletar excluir exclua,*cancelar *anular *desistir cancelamento,*mudar *alterar *trocar *modificar *editar *atualizar
*iniciar *começar *ativar,*parar *pausar *interromper *encerrar *desativar,*continuar *retomar prosseguir,*terminar *acabar *finalizar concluir
*criar fazer faz faça *gerar,*receber obter,*enviar *mandar *transferir *encaminhar,*procurar *buscar *pesquisar *encontrar *achar *localizar,*perder *sumir
*roubar furto fraude,*guardar *salvar *gravar,*mostrar *exibir ver veja *consultar,dizer diz diga *falar *contar,*repetir repita novamente outra-vez de-novo
*explicar significado significa,*lembrar lembrete,*recomendar sugerir sugestão dica,*ajudar suporte apoio assistência,*verificar conferir *checar *confirmar
*avisar *notificar *informar alerta,*reservar *agendar *marcar marcação agendamento,*cadastrar *registar *registrar inscrever inscrição
*permitir *aceitar *aprovar *autorizar,*recusar *rejeitar *negar,bloquear bloqueie *congelar *suspender,*consertar *reparar *arranjar,quebrado avariado estragado defeito
problema erro falha,*escolher *selecionar,*aumentar subir sobe,diminuir diminui diminua reduzir *baixar *abaixar,rápido depressa,lento devagar,grande enorme,pequeno mini
máximo limite,mínimo menor,bom boa ótimo excelente,ruim mau péssimo,próximo próxima seguinte,último última anterior recente,agora atual,*faltar *restar *sobrar
perto próximo-de,quanto quantos quantas quantidade total,quanto-tempo duração *demorar,quando que-horas data,onde cadê localização,motivo razão por-que
estado situação status andamento,*chegar chegada,sair *partir saída,*expirar *vencer validade,*precisar necessário,*usar *utilizar,*gostar *adorar favorito
sim claro certo,olá oi bom-dia,tchau adeus até-logo,obrigado obrigada valeu,nome *chamar,trabalho emprego,empresa firma companhia,reunião compromisso consulta
agenda calendário,férias folga,arquivo ficheiro documento,*escrever *digitar *anotar,mensagem sms recado,*telefonar chamada ligação,telefone celular telemóvel
senha palavra-passe pin,configurações definições preferências,foto fotografia imagem,música canção faixa,filme vídeo,*tocar ouvir *escutar reproduzir
carro automóvel veículo viatura,gasolina combustível,ônibus autocarro,trem comboio,rota caminho trajeto percurso,viagem *viajar,voo avião,mala bagagem
hotel pousada alojamento hospedagem,*alugar *arrendar aluguel aluguer,casa apartamento,luz lâmpada,geladeira frigorífico,*comer comida refeição prato
*entregar envio frete portes,carrinho cesto sacola,médico doutor,remédio medicamento,criança filho miúdo,avaliação nota opinião,resultado resposta,histórico registro registo
usuário utilizador,endereço morada,tela ecrã,bilhete ingresso passagem`;

const related = `um dois duas três quatro cinco seis sete oito nove dez onze doze quinze vinte trinta quarenta cinquenta cem mil milhão 0
segunda terça quarta quinta sexta sábado domingo hoje amanhã ontem,janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro
segundo minuto hora,dia semana mês ano,manhã tarde noite,mãe pai irmã irmão esposa marido filho filha amigo tia tio avó família
vermelho azul verde amarelo preto branco rosa roxo cor,cão cachorro gato pássaro animal,camisa calça vestido sapato casaco roupa
inglês espanhol francês alemão italiano chinês japonês português idioma língua,brasil portugal angola moçambique espanha frança itália alemanha argentina país
lisboa porto rio paulo brasília londres paris cidade,real reais euro dólar libra moeda,metro quilômetro grama quilo litro colher xícara chávena
chuva neve sol vento previsão clima,almoço jantar lanche sobremesa,leite ovo manteiga queijo açúcar farinha sal pão arroz feijão frango carne peixe pizza sopa bolo
café chá suco sumo água cerveja vinho bebida,cozinha quarto sala banheiro garagem,banco conta poupança depósito,cartão crédito débito pix multibanco`;

export const thesaurus: Thesaurus = {
  alike: withForms(alike),
  related,
  opposites: `ligar desligar,liga desliga,ligue desligue,abrir fechar,abre fecha,abra feche,iniciar parar,adicionar remover,mostrar esconder,mostrar ocultar
aumentar diminuir,permitir recusar,bloquear desbloquear,próximo último,rápido lento,grande pequeno,máximo mínimo,comprar vender,reservar cancelar,entrar sair`,
  light: `o a os as um uma de do da dos das em no na ao para pra por favor eu me meu minha meus minhas você pode podes poderia é são está que isso isto
quero queria gostaria gostava preciso saber hum`,
  openings: `qual é o,qual é a,como faço para,como é que eu,pode me dizer,quantos há em,onde fica o,quem é o,preciso saber,tem algum,quanto custa um,quando é o,
me mostra um,eu quero,quais são os,por que o,ir para o,abrir o,o meu nome é,o sobrenome é,o meu telefone é 0,o meu email é arroba ponto com,
o meu endereço é rua 0,a minha morada é rua 0,mude a cidade para,o código postal é 0,preencha o campo com`,
  inquiries:
    'já foi,eu já,foi,foram,por que,porque,quem,quando foi,o que acontece,o que aconteceria,e se,será que devo,devo',
  questions:
    'o que,onde,cadê,quando,qual,quais,quanto,quanta,quantos,quantas,como está,mostra,mostre,me diz,diga-me,verifique',
  appeals:
    'não consigo,não consegui,não posso,não encontro,não acho,não funciona,ou não,não sei,não lembro,não me lembro,não me deixe esquecer',
};
