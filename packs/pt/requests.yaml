# Model-written and not reviewed by a native speaker. The English pack explains the keys.

orders: [
  onde está a minha encomenda, cadê meu pedido, quero o código de rastreio, a minha compra ainda não chegou,
  diz que foi entregue mas não recebi, quanto custa o frete, qual é o valor dos portes, qual o prazo de entrega,
  enviam para o estrangeiro, preciso reagendar a entrega, posso levantar na loja, mudar o endereço de entrega,
  quero cancelar o pedido, como faço uma encomenda, faltou um item na caixa, recebi o produto errado,
  o artigo chegou danificado, quero devolver um produto, quero o meu dinheiro de volta, quando recebo o reembolso,
  posso trocar por outro tamanho, tem em estoque, há noutras cores, quais são as medidas, que modelo recomendam,
  quanto custa, tem garantia, vendem peças de reposição, meu cupom de desconto não funciona, há alguma promoção,
  quantos pontos tenho, onde encontro o manual,
]

company: [
  qual é o horário de funcionamento, abrem nos feriados, onde fica a loja mais próxima, tem estacionamento,
  há acesso para cadeira de rodas, posso levar o meu cão, qual é o vosso telefone, podem me ligar,
  como envio o meu currículo, quero fazer uma reclamação, onde está o livro de reclamações,
  qual é a política de privacidade, quero propor uma parceria, vocês têm aplicativo,
]

accounts: [
  esqueci minha senha, esqueci-me da palavra-passe, não consigo iniciar sessão, a minha conta está bloqueada,
  como faço o cadastro, quero excluir minha conta, alterar o meu email, atualizar o número de telemóvel,
  mudei de morada, não recebi o código de verificação, que documentos aceitam, invadiram a minha conta,
  recebi um email suspeito, não quero receber mais publicidade, posso adicionar outro utilizador,
]

billing: [
  quais são as formas de pagamento, aceitam pix, posso pagar por MB Way, preciso da referência multibanco,
  dá pra parcelar sem juros, o pagamento foi recusado, fui cobrado duas vezes, não reconheço esta cobrança,
  preciso da nota fiscal, quero fatura com contribuinte, segunda via do boleto, quando vence a fatura,
  por que a conta veio tão alta, quero negociar a minha dívida, ativar o débito direto, cancelar a subscrição,
  mudar para um plano mais barato, quando acaba a fidelização, o estorno não apareceu,
]

banking: [
  qual é o meu saldo, preciso de um extrato, como faço uma transferência, a transferência não caiu,
  mandei dinheiro para a conta errada, qual é o meu IBAN, como deposito um cheque, perdi o meu cartão,
  clonaram meu cartão, quero bloquear o cartão, o cartão novo não chegou, como ativo o cartão, esqueci o PIN,
  o caixa eletrônico engoliu o cartão, não consegui levantar dinheiro, tem tarifa de saque, qual é a taxa de câmbio,
  posso usar o cartão no exterior, quero pedir um empréstimo, aumentar o limite de crédito,
  simular um crédito habitação, abrir uma conta poupança, como compro ações,
]

technology: [
  o app fica travando, o site está em baixo, aparece uma mensagem de erro, estou sem internet,
  o wifi está muito lento, há alguma avaria na minha zona, como reinicio o roteador, quantos dados ainda tenho,
  preciso de um chip novo, quero fazer a portabilidade, a bateria acaba depressa, o celular não liga,
  o ecrã está partido, como atualizo o software, a impressora não imprime,
]

travel: [
  quero comprar uma passagem aérea, o meu voo está atrasado, o comboio foi cancelado, posso alterar a reserva,
  como faço o check-in, qual é o limite de bagagem, a minha mala foi extraviada, preciso de visto,
  reservar um quarto de hotel, o café da manhã está incluído, quero alugar um carro, quando passa o próximo ônibus,
  como chego ao aeroporto,
]

food_and_leisure: [
  reservar mesa para hoje à noite, posso ver o cardápio, têm pratos vegetarianos na ementa, contém glúten,
  a comida chegou fria, quero pedir uma pizza, ainda há bilhetes para o concerto, que filmes estão em cartaz,
  como me inscrevo no ginásio,
]

services: [
  quero marcar uma consulta, posso remarcar o meu horário, o técnico não apareceu, preciso renovar a receita,
  o resultado do exame já saiu, estou com dor de cabeça, quero acionar o seguro, o que cobre a minha apólice,
  queria um orçamento, o carro precisa de revisão, comunicar a leitura do contador, estou sem luz,
  sinto cheiro de gás, tem um vazamento na cozinha, como renovo o passaporte, quero contestar uma multa,
  quando vence o aluguel, como faço a matrícula, quantos dias de férias tenho, um familiar faleceu,
]

small_talk: [
  que horas são, vai chover amanhã, conta uma piada, quem ganhou o jogo, qual é a capital da Austrália,
  quanto é 12 vezes 7, como se diz olá em francês, toca uma música, põe um alarme, escreve um poema,
  qual é o sentido da vida, quantos anos você tem, como te chamas, gosta de futebol, hoje estou triste,
  o meu gato está a dormir no sofá, isto é um teste,
]
