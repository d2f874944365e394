# Model-written and not reviewed by a native speaker. The English pack explains the keys.

formats:
  day_first: true
  decimal_comma: true
  dollar: USD
  regions:
    BR: {dollar: BRL}

numbers:
  compounds: false
  units_first: false
  cardinals: {
    0: [zero], 1: [um, uma], 2: [dois, duas], 3: [três], 4: [quatro], 5: [cinco], 6: [seis], 7: [sete], 8: [oito],
    9: [nove], 10: [dez], 11: [onze], 12: [doze], 13: [treze], 14: [catorze, quatorze], 15: [quinze],
    16: [dezesseis, dezasseis], 17: [dezessete, dezassete], 18: [dezoito], 19: [dezenove, dezanove], 20: [vinte],
    30: [trinta], 40: [quarenta], 50: [cinquenta, cincoenta], 60: [sessenta], 70: [setenta], 80: [oitenta],
    90: [noventa], 100: [cem, cento], 200: [duzentos, duzentas], 300: [trezentos, trezentas],
    400: [quatrocentos, quatrocentas], 500: [quinhentos, quinhentas], 600: [seiscentos, seiscentas],
    700: [setecentos, setecentas], 800: [oitocentos, oitocentas], 900: [novecentos, novecentas],
  }
  ordinals: {
    1: [primeiro, primeira], 2: [segundo], 3: [terceiro, terceira], 4: [quarto], 5: [quinto], 6: [sexto],
    7: [sétimo, sétima], 8: [oitavo, oitava], 9: [nono, nona], 10: [décimo, décima],
    11: [décimo primeiro, décima primeira], 12: [décimo segundo], 13: [décimo terceiro, décima terceira],
    14: [décimo quarto], 15: [décimo quinto], 16: [décimo sexto], 17: [décimo sétimo, décima sétima],
    18: [décimo oitavo, décima oitava], 19: [décimo nono, décima nona], 20: [vigésimo, vigésima],
    30: [trigésimo, trigésima],
  }
  ordinal_endings: [º, ª, o]
  scales: {
    12: [dúzia, dúzias], 100: [centena, centenas], 1000: [mil, k], 1000000: [milhão, milhões],
    1000000000: [bilhão, bilhões, mil milhões],
  }
  fractions: {0.5: [meio, meia], 0.25: [quarto]}
  distortions: [
    terço, terços, quintos, sextos, oitavos, décimos, centésimos, por cento, porcento, vezes, par, pares, a mais,
    a menos, mais de, menos de, extra, extras, adicionais, outros, outras, e tal, e poucos, e tantos, mais, menos,
  ]
  and: [e]
  or: [ou]
  point: [vírgula, ponto]
  minus: [menos, negativo]
  articles: [um, uma]
  weak: [um, uma]

money:
  currencies: {
    dollar: [], BRL: [real, reais, reais brasileiros], EUR: [euro, euros], USD: [dólar, dólares, dólares americanos],
    CAD: [dólares canadenses, dólares canadianos], AUD: [dólares australianos],
    GBP: [libra, libras, libras esterlinas], JPY: [iene, ienes], INR: [rupia, rupias], CNY: [yuan],
    CHF: [franco suíço, francos, francos suíços], MXN: [pesos mexicanos], ARS: [pesos argentinos],
    AOA: [kwanza, kwanzas], MZN: [metical, meticais],
  }
  cents: [centavo, centavos, cêntimo, cêntimos]

dates:
  months: [
    [janeiro, jan], [fevereiro, fev], [março, mar], [abril, abr], [maio, mai], [junho, jun], [julho, jul],
    [agosto, ago], [setembro, set], [outubro, out], [novembro, nov], [dezembro, dez],
  ]
  weekdays: [
    [segunda-feira, segunda, seg, 2ª feira], [terça-feira, terça, 3ª feira], [quarta-feira, quarta, qua, 4ª feira],
    [quinta-feira, quinta, qui, 5ª feira], [sexta-feira, sexta, sex, 6ª feira], [sábado, sáb], [domingo, dom],
  ]
  everyday: [março, mar, mai, ago, set, out, dez, seg, qua, qui, sex, dom]
  days: {
    0: [hoje, hj, esta manhã, nesta manhã, esta tarde, nesta tarde, esta noite, nesta noite, logo à noite],
    1: [amanhã, amanhan, amnh],
    2: [depois de amanhã, depois d'amanhã, dps de amanhã],
    -1: [ontem, noite passada],
    -2: [anteontem, antes de ontem, ante ontem],
  }
  holidays: {
    01-01: [ano novo, dia de ano novo], 01-06: [dia de reis], 02-14: [dia de são valentim],
    04-21: [dia de tiradentes, feriado de tiradentes], 04-25: [dia da liberdade],
    05-01: [dia do trabalhador, dia do trabalho], 06-10: [dia de portugal, dia de camões],
    06-13: [dia de santo antónio], 06-24: [dia de são joão], 10-12: [dia de nossa senhora aparecida],
    10-31: [halloween, dia das bruxas], 11-01: [dia de todos os santos], 11-02: [finados, dia de finados],
    11-15: [proclamação da república], 11-20: [dia da consciência negra],
    12-24: [véspera de natal, véspera do natal, noite de natal, consoada], 12-25: [natal, dia de natal],
    12-31: [véspera de ano novo, passagem de ano, réveillon, virada do ano],
  }
  easter: {
    -47: [dia de carnaval, terça de carnaval, terça-feira de carnaval, entrudo],
    -46: [quarta de cinzas, quarta-feira de cinzas], -7: [domingo de ramos], -3: [quinta-feira santa],
    -2: [sexta-feira santa, sexta santa, sexta-feira da paixão], -1: [sábado de aleluia],
    0: [páscoa, domingo de páscoa], 1: [segunda-feira de páscoa], 60: [corpus christi, corpo de deus],
  }
  not_dates: [
    bom dia, boa tarde, boa noite, hoje em dia, dia a dia, em dia, 24/7, black friday, rio de janeiro, em natal,
    para natal, pré-natal, terra natal, cidade natal, feliz natal, feliz ano novo, segunda via, segunda vez,
    segunda mão, segunda opção, segunda parcela, segunda prestação, segunda tentativa, segunda classe, terça parte,
    quarta vez, quarta opção, quarta parcela, quinta vez, quinta opção, quinta parcela, sexta vez, sexta opção,
    sexta parcela, dia dos namorados, dia das mães, dia da mãe, dia dos pais, dia do pai,
  ]
  units: {
    minute: [minuto, minutos, min, mins], hour: [hora, horas, h, hs, hr, hrs], day: [dia, dias],
    week: [semana, semanas], fortnight: [quinzena, quinzenas], month: [mês, meses], year: [ano, anos],
  }
  this: [este, esta, neste, nesta, deste, desta, esse, essa, nesse, nessa, desse, dessa]
  next: [próximo, próxima, próx, que vem, seguinte]
  last: [passado, passada, último, última, anterior]
  after_next: [depois da próxima, depois do próximo]
  ahead: [em, daqui a, daqui, dentro de, de hoje a]
  ago: [há, faz, atrás]
  later: [depois, mais tarde, a partir de agora]
  after: [depois de, depois do, depois da, após, a seguir a, a seguir ao]
  before: [antes de, antes do, antes da]
  bounds: [depois de, depois do, depois da, após, antes de, antes do, antes da, semana de, semana do]
  day_marks: [dia, o dia, no dia]
  links: [de, do, da, o, a, em, no, na, dia, cerca de, uns, umas, exatamente]

times:
  half_is_before: false
  at: [
    às, pelas, das, para as, pras, por volta das, por volta da, lá pelas, perto das, cerca das, antes das,
    depois das, após as, até às, desde as, a partir das,
  ]
  hour_marks: [h, hs, hr, hrs, hora, horas, em ponto]
  past: []
  to: [para as, para a, para o, pras, pra as, pro]
  plus: [e]
  minus: [menos]
  am: [am, a.m., da madrugada, de madrugada]
  pm: [pm, p.m.]
  morning: [manhã, da manhã, de manhã, pela manhã, de manhãzinha, esta manhã, nesta manhã]
  afternoon: [da tarde, de tarde, à tarde, pela tarde, esta tarde, nesta tarde]
  evening: [fim da tarde, fim de tarde, final da tarde, à tardinha, ao anoitecer]
  night: [noite, da noite, de noite, à noite, esta noite, nesta noite, logo à noite, noite passada]
  noon: [meio-dia, meiodia]
  midnight: [meia-noite, meianoite]

context:
  heads: [
    pessoa, pessoas, convidado, convidados, hóspede, hóspedes, pax, adulto, adultos, de nós, lugares, passageiro,
    passageiros, viajantes, participantes, total, no total, ao todo,
  ]
  one_person: [adulto, criança, bebê]
  many_people: [adultos, crianças, bebês, amigos, amigas, filhos]
  plural_endings: [s]
  not_plural: [
    as, os, das, dos, nas, nos, aos, pelas, pelos, pras, mas, mais, menos, pois, depois, antes, após, atrás, apenas,
    aliás, somos, seremos, vamos, estamos, temos, queremos, vocês, vcs, eles, elas, podes, tens,
  ]
  measures: [
    polegada, polegadas, cm, mm, kg, km, metro, metros, quilo, quilos, gramas, litro, litros, noites, diárias,
    estrelas, segundos,
  ]
  refusals_after: [
    não dá, n dá, não vai dar, não serve, não funciona, não rola, não pode ser, não posso, n posso, eu não posso,
    não podemos, não consigo, não me dá jeito, não é, não está, é impossível, é ruim, fica ruim, é mau, é difícil,
    fica difícil, é complicado, é muito, é demasiado, está errado, está errada, tá errado, estava errado, está cheio,
    estou ocupado, estou ocupada, estou fora, estou trabalhando, estou a trabalhar, eu trabalho, te falo, te digo,
    te aviso, eu aviso, impossível, trabalho,
  ]
  refusals_before: [
    não posso, n posso, não podemos, não consigo, não vou poder, não vou conseguir, não dá, não pode ser,
    não estou disponível, não estou livre, indisponível, ocupado, ocupada, estou fora, estou de férias,
    estou trabalhando, estou a trabalhar, eu trabalho, evitar, evite, qualquer dia menos, qualquer hora menos,
    qualquer horário menos, todos os dias menos, tudo menos, exceto, te falo, te digo, te aviso, eu aviso, impossível,
  ]
  replacing: [
    em vez disso, novo, nova, agora, afinal, na verdade, aliás, ou melhor, quer dizer, quis dizer, digo, prefiro,
    mude para, muda para, mudar para, mudou para, altere para, alterar para, trocar para, troca para,
  ]
  replaced: [antigo, antiga, anterior, antes era, originalmente, inicialmente]
  past_tense: [
    pedi, encomendei, comprei, compramos, chegou, chegaram, veio, entregaram, quebrou, avariou, paguei, enviei,
    mandei, recebi, fiz, foi, fui, foram, estava, estive, tinha, tive, desde, atrás,
  ]
  starts: [de, do, da, das, desde, a partir de, início, começo, começando, origem, partida, ida, entrada, check-in,
    checkin, retirada, levantamento]
  ends: [para, pra, pro, até, ao, fim, término, terminando, destino, volta, voltando, regresso, retorno, saída,
    check-out, checkout, devolução]
  calling: [
    telefone, fone, tel, celular, cel, telemóvel, tlm, fixo, ligar, ligue, liga, liguem, contato, contacto, sms,
    whatsapp, whats, zap,
  ]
  references: [
    pedido, encomenda, rastreio, rastreamento, fatura, factura, nota fiscal, boleto, ref, referência, protocolo,
    bilhete, reserva, conta, apólice, contrato, série, cliente, processo, cpf, cnpj, nif, contribuinte,
  ]
  name_cues: [
    nome é, nome completo é, meu nome, meu nome é, o nome, em nome de, no nome de, me chamo, chamo-me,
    pode me chamar de, me chame de, pode chamar-me,
  ]
  weak_name_cues: [sou, sou o, sou a, eu sou, aqui é, aqui é o, aqui é a, é o, é a, fala o, fala a, para, com, por]
  name_endings: [é o meu nome, é meu nome, é o nome, aqui, falando]
  name_particles: [de, da, do, das, dos, di, del, van, von]
  titles: [sr, sra, srta, senhor, senhora, dona, dr, dra, doutor, doutora, prof, profa, eng]
  time_names: [hora, horas, horário]
  name_names: [nome, sobrenome, apelido]
