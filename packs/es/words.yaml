# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

openers: [
  hola, ola, hey, buenas, buenos días, buen día, buenas tardes, buenas noches, ok, okay, vale, ah, oh, ay, eh, mmm,
  ups, bueno, pues, entonces, y, también, además, pero, por cierto, en realidad, la verdad, perdón, perdona,
  disculpa, disculpe, por favor, porfa, espera, primero, una pregunta, una consulta, una duda, otra cosa, oye, oiga,
  mira, mire, o sea, es que,
]

articles: [
  el, la, los, las, un, una, unos, unas,
]

subjects: [
  yo, me, mi, mis, nosotros, nosotras, nos, nuestro, nuestra, tú, usted, ustedes, hay, quiero, quisiera, quería,
  necesito, necesitamos, queremos, tengo, tenemos, estoy, soy, he, por favor,
]

reservations: [
  tengo que, hay que, tendría que, debo, asegurarme, asegúrate, necesito el, necesito la, necesito un, necesito una,
  necesito más, envíame, mándame, habría, hubiera, iba a, primero, antes, luego te, lo que quiero es,
]

open_ends: [
  a, de, que, para, con, por, soy, estoy, tengo, he, ha, hay, puedo, creo, supongo, quizá, quizás,
]

additions: [
  también, además, por cierto, aparte, por otro lado, de paso,
]

speaker: [
  yo, mí, conmigo,
]

companions: [
  esposa, esposo, mujer, marido, pareja, novia, novio, amigo, amiga, compañero, compañera, colega, hijo, hija, mamá,
  madre, papá, padre, hermano, hermana,
]

party_words: [
  solo, solamente, únicamente, somos, seremos, seríamos, vamos, para, y, e, más, con, mi, un, una, el, la, por,
  favor, porfa, gracias,
]

leading_yes: [
  sí, sip, sipi, sii,
]

# The bare "no" is left out, as it is also the "not" of "no me llegó el pedido".
leading_no: [
  nop, nope, nah, nel,
]

joiners: [
  y, e, también, además, y también, y además, así como, por cierto, aparte, de paso,
]

contrasts: [
  pero, sin embargo, aunque, sino, no obstante, solo que, solo quiero, solo quería, solamente quiero,
]

question_openers: [
  cuál, cuáles, cuánto, cuánta, cuántos, cuántas, dónde, adónde, a dónde, de dónde, en dónde, quién, quiénes,
  a quién, con quién, por qué, para qué, a qué, en qué, de qué, con qué, hasta qué, hasta cuándo, para cuándo,
  qué es, qué son, qué pasa, qué pasó, qué hago, qué hora, qué horario, qué precio, qué tipo, qué significa,
  qué incluye, qué necesito, qué puedo, qué debo, qué tengo que, qué tan, cómo puedo, cómo hago, cómo le hago,
  cómo se hace, cómo se puede, cómo funciona, cómo es, cómo va, cómo sé, cómo cambio, cómo pago, cómo cancelo,
  cuándo llega, cuándo me llega, cuándo va a, cuándo es, cuándo será, cuándo estará, cuándo puedo, cuándo abren,
  se puede, es posible, sería posible, hay alguna forma, hay alguna manera, puedo, podría, podrías, podrían,
  me puedes, me puede, me pueden, me podría, me podrías, me podrían, sabes si, sabe si,
]

indirect_questions: [
  me pregunto, quiero saber, quisiera saber, quería saber, necesito saber, gustaría saber, saber si, dime, dígame,
  decime, decirme, me dices, indicarme, quería preguntar, quiero preguntar, quisiera preguntar, averiguar,
  cuánto cuesta, cuánto vale, cuánto sale, cuánto tarda, cuánto tiempo, cuántos, cuántas, a qué hora, es posible,
]

follow_up_openers: [
  y, y si, y para, y en, y con, y qué hay de, qué hay de, qué pasa con, y qué pasa con, qué tal, incluso, también,
  lo mismo para,
]

pronouns: [
  eso, esto, ese, esa, este, esos, esas, estos, ello, ellos, ellas, lo, ahí, allí, allá,
]

impersonal_openers: [
  es posible,
]

negations: [
  no, nunca, jamás, nada, nadie, ninguno, ninguna, ningún, ni, tampoco, sin,
]

unwilling: [
  no quiero, no kiero, no qiero, no lo quiero, no la quiero, no los quiero, no las quiero, no me quiero, no queremos,
  no quiere, no quisiera, ni quiero, tampoco quiero, no deseo, no deseamos, no necesito, no lo necesito,
  no la necesito, no necesitamos, no ocupo, no hace falta, no es necesario, no me interesa, no me gustaría,
  no pienso, no pretendo, no planeo, no busco, no tengo intención, no tengo pensado, no voy a, no lo voy a,
  no la voy a, no me voy a, no vamos a, no estoy pidiendo, no estoy intentando, no estoy interesado,
  no estoy interesada, prefiero no, prefiero que no, preferiría no, mejor no, decidí no, he decidido no,
  me arrepentí de, no debo, no debería, por favor no,
]

denials: [
  no pedí, nunca pedí, no he pedido, nunca he pedido, no lo pedí, no te pedí, no les pedí, no dije, nunca dije,
  no he dicho, no quería, no quise, nunca quise, no solicité, nunca solicité, no he solicitado, no era mi intención,
]

prohibitions: [
  no, nunca, jamás, ni, sin, deja de, deje de, dejen de, que no,
]

hedges: [
  solo si, solamente si, y si, salvo si, si no, si acaso, si es que, si es gratis, si fuera, si hay, si puedo,
  si se puede, si me cobran, si cancelo, si lo cancelo, si cambio, si devuelvo, si decido, si quisiera, por si,
  a menos que, a no ser que, salvo que, siempre que, siempre y cuando, con tal de que, mientras no, suponiendo,
  en caso de, hasta que, quizá, quizás, tal vez, a lo mejor, puede que, capaz, depende, estoy pensando, pensando en,
  considerando, debería, qué pasa si, qué pasaría, hipotéticamente, casi,
  por qué, antes de,
]

postponements: [
  después, luego, más tarde, mañana, cuando, primero, la semana que viene, en un rato, decidir, pensarlo,
]

intentions: [
  voy a, vamos a, pues voy a, entonces voy a,
]

approximations: [
  casi,
]

corrections: [
  en realidad, perdón, perdona, digo, quiero decir, mejor, mejor dicho, más bien, ups, que sea, que sean, prefiero,
  en su lugar,
]

insistent_corrections: [
  quise decir, quería decir, me refería, cambiar, cambia, cambie, cámbialo, cambiarlo, mal, debería ser, corrección,
  corregir, corrige, incorrecto, incorrecta, diferente, distinto, distinta, otro, otra, modificar, editar,
  actualizar, error, equivoqué, equivocado, equivocada, no es correcto, mover,
]

value_refusals: [
  en vez de, en vez del, en lugar de, en lugar del, excepto, salvo, menos el, menos la, menos los, que no sea,
]

people: [
  agente, agentes, humano, humana, humanos, ser humano, persona, representante, representantes, operador, operadora,
  asesor, asesora, asesores, ejecutivo, ejecutiva, supervisor, supervisora, gerente, encargado, encargada, empleado,
  empleada, especialista, atención al cliente, servicio al cliente, atención a clientes, chat en vivo,
]

anybody: [
  alguien, alguno, gente, personas, soporte, equipo, personal, responsable, compañero, quien sea,
]

contact: [
  hablar, ablar, hablo, chatear, conversar, platicar, comunicar, comunicarme, comunícame, comuníqueme, comunicas,
  conectar, conéctame, conectarme, transfiéreme, transfiérame, transferirme, pásame, páseme, pasarme, me pasas,
  ponme con, póngame con, derivame, derivarme, escalar, contactar, contactarme, atienda, atender, atenderme,
]

wanting: [
  quiero, kiero, qiero, quisiera, quería, deseo, necesito, nesecito, ocupo, requiero, me gustaría, prefiero,
  preferiría, exijo, solicito, dame, deme,
]

requesting: [
  puedes, podéis, pueden, podrías, por favor,
]

bots: [
  bot, bots, chatbot, robot, robots, máquina, computadora, ordenador, ia, inteligencia artificial, asistente virtual,
]

subject_markers: [
  sobre, acerca de, acerca del, respecto a, respecto al, con respecto a, referente a, en relación con, porque, xq, pq,
  ya que, debido a,
]

purpose_markers: [
  para, por, que, quien, de, del, y, en, yo, mi, este, no, o,
]

question_requests: [
  pregunta, preguntas, preguntar, duda, dudas, consulta, consultar, ayuda, ayudar, ayudarte, ayudarle, saber, mensaje,
]

ordinals: [
  primero, segundo, tercero, cuarto, quinto, sexto, séptimo, octavo, noveno, décimo,
]

cardinals: [
  uno, dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez,
]

ordinal_endings: [
  º, ª, o, a, ro, ra, ero, era, er, do, da, to, ta, mo, ma, vo, va, "no", na,
]

last: [
  último, última, final, de abajo,
]

pick_words: [
  el, la, lo, número, opción, quiero, elijo, escojo, prefiero, me, quedo, con, dame, digo, ok, vale, sí, por, favor,
  porfa, gracias,
]

date_names: [
  fecha, día, fechas, cuándo,
]

number_names: [
  número, cantidad, cuántos, cuántas, unidades,
]

amount_names: [
  importe, monto, cantidad, suma, precio, valor, cuánto,
]

email_names: [
  correo, correo electrónico, email, e mail, mail,
]

phone_names: [
  teléfono, móvil, celular, cel, número,
]

location_names: [
  ubicación, lugar, sitio, dónde,
]

common: [
  el, la, los, las, lo, un, una, uno, unos, unas, al, del, yo, me, mi, mis, mío, mía, conmigo, tú, te, ti, tus, vos,
  usted, ud, ustedes, uds, vosotros, os, vuestro, vuestra, nosotros, nos, nuestro, nuestra, ella, ellos, ellas, le,
  les, se, su, sus, este, esta, esto, estos, estas, ese, esa, eso, esos, esas, aquí, acá, ahí, allí, allá, ser, soy,
  eres, sos, es, somos, son, era, fue, sea, será, sería, sido, estar, estoy, estamos, están, estaba, haber, he, has,
  ha, hemos, han, hay, había, tener, tengo, tienes, tenés, tiene, tenemos, tenéis, tienen, tenía, hacer, hago, haces,
  hace, hacen, hice, hecho, haz, haga, poder, puedo, puedes, podés, puede, podemos, podéis, pueden, podría, podrías,
  podrían, querer, quiero, kiero, quieres, quiere, queremos, quería, quisiera, deseo, gustaría, necesito, necesita,
  necesitamos, ocupo, debo, debe, debería, ir, voy, vas, va, vamos, van, dar, da, dan, dame, deme, saber, sabes,
  sabe, decir, dime, dígame, dice, decirme, ver, creo, parece, viene, a, ante, con, de, desde, en, entre, hacia,
  hasta, para, pa, por, x, sobre, acerca, y, e, o, u, pero, ni, que, q, k, porque, xq, pq, pues, entonces, sí, como,
  cuando, donde, cual, cuáles, quien, también, tb, además, solo, solamente, muy, mucho, más, tan, bastante, ya, aún,
  todavía, ahora, ahorita, así, algo, algún, alguna, alguno, algunos, cualquier, todo, toda, todos, todas, mismo,
  misma, cosa, vez, forma, manera, posible, disponible, bien, bueno, buena, buenas, buenos, genial, mejor, favor,
  porfa, porfavor, xfa, gracias, hola, ok, okay, vale, no, quizá, quizás, perdón, disculpa, disculpe, ayuda, ayudar,
  ayudarme,
]

contractions:
  porfa: [por, favor]
  porfavor: [por, favor]
  q: [que]
  xq: [por, que]
  ud: [usted]

symbols:
  "+": [más, plus, positivo]
  "-": [menos, negativo]
  "#": [sharp, almohadilla, numeral]
