# Model-written and not reviewed by a native speaker. The English pack explains the keys.

openers: [
  olá, oi, oie, opa, ei, boas, bom dia, boa tarde, boa noite, ok, okay, ah, oh, hum, hmm, ops, bem, bom, então, e,
  também, mas, aliás, já agora, a propósito, na verdade, enfim, desculpa, desculpe, por favor, por gentileza,
  se faz favor, pf, pfv, espera, espere, primeiramente, antes de mais, uma dúvida, mais uma coisa, só, olha, olhe,
]

articles: [
  o, a, os, as, um, uma, uns, umas,
]

subjects: [
  eu, nós, a gente, meu, minha, meus, minhas, o meu, a minha, os meus, as minhas, nosso, nossa, o nosso, a nossa,
  ele, ela, você, vocês, vc, vcs, tu, há, estou, tô, sou, tenho, quero, queria, preciso, gostaria, por favor,
]

reservations: [
  preciso de, preciso do, preciso da, preciso ver, preciso saber, preciso pensar, preciso confirmar, tenho que,
  tenho de, ter certeza, ter a certeza, me mande, me manda, me envie, envie-me, mande-me, teria, teria sido, só que,
  primeiro quero, antes quero, antes disso, mude para, muda para,
]

open_ends: [
  de, que, para, pra, com, é, está, estou, sou, tem, tenho, vou, quero, preciso, pode, posso, sei, acho, penso,
  creio, suponho, qual, como, talvez,
]

additions: [
  também, tb, tbm, além disso, aliás, já agora, a propósito, aproveitando,
]

speaker: [
  eu, mim,
]

companions: [
  esposa, mulher, marido, esposo, companheiro, companheira, parceiro, parceira, namorado, namorada, noivo, noiva,
  amigo, amiga, colega, filho, filha, mãe, pai, irmão, irmã,
]

party_words: [
  só, apenas, somente, sou, somos, seremos, será, vou, vamos, ser, e, mais, com, para, pra, meu, minha, o, a, um,
  uma, mesmo, mesma, por favor, obrigado, obrigada,
]

leading_yes: [
  sim, simm, siim, ss, aham, uhum,
]

# "Não" also negates a verb, so it is not listed.
leading_no: [nope]

joiners: [
  e, também, e também, e ainda, além disso, assim como, bem como, aliás, já agora, a propósito, aproveitando,
]

contrasts: [
  mas, porém, contudo, todavia, no entanto, embora, só que, só quero, só queria, apenas quero,
]

question_openers: [
  o que, oq, qual, quais, quem, onde, aonde, de onde, para onde, cadê, quanto, quanta, quantos, quantas, por que,
  porque é que, para que, pra que, a que horas, que horas, que dia, em que, até quando, quando é, quando vai,
  quando vou, quando será, quando chega, quando posso, como é, como faço, como faz, como eu faço, como posso,
  como se, como funciona, como está, como consigo, será que, posso, eu posso, poderia, tem como, dá para, dá pra,
  é possível, seria possível, vocês têm, vcs têm, vocês fazem, vocês aceitam,
]

indirect_questions: [
  quero saber, queria saber, gostaria de saber, gostava de saber, preciso saber, preciso de saber, me diga, me diz,
  diga-me, diz-me, me dizer, dizer-me, me informar, informar-me, queria perguntar, quero perguntar, sabe se,
  sabe dizer, será que, quanto tempo, quanto custa, quanto fica, quantos, quantas, que horas,
]

follow_up_openers: [
  e, e se, e quanto a, e quanto ao, e sobre, e para, e no caso de, que tal, mesmo se, também, o mesmo para,
]

pronouns: [
  isso, isto, aquilo, ele, ela, eles, elas, esse, essa, esses, essas, este, estes, aquele, aquela, dele, dela, disso,
  disto, nisso, desse, dessa, nele, nela, lo, lá, ali,
]

impersonal_openers: [
  é possível,
]

negations: [
  não, n, ñ, naum, nunca, jamais, nada, ninguém, nenhum, nenhuma, nem, sem, tampouco,
]

unwilling: [
  não quero, n quero, naum quero, não o quero, não a quero, não queria, não queremos, não quer, nem quero, nunca quis,
  não preciso, n preciso, não precisa, não precisamos, não vou precisar, não é preciso, não é necessário,
  não há necessidade, sem necessidade, não desejo, não pretendo, não tenciono, não planejo, não tenho intenção,
  não tenho interesse, não me interessa, não estou interessado, não estou interessada, não estou tentando,
  não estou a tentar, não estou pedindo, não estou a pedir, não estou querendo, não tô querendo, não vou, não vamos,
  não é para, não é pra, prefiro não, prefiro que não, melhor não, decidi não, resolvi não, desisti de,
  mudei de ideia sobre, não devo, não deve, não gostaria, não gostava, por favor não, dispenso,
]

denials: [
  não pedi, nunca pedi, nem pedi, não disse, nunca disse, não falei, nunca falei, não quis, nunca quis,
  não solicitei, nunca solicitei, não mandei, não era minha intenção, não era a minha intenção,
]

prohibitions: [
  não, n, ñ, naum, nunca, jamais, nem, nada de, sem, pare, parem, para de,
]

hedges: [
  se eu, se o, se a, se os, se as, se for, se fosse, se não, se é, se está, se estiver, se tiver, se houver,
  se puder, se der, se ainda, se você, se vocês, se vc, se me, se isso, se ele, se ela, se cancelar, só se,
  apenas se, e se, a menos que, a não ser que, desde que, contanto que, caso eu, caso seja, caso não, caso haja,
  no caso de, supondo, até que, talvez, se calhar, pode ser que, pensando em, a pensar em, a ponderar, considerando,
  devo, será que, o que acontece, o que aconteceria, hipoteticamente, quase,
  por que, porquê, antes de,
]

postponements: [
  depois, mais tarde, amanhã, quando, primeiro, na próxima semana, decidir, pensar,
]

intentions: [
  vou, eu vou, vamos, então vou,
]

approximations: [
  quase,
]

corrections: [
  na verdade, afinal, aliás, desculpa, desculpe, perdão, quer dizer, quero dizer, digo, ou melhor, melhor, ops,
  em vez disso, prefiro, pensando bem,
]

insistent_corrections: [
  quis dizer, queria dizer, mudar, muda, mude, alterar, altera, altere, trocar, troca, troque, corrigir, corrige,
  corrija, correção, errado, errada, errei, erro, engano, enganei, incorreto, incorreta, diferente, outro, outra,
  editar, atualizar, deveria ser, devia ser, não está certo, o certo é,
]

value_refusals: [
  em vez de, em vez do, em vez da, em vez das, ao invés de, ao invés do, ao invés da, no lugar de, em lugar de,
  exceto, excepto, tirando, a não ser,
]

people: [
  atendente, atendentes, agente, agentes, humano, humana, humanos, ser humano, pessoa, representante, operador,
  operadora, operadores, assistente, assistentes, consultor, consultora, supervisor, supervisora, gerente,
  funcionário, funcionária, colaborador, colaboradora, colega, especialista, apoio ao cliente,
  atendimento ao cliente, atendimento humano, sac,
]

anybody: [
  alguém, algm, pessoas, gente, suporte, apoio, atendimento, equipe, equipa, responsável,
]

contact: [
  falar, falo, fale, conversar, contactar, contatar, contato, contacto, transferir, transfere, transfira,
  transferido, transferida, me passa, me passe, me passar, passe-me, passa-me, passar-me, ligue-me, encaminhar,
  encaminhe, encaminha, chamar, chame, ser atendido, ser atendida, assumir,
]

wanting: [
  quero, qro, queria, preciso, gostaria, gostava, prefiro, preferia, exijo, desejo, pretendo, me dá, dê-me, chama,
]

requesting: [
  pode, podem, poderia, por favor,
]

bots: [
  bot, bots, chatbot, robô, robôs, robot, máquina, computador, inteligência artificial, assistente virtual,
  atendente virtual,
]

subject_markers: [
  sobre, acerca, a respeito, em relação, relativamente, referente, por causa, porque, pq, pois, já que, visto que,
]

purpose_markers: [
  para, pra, que, quem, e, em, no, na, do, da, eu, meu, minha, isso, isto, não, ou,
]

question_requests: [
  pergunta, perguntas, perguntar, dúvida, dúvidas, questão, questões, ajuda, ajudar, saber, mensagem,
]

ordinals: [
  primeiro, segundo, terceiro, quarto, quinto, sexto, sétimo, oitavo, nono, décimo,
]

cardinals: [
  um, dois, três, quatro, cinco, seis, sete, oito, nove, dez,
]

ordinal_endings: [
  º, ª, o, a,
]

last: [
  último, última, final,
]

pick_words: [
  o, a, número, opção, alternativa, escolha, eu, quero, queria, prefiro, escolho, fico, vou, com, de, pode, ser, é,
  ok, sim, por, favor, pf, pfv, obrigado, obrigada,
]

date_names: [
  data, dia, datas, quando,
]

number_names: [
  número, quantidade, quantos, quantas,
]

amount_names: [
  valor, montante, quantia, preço, quanto,
]

email_names: [
  email, e-mail, mail, correio eletrónico,
]

phone_names: [
  telefone, celular, telemóvel, número, whatsapp,
]

location_names: [
  local, localização, lugar, sítio, onde,
]

common: [
  o, a, os, as, um, uma, uns, umas, eu, me, mim, comigo, meu, minha, meus, minhas, nós, nosso, nossa, gente, tu, te,
  teu, tua, você, vocês, vc, vcs, vos, vosso, vossa, vossos, vossas, se, si, seu, sua, seus, suas, ele, ela, eles,
  elas, lhe, lhes, lo, dele, dela, este, esta, estes, estas, esse, essa, esses, essas, aquele, aquela, isto, isso,
  aquilo, deste, desta, desse, dessa, disso, neste, nesta, nesse, nessa, aqui, aí, ali, lá, cá, ser, sou, és, somos,
  são, era, foi, fui, foram, será, seria, seja, sido, estar, estou, tô, tá, estamos, estão, estava, ter, tenho, tens,
  tem, temos, tinha, tive, há, haver, ir, vou, vai, vamos, vão, poder, posso, pode, podes, podem, podemos, podia,
  poderia, consigo, consegue, devo, deve, fazer, faço, faz, fazem, faça, fiz, feito, dar, ficar, fica, querer, quero,
  quer, queria, gostaria, gostava, pretendo, preciso, precisa, saber, sei, sabe, dizer, diga, diz, ver, acho, de, do,
  da, dos, das, em, no, na, nas, num, numa, ao, aos, por, pelo, pela, pelos, pelas, para, pra, pro, com, sobre, até,
  e, ou, mas, que, q, porque, pq, pois, então, também, tb, tbm, só, apenas, mesmo, muito, muita, mto, mais, bem,
  ainda, já, agora, assim, algum, alguma, alguns, algumas, algo, qualquer, todo, toda, todos, todas, tudo, coisa,
  favor, pf, pfv, sff, gentileza, obrigado, obrigada, olá, oi, ok, okay, sim, não, n, qual, quais, quando, onde,
  cadê, quem, como, oq, possível, disponível, bom, boa, ótimo, certo, talvez, desculpa, desculpe, afinal, aliás,
  ajuda, ajudar, jeito, maneira, né, tipo,
]

contractions:
  pra: [para]
  vc: [você]
  vcs: [vocês]
  tô: [estou]

symbols:
  "+": [mais, plus, positivo]
  "-": [menos, negativo]
  "#": [sharp, sustenido, cardinal]
