# Model-written and not reviewed by a native speaker. The English pack explains the keys.

agree: [
  sim, s, ss, sim sim, simm, siim, ya, yes, aham, uhum, ok, okay, okey, oki, claro, claro que sim, com certeza,
  com toda a certeza, certamente, sem dúvida, exato, exacto, exatamente, exactamente, correto, correcto, certo,
  certinho, afirmativo, positivo, isso, isso mesmo, é isso, é isso mesmo, isso aí, é isso aí, é esse mesmo,
  é essa mesma, confirmo, confirmado, confirmar, confirma, confirme, eu confirmo, confirmo os dados, pode confirmar,
  podes confirmar, confere, concordo, de acordo, estou de acordo, aceito, eu aceito, autorizo, autorizado, aprovo,
  aprovado, pode, podes, pode sim, pode ser, pode fazer, pode seguir, pode prosseguir, pode continuar, pode avançar,
  podes avançar, pode marcar, pode agendar, pode reservar, pode mandar, prossiga, prosseguir, continue, continuar,
  avance, avança, avançar, siga, siga em frente, vá em frente, vai em frente, força, vamos lá, vamos a isso,
  vamos nessa, bora, manda ver, faça isso, faz isso, quero, quero sim, sim quero, eu quero, quero continuar,
  quero avançar, é o que eu quero, é isso que eu quero, era isso que eu queria, tenho certeza, tenho a certeza,
  sim tenho, sim sou, sim estou, sim está, está sim, é sim, está certo, tá certo, está correto, tá correto, tudo certo,
  está tudo certo, tá tudo certo, tudo correto, está tudo correto, os dados estão corretos, agora sim, tá, tá bom,
  tá bem, está bom, está bem, tudo bem, tudo ok, muito bem, ótimo, óptimo, está ótimo, tá ótimo, perfeito,
  está perfeito, excelente, maravilha, beleza, blz, combinado, fechado, por mim tudo bem, por mim pode ser,
  por mim sim, parece-me bem, assim está bom, seria ótimo, sem problema, sem problemas,
]

refuse: [
  não, n, ñ, nn, naum, não não, nop, nope, negativo, nunca, jamais, nada, não obrigado, não obrigada, não valeu,
  obrigado mas não, obrigada mas não, agora não, ainda não, hoje não, por enquanto não, para já não, no momento não,
  de momento não, desta vez não, claro que não, de jeito nenhum, de maneira nenhuma, de forma alguma, nem pensar,
  acho que não, melhor não, é melhor não, prefiro não, prefiro que não, não quero, eu não quero, não quero não,
  não quero isso, quero não, não precisa, precisa não, não preciso, não é preciso, não é necessário, não faça isso,
  não faz isso, não avance, não prossiga, não confirmo, não autorizo, não aceito, não concordo, não pode ser,
  discordo, recuso, dispenso,
]

hesitate: [
  hum, hmm, hm, humm, bem, talvez, se calhar, quem sabe, provavelmente, possivelmente, acho que sim, penso que sim,
  creio que sim, suponho que sim, pode ser que sim, deve ser, espero que sim, não sei, não sei bem, sei lá,
  não tenho certeza, não tenho a certeza, estou na dúvida, tô na dúvida, estou indeciso, estou indecisa,
  ainda não decidi, vou pensar, deixa eu pensar, deixe-me pensar, preciso pensar, tenho de pensar,
  preciso de mais tempo, mais tarde, talvez depois, outro dia, depois eu vejo, logo vejo, depois confirmo,
  depois eu aviso, depende, mais ou menos, sim e não, quase, tanto faz, se você diz, pois sim, preciso confirmar,
  tenho de confirmar, vou confirmar, deixa eu confirmar, quero ter certeza, quero ver primeiro,
  tenho de falar com o meu marido, vou ver com a minha esposa, preciso falar com o meu chefe, tá bom assim,
  está bem assim, está bom assim, tá bem assim, assim está bom, assim está bem, estou bem assim, quero continuar,
  ah sim,
]

pause: [
  espera, espere, espera aí, pera, peraí, pera aí, espera um pouco, espere um pouco, espere um bocadinho, aguarde,
  aguarda, aguarde um momento, calma, calma aí, um momento, só um momento, um momentinho, um minuto, só um minuto,
  um minutinho, só um minutinho, um segundo, só um segundo, um instante, só um instante, 1 min, 2 min, 1 seg,
  dois minutos, me dá um minuto, dê-me um minuto, já volto, volto já, já venho, deixa eu ver, deixa ver,
  deixe-me ver, vou ver, vou verificar, vou procurar, vou buscar, vou pegar, vou tentar, estou procurando,
  tô procurando, estou à procura, estou verificando, estou a ver, estou a verificar, está carregando,
  está a carregar, ainda estou aqui,
]

acknowledge: [
  ok, okay, okey, oki, aham, uhum, certo, certinho, claro, tá, tá bom, tá bem, tá certo, está bom, está bem,
  tudo bem, tudo certo, tudo ok, muito bem, muito bom, ótimo, óptimo, está ótimo, tá ótimo, perfeito, excelente,
  maravilha, beleza, blz, combinado, legal, fixe, boa, show, top, joia, porreiro, pronto, tranquilo, sem problema,
  sem problemas, não faz mal, entendi, entendo, entendido, percebi, já percebi, compreendo, saquei, ah, ah sim,
  ah tá, pois, pois é, faz sentido, bom saber, que bom, ainda bem, anotado, vou fazer isso, vou aguardar,
  fico a aguardar, fico no aguardo, funcionou, já funciona, deu certo, resolvido, achei, já encontrei, que pena,
  ufa, kkk, kkkk, rs, rsrs, haha, lol,
]

thank: [
  obrigado, obrigada, obg, obgd, obgda, brigado, brigada, obrigadão, obrigadinho, valeu, vlw, grato, grata, agradeço,
  agradecido, agradecida, muito obrigado, muito obrigada, mto obg, muitíssimo obrigado, obrigado pela ajuda,
  obrigada pela ajuda, valeu pela ajuda, obrigado pela atenção, obrigada pela atenção, obrigado pela informação,
  obrigada pela informação, obrigado por tudo, obrigada por tudo, obrigado mesmo assim, obrigada mesmo assim,
  obrigado na mesma, obrigada na mesma, obrigado mais uma vez, agradeço a ajuda, agradeço a atenção, ajudou muito,
  foi muito útil, muito gentil, ótimo atendimento, bom trabalho,
]

greet: [
  olá, oi, oie, oii, opa, ei, alô, viva, boas, e aí, eae, salve, bom dia, boa tarde, boa noite, olá de novo,
  oi pessoal, tudo bem, tudo bom, td bem, como vai, como está, como estás, tudo bem com você, tem alguém aí,
  está aí alguém, ainda está aí, voltei,
]

open: [
  tenho uma dúvida, estou com uma dúvida, tenho uma pergunta, tenho uma questão, uma dúvida, uma pergunta, dúvida,
  queria tirar uma dúvida, posso fazer uma pergunta, gostaria de uma informação, queria uma informação, ajuda,
  me ajuda, ajude-me, preciso de ajuda, pode me ajudar, pode ajudar-me, podes ajudar-me, pode ajudar,
  tenho um problema, estou com um problema, com licença, desculpe incomodar, é o seguinte, seguinte, olha, olhe,
  vou explicar, mais uma coisa, só mais uma coisa, mais uma pergunta, outra coisa, outra pergunta,
  tenho outra dúvida, ainda não acabei, ainda não terminei, não é só isso, não feche o chat, antes de ir,
]

identity: [
  você é humano, és uma pessoa real, estou falando com uma pessoa, estou a falar com um robô, isto é um bot,
  você é atendente, você é um robô, você é um bot, és um robô, quem é você, com quem estou falando, qual é o seu nome,
]

topics: [
  o que você sabe fazer, o que você pode fazer, o que sabes fazer, o que podes fazer, em que pode ajudar,
  como você pode me ajudar, o que posso perguntar, o que mais você faz, menu, menu principal, quais são os assuntos,
]

leave: [
  tchau, tchau tchau, xau, chau, adeus, bye, flw, até logo, até mais, até breve, até a próxima, até à vista,
  tenha um bom dia, tenha uma boa tarde, tenha uma boa noite, bom fim de semana, bom final de semana,
  resto de bom dia, continuação de um bom dia, só isso, é só isso, era só isso, seria só isso, só isso mesmo,
  era só isso mesmo, é tudo, era tudo, isso é tudo, é tudo por hoje, por hoje é só, por agora é tudo,
  por enquanto é só, era só isso que eu queria saber, era tudo o que precisava, mais nada, nada mais,
  não preciso de mais nada, não tenho mais dúvidas, não tenho mais perguntas, sem mais perguntas,
  pode encerrar o atendimento, encerrar atendimento, finalizar atendimento, encerrar conversa, terminar conversa,
  fechar o chat, pode fechar o chat,
]

wrong_chat: [
  chat errado, conversa errada, janela errada, empresa errada, foi engano, enganei-me no chat, errei de conversa,
  abri o chat sem querer, abri o chat por engano, mandei mensagem por engano, a mensagem não era para vocês,
]

unhelpful: [
  não ajudou, isso não ajuda, isso não me ajuda, não ajudou em nada, você não está ajudando, não está a ajudar,
  não funcionou, não resultou, não deu certo, não adiantou, não resolveu, isso não resolve o meu problema,
  continua sem funcionar, ainda não funciona, continua igual, continua na mesma, o mesmo problema, já tentei,
  já tentei isso, já fiz isso, isso eu já sei, você já disse isso, já disse isso, pare de repetir,
  sempre a mesma resposta, não foi isso que eu perguntei, não foi isso que perguntei, não é isso que eu quis dizer,
  não respondeu à minha pergunta, responda à minha pergunta, resposta errada, você não entendeu, não percebeu,
  não estás a perceber, leia o que eu escrevi, eu já falei, não faz sentido, não tem nada a ver, nada a ver,
]

anger: [
  inútil, você é inútil, és inútil, não serve para nada, robô burro, bot estúpido, idiota, que palhaçada,
  isto é uma piada, tá de brincadeira, só pode estar a gozar, ridículo, isso é ridículo, absurdo, que absurdo,
  inaceitável, inadmissível, que vergonha, isto é uma vergonha, falta de respeito, que descaso, péssimo,
  péssimo atendimento, serviço horrível, pior empresa, que perda de tempo, obrigado por nada, estou farto,
  estou farta, estou de saco cheio, estou furioso, estou muito irritada, que raiva, que saco, aff, cala a boca,
  cala-te, que merda, que porcaria, porra, caralho, foda-se, fds, pqp, puta que pariu, vai à merda, vai se foder,
  vsf, nunca mais compro aqui, ladrões, isto é uma burla, isso é golpe,
]

person: [
  quero falar com um atendente, quero falar com uma pessoa, posso falar com um humano, passe-me a um operador,
  me transfere para um atendente, gostaria de falar com um assistente, atendimento humano por favor,
  preciso falar com alguém, há alguma pessoa real com quem eu possa falar, tem algum atendente disponível,
  quero falar com o gerente, não quero um robô quero uma pessoa, chega de robô inútil chama um humano,
  um humano pode me ajudar, alguém da vossa equipa pode assumir a conversa, prefiro tratar com um funcionário,
  encaminhe para um supervisor, ligue-me ao apoio ao cliente, queria falar com alguém da equipe,
  quero uma pessoa de verdade em vez deste chatbot, atendente, humano, pessoa, operador, operadora, agente,
  assistente, gerente, supervisor, um atendente, uma pessoa, um humano, um operador, pessoa real, pessoa de verdade,
  ser humano, atendente humano, assistente humano, atendimento humano, apoio ao cliente, atendimento ao cliente, sac,
  falar com atendente, falar com uma atendente, falar com uma pessoa, falar com humano, falar com operador,
  falar com assistente, falar com alguém, falar com o suporte, quero atendente, quero um humano,
  preciso de um atendente, preciso de falar com um colaborador, chama um atendente, me passa pra alguém,
  transfira-me, me transfere, pode me transferir para uma pessoa, quero ser atendido por uma pessoa,
  quero ser atendida por um humano, exijo falar com o responsável, como faço para falar com um atendente,
  é possível falar com uma pessoa, dá pra falar com alguém, quero falar com gente de verdade,
  não quero falar com robô, não quero falar com uma máquina, chega de robô,
]

lack: [
  não sei, n sei, sei lá, não faço ideia, não tenho certeza, não tenho a certeza, não lembro, não me lembro,
  não me recordo, esqueci, esqueci-me, não tenho, n tenho, não tenho isso, não tenho aqui, não tenho comigo,
  não tenho em mãos, não tenho à mão, não tenho o número, não tenho o número do pedido,
  não sei o número da encomenda, não tenho email, não encontro, não achei, não consigo encontrar, perdi,
  apaguei o email, joguei fora, deitei fora, não recebi nenhum número, não recebi o email de confirmação,
  está em casa, onde encontro isso, onde vejo esse número, pode procurar pelo meu nome, pode ser pelo CPF,
  pode ser pelo NIF, tem outro jeito, há outra forma, vocês já deviam ter isso, prefiro não dizer,
  prefiro não informar, não quero dar os meus dados, não vou dizer, isso é pessoal, pular, saltar esta pergunta,
]

ask: [
  por quê, porquê, pq, para quê, o quê, hein, hã, como, como assim, por que precisa disso, para que precisa disso,
  por que quer saber, para que serve, é obrigatório, é mesmo necessário, o que quer dizer, o que significa isso,
  não entendi, não percebi, não entendi a pergunta, pode repetir, pode explicar, qual era a pergunta, qual,
  quais são as opções, em que formato, o que devo escrever, tem certeza, tem a certeza, será que está certo,
  devo confirmar, o que acontece depois, já está feito,
]

correct: [
  errado, está errado, tá errado, incorreto, não está certo, não está correto, não é bem isso,
  os dados estão errados, tem um erro, há um erro, errei, enganei-me, me enganei, ops, correção, corrigir, alterar,
  mudar, editar, quero alterar, quero corrigir, posso mudar, preciso mudar uma coisa, voltar, voltar atrás,
  digitei errado, escrevi mal, posso escolher outro,
]

cancel: [
  cancelar, cancela, cancele, cancela isso, cancele isso, parar, pare, para com isso, sair, abortar, esquece,
  esqueça, esquece isso, deixa, deixa pra lá, deixa lá, deixa estar, deixe estar, deixa quieto, deixa como está,
  deixe como está, quero manter, vou ficar com ele, quero manter o pedido, quero manter a reserva, ignore isso,
  desconsidere, não importa, não vale a pena, mudei de ideia, mudei de ideias, desisti, desisto, pensando bem não,
  afinal não, não quero mais, já não quero, não quero continuar, não precisa mais, já não é preciso, faço depois,
  fica para depois, recomeçar, começar de novo, desfazer,
]

none_of_these: [
  nenhum, nenhuma, nenhum destes, nenhuma destas, nenhum desses, nenhuma dessas, nenhum deles, nenhuma delas,
  nenhum dos dois, nenhuma das opções, nenhuma das anteriores, nem um nem outro, nada disso, não é isso, outro,
  outra coisa, outro assunto, não está na lista,
]

filler: [
  por favor, pf, pfv, pfvr, por gentileza, se faz favor, faz favor, sff, então, agora, e, também, tb, tbm, ah, oh,
  na verdade, realmente, desculpa, desculpe, senhor, senhora, amigo, amiga, moço, moça, cara, pá, já agora,
]

other: [
  é preciso falar com um atendente para isso, dá para fazer sem falar com ninguém, falei com um atendente ontem,
  já falei com alguém, o operador disse para esperar, o gerente prometeu um reembolso, eu sou gerente,
  sou agente imobiliário, preciso falar com o meu gerente, outra pessoa pode levantar a encomenda,
  quero transferir dinheiro para uma pessoa, alguém roubou o meu cartão, alguém tem de estar em casa,
  quantas pessoas podem ir, preciso de uma pessoa para instalar, sou pessoa física, qual é o horário de atendimento,
  qual é o telefone do apoio ao cliente, não quero falar com atendente, não preciso de um operador, não me transfira,
  não chegou nada, nada funciona, ninguém apareceu, ninguém me ligou, só recebi isso, veio tudo quebrado,
  está tudo partido, quero encerrar a minha conta, a que horas fecham, comprei por engano, paguei duas vezes sem querer,
  veio o tamanho errado, o meu nome está errado, o link não funciona, o código não funcionou,
  não encontro a minha encomenda, não sei a minha senha, perdi o cartão, cancelar a minha assinatura,
  parem de me mandar mensagens, posso mudar a morada, quanto tempo tenho de esperar,
  pode confirmar se a reserva foi feita, o meu pedido está confirmado, sou obrigado a pagar,
  tenho uma dúvida sobre a entrega, estou com um problema no pedido, obrigado pelo reembolso mas falta dinheiro,
  quero a segunda via, João Silva, Maria dos Santos, meu nome é Ana, chamo-me Rui Costa, Dona Graça, Rua das Flores 14,
  São Paulo, Lisboa, na próxima terça, na segunda, amanhã de manhã, até amanhã ao meio-dia, o azul, grande,
  dois adultos e uma criança, faz um barulho estranho, não liga, pode deixar na portaria, deixe com o vizinho,
  sem cebola por favor, é para presente, achei muito caro, nunca pedi isto,
]
