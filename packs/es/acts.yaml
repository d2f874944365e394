# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

agree: [
  sí, sip, sipi, sii, sep, simón, sí señor, sí señora, sí por favor, claro, claro que sí, sí claro, que sí, pues sí,
  por supuesto, por supuesto que sí, desde luego, cómo no, sin duda, sin duda alguna, obvio, obviamente,
  efectivamente, en efecto, definitivamente, totalmente, afirmativo, correcto, correcta, exacto, exactamente,
  tal cual, así es, eso es, eso mismo, así mismo, es correcto, es correcta, está correcto, todo correcto,
  todo es correcto, todo está correcto, los datos son correctos, son correctos, la información es correcta,
  confirmo, lo confirmo, la confirmo, te lo confirmo, confirmado, confirmada, confirmar, confírmalo, confírmelo,
  confirmo los datos, acepto, lo acepto, aceptado, aceptar, autorizo, lo autorizo, apruebo, aprobado,
  tienes mi permiso, estoy de acuerdo, totalmente de acuerdo, estoy conforme, adelante, adelante con ello,
  sigue adelante, siga adelante, procede, proceda, procedamos, puedes proceder, puede proceder, quiero proceder,
  continúa, continúe, continuar, continuemos, puedes continuar, puede continuar, quiero continuar, hazlo, hágalo,
  hacelo, hazlo ya, hagámoslo, hágale, dale nomás, dale para adelante, tramítalo, trato hecho, sí quiero,
  sí lo quiero, sí me gustaría, me encantaría, estoy seguro, estoy segura, sí seguro, sí segura, seguro que sí,
  eso es lo que quiero, es justo lo que necesito, me parece bien, me parece perfecto, me parece genial, por mí bien,
  por mí está bien, me viene bien, me va bien, me queda bien, me sirve, suena bien, ahora sí, ok, okay, okey, oki,
  okis, oka, vale, dale, va, va que va, sale, sale y vale, órale, venga, de acuerdo, listo, bien, muy bien,
  está bien, ta bien, está muy bien, todo bien, todo está bien, perfecto, está perfecto, genial, estupendo,
  excelente, fenomenal, súper, bárbaro, chévere, sin problema, no hay problema,
]

refuse: [
  no, nop, nope, nah, nel, negativo, no gracias, no señor, no señora, que no, pues no, claro que no,
  por supuesto que no, desde luego que no, definitivamente no, para nada, en absoluto, de ninguna manera, ni hablar,
  ni de broma, ni loco, ni loca, qué va, nunca, jamás, ahora no, ahorita no, por ahora no, de momento no,
  por el momento no, hoy no, todavía no, aún no, mejor no, prefiero que no, creo que no, la verdad no, no quiero,
  no lo quiero, no quiero eso, no me interesa, no hace falta, no es necesario, no lo hagas, no lo haga, no procedas,
  no proceda, no confirmo, no lo confirmo, no acepto, no autorizo, no estoy de acuerdo, no me parece bien,
  no me viene bien, no me va bien, no me queda bien, paso, gracias pero no, gracias de todos modos, así estoy bien,
  así está bien, así está bien gracias, nada,
]

hesitate: [
  mm, mmm, hmm, em, ehm, quizá, quizás, tal vez, a lo mejor, puede ser, puede que sí, capaz, posiblemente,
  probablemente, supongo, supongo que sí, creo que sí, me imagino que sí, en principio sí, no sé, no lo sé,
  no estoy seguro, no estoy segura, no lo tengo claro, tengo dudas, no me decido, déjame pensarlo, déjeme pensarlo,
  lo voy a pensar, me lo pienso, tengo que pensarlo, necesito más tiempo, más tarde, luego, después, otro día,
  ya veremos, depende, más o menos, casi, sí y no, sí pero, si tú lo dices, si usted lo dice, si no hay más remedio,
  si quieres, como quieras, sí cómo no, tengo que consultarlo, tengo que hablarlo con mi pareja,
  déjame preguntarle a mi esposo, primero quiero ver los detalles, quiero asegurarme, tengo que confirmarlo,
  luego te confirmo, lo confirmo luego, ya te diré, yo te aviso, espero que esté bien, está bien así, así está bien,
  estoy bien así, déjalo así, quiero continuar, quiero seguir, si eso, ah sí,
]

pause: [
  espera, espere, espérame, espéreme, espérate, pera, aguarda, espera un momento, espere un momento,
  espera un segundo, un momento, un momentito, un momentico, momento, un segundo, un segundito, un seg, un minuto,
  un minutito, un min, 1 min, 1 seg, dos minutos, dame un momento, deme un momento, dame un segundo, dame un minuto,
  dame unos minutos, dame chance, permíteme, permítame un momento, ahora vuelvo, ya vuelvo, ya vengo,
  ahorita regreso, déjame ver, déjeme ver, déjame revisar, déjame buscarlo, voy a mirar, voy a ver, voy a buscarlo,
  voy a probar, lo estoy buscando, estoy buscando, estoy revisando, ahora lo miro, ya lo busco, ya me fijo,
  está cargando, sigo aquí, aquí sigo, llaman a la puerta, no tan rápido,
]

acknowledge: [
  ok, okay, okey, oki, okis, oka, vale, dale, va, va que va, sale, sale y vale, órale, venga, de acuerdo, listo, bien,
  muy bien, está bien, ta bien, está muy bien, todo bien, todo está bien, perfecto, está perfecto, genial, estupendo,
  excelente, fenomenal, súper, bárbaro, chévere, sin problema, no hay problema, bueno, ya, ajá, ah, oh, ya veo,
  entiendo, entendido, comprendo, ya entendí, enterado, enterada, anotado, tomo nota, queda claro, tiene sentido,
  bueno saberlo, qué bien, qué bueno, menos mal, qué alivio, no pasa nada, no te preocupes, eso haré,
  quedo a la espera, ya funciona, ya funcionó, solucionado, ya lo encontré, ni modo, qué lástima, qué pena, vaya,
  jaja, jajaja, jeje, xd,
]

thank: [
  gracias, grax, grcs, grasias, graciass, thanks, muchas gracias, muchísimas gracias, mil gracias,
  un millón de gracias, gracias de nuevo, gracias por todo, gracias por la ayuda, gracias por tu ayuda,
  gracias por su ayuda, muchas gracias por tu ayuda, muchas gracias por su ayuda, gracias por ayudarme,
  gracias por la información, gracias por la info, gracias por tu tiempo, gracias por su atención,
  gracias por avisar, gracias por responder tan rápido, gracias de todos modos, gracias a ti, te lo agradezco,
  se lo agradezco, te agradezco mucho, se agradece, muy agradecido, muy agradecida, muy amable, qué amable,
  me has ayudado mucho, ha sido de gran ayuda, eres un crack, buen trabajo, excelente servicio,
]

greet: [
  hola, ola, holi, holis, wenas, buenas, muy buenas, buenos días, buen día, buenas tardes, buenas noches, hey, ey,
  aló, saludos, hola de nuevo, hola a todos, hola bot, qué tal, q tal, qué onda, qué hubo, cómo estás, cómo está,
  cómo están, cómo va, espero que estés bien, mucho gusto, hay alguien, hay alguien ahí, estás ahí, sigues ahí,
  ya volví,
]

open: [
  tengo una pregunta, tengo una duda, tengo una consulta, tengo varias preguntas, una pregunta, una preguntita,
  una duda, una consulta, consulta, quería hacer una consulta, quisiera hacer una pregunta, puedo preguntar algo,
  te puedo hacer una pregunta, quisiera información, ayuda, ayúdame, necesito ayuda, ocupo ayuda, me ayudas,
  me puedes ayudar, me puede ayudar, me podrían ayudar, tengo un problema, disculpa la molestia,
  disculpe la molestia, oye, oiga, mira, mire, te cuento, te explico, lo que pasa es que, resulta que, otra cosa,
  otra pregunta, otra duda, una cosa más, una última cosa, tengo otra pregunta, necesito algo más, hay algo más,
  eso no es todo, no es todo, no he terminado, todavía no he terminado, no te vayas, no cierres el chat,
  antes de irme,
]

identity: [
  eres humano, eres una persona real, eres una persona, estoy hablando con una persona o con un bot, eres un robot,
  eres un bot, eres una máquina, eres una ia, eres real, es usted una persona, quién eres, con quién hablo,
  cómo te llamas,
]

topics: [
  qué puedes hacer, qué sabes hacer, qué más puedes hacer, en qué me puedes ayudar, en qué puedes ayudarme,
  cómo me puedes ayudar, qué te puedo preguntar, qué puedo preguntar, menú, menú principal, qué temas hay,
]

leave: [
  adiós, chao, chau, chaito, bye, bye bye, hasta luego, hasta pronto, hasta la próxima, hasta otra, nos vemos,
  me despido, cuídate, cuídese, que te vaya bien, que le vaya bien, que estés bien, que esté bien,
  que tengas un buen día, que tenga un buen día, que tengas buen día, que tenga buen día, que tengas linda tarde,
  buen fin de semana, eso es todo, es todo, eso era todo, eso sería todo, sería todo, eso es todo por hoy,
  es todo por ahora, es todo por el momento, eso es todo lo que necesitaba, era todo lo que quería saber, nada más,
  nada más por ahora, nada más por hoy, no necesito nada más, no tengo más preguntas, no tengo más dudas,
  ninguna otra duda, ya tengo todo lo que necesito, hemos terminado, cerrar el chat, cerrar chat, cierra el chat,
  puedes cerrar el chat, puede cerrar el chat, finalizar chat, terminar la conversación, finalizar la conversación,
]

wrong_chat: [
  chat equivocado, ventana equivocada, me equivoqué de chat, me he equivocado de chat, me equivoqué de ventana,
  me equivoqué de empresa, me confundí de conversación, abrí el chat por error, he abierto el chat sin querer,
  te escribí por error, no quería escribir aquí, ese mensaje no era para ustedes, ese mensaje no era para ti,
]

unhelpful: [
  eso no me ayuda, no me ayuda, no me ayudas, no me estás ayudando, no me sirve, eso no me sirve, no me sirvió,
  no me sirve de nada, no funcionó, no ha funcionado, eso no funciona, sigue sin funcionar, sigue igual,
  el mismo problema, ya lo intenté, ya lo he probado, ya lo hice, ya hice todo eso, eso ya lo sé,
  ya me lo dijiste, eso ya me lo has dicho, siempre dices lo mismo, deja de repetir lo mismo, no pregunté eso,
  eso no es lo que pregunté, no es lo que he preguntado, no me refiero a eso, eso no responde a mi pregunta,
  no me has respondido, responde a mi pregunta, no me entiendes, no me entiende, no me estás entendiendo,
  no entendiste, lee lo que escribí, ya te lo dije, te lo acabo de decir, no tiene sentido, nada que ver,
  eso no tiene nada que ver, eso no soluciona mi problema,
]

anger: [
  inútil, eres un inútil, no sirves para nada, bot estúpido, bot tonto, idiota, imbécil, pendejo, gilipollas,
  pelotudo, esto es una burla, es una tomadura de pelo, me estás tomando el pelo, esto es ridículo, inaceptable,
  esto es inaceptable, qué vergüenza, es una vergüenza, es el colmo, qué asco, qué porquería, pésimo,
  pésimo servicio, pésima atención, son lo peor, qué pérdida de tiempo, me haces perder el tiempo, gracias por nada,
  estoy harto, estoy harta, estoy muy enojado, estoy muy molesta, estoy muy enfadado, estoy muy decepcionada,
  qué rabia, cállate, vete a la mierda, vete al diablo, esto es una mierda, joder, carajo, puta madre, ptm, no mames,
  me rindo, no vuelvo a comprarles, son unos ladrones, esto es una estafa,
]

person: [
  quiero hablar con un humano, puedo hablar con una persona real, pásame con un agente, un asesor por favor,
  comuníqueme con un representante, hay algún humano con quien pueda chatear, necesito hablar con alguien,
  póngame con alguien de su equipo, déjame hablar con tu supervisor, no quiero un bot quiero una persona,
  basta robot inútil pásame a un humano, me puede atender una persona de verdad,
  puede seguir este chat alguien del equipo, prefiero tratar con un empleado, escala esto a un responsable,
  transfiéreme a atención al cliente, hay algún agente disponible, operador, quisiera hablar con un ejecutivo,
  quiero que me atienda un asesor y no una máquina, agente, humano, persona, asesor, asesora, operadora, ejecutivo,
  representante, supervisor, gerente, encargado, un agente, un humano, una persona, un asesor, un operador,
  persona real, una persona real, agente humano, asesor humano, agente en vivo, ser humano, atención al cliente,
  servicio al cliente, atención humana, hablar con una persona, hablar con un agente, hablar con un asesor,
  hablar con un humano, hablar con un operador, hablar con alguien, quiero hablar con una persona,
  quiero hablar con un agente, quiero hablar con un asesor, kiero hablar con alguien, necesito un agente,
  quiero una persona, ocupo hablar con alguien, pásame con alguien, pasame con una persona ya, transfiéreme,
  me comunicas con un asesor, me puede comunicar con un ejecutivo, derivame con un representante,
  exijo hablar con el encargado, cómo hablo con una persona, cómo puedo contactar con un agente,
  es posible hablar con alguien, quiero chatear con soporte, no quiero hablar con un bot,
  no quiero hablar con una máquina, basta de bots,
]

lack: [
  no sé, no lo sé, nose, ni idea, no tengo idea, no tengo ni idea, no me lo sé, no estoy seguro, no estoy segura,
  no me acuerdo, no recuerdo, no lo recuerdo, se me olvidó, lo he olvidado, no tengo, no lo tengo, no la tengo,
  no lo tengo a mano, no lo tengo a la mano, no cuento con ese dato, no tengo el número, no tengo número de pedido,
  no tengo correo, no lo encuentro, no la encuentro, no encuentro el número, no me aparece, lo perdí, lo he perdido,
  borré el correo, nunca me llegó el correo, no me dieron ninguno, fue un regalo y no lo tengo, lo tiene mi esposo,
  lo tengo en casa, dónde lo encuentro, dónde viene ese número, lo puedes buscar tú, puedes buscarlo con mi correo,
  te puedo dar mi nombre en su lugar, hay otra forma de buscarlo, ya deberían tenerlo, prefiero no decirlo,
  no quiero darlo, no quiero dar mis datos, es privado, no te importa, omitir, saltar esta pregunta,
]

ask: [
  por qué, porqué, xq, pq, para qué, qué, cómo, eh, mande, cómo así, por qué lo necesitas, para qué lo necesitas,
  para qué lo necesitan, para qué lo quieres, por qué lo preguntas, es necesario, es obligatorio, qué quieres decir,
  a qué te refieres, qué significa eso, no entiendo, no entendí, no entiendo la pregunta, puedes repetir,
  me lo explicas, cuál, cuáles son las opciones, en qué formato, qué tengo que poner, estás seguro, debo confirmar,
  qué pasa después, ya está hecho,
]

correct: [
  está mal, eso está mal, incorrecto, es incorrecto, no es correcto, eso no es correcto, no está bien, no es así,
  así no, no exactamente, hay un error, los datos están mal, te equivocaste, me equivoqué, me he equivocado,
  error mío, ups, lo escribí mal, corrección, corregir, cambiar, cámbialo, modificar, editar, quiero cambiarlo,
  quiero cambiar algo, puedo cambiarlo, volver atrás, quise decir otra cosa, puedo elegir otro,
]

cancel: [
  cancelar, cancela, cancele, cancélalo, cancélelo, cancela eso, anular, anúlalo, detente, para ya, alto, basta,
  stop, salir, olvídalo, olvídelo, olvídate, olvida eso, déjalo, déjelo, déjalo así, mejor déjalo,
  déjalo como está, dejémoslo, me lo quedo, quiero conservarlo, quiero mantener mi pedido, ignora eso, da igual,
  no importa, ya no, ya no quiero, ya no hace falta, ya no lo necesito, cambié de opinión, he cambiado de idea,
  me arrepentí, no quiero seguir, no quiero continuar, lo haré más tarde, lo hago otro día, empezar de nuevo,
  volver a empezar, reiniciar, deshacer, fue sin querer,
]

none_of_these: [
  ninguno, ninguna, ninguno de estos, ninguna de estas, ninguno de esos, ninguna de esas, ninguna de las anteriores,
  ninguno de los dos, ninguna de las dos, ninguna de estas opciones, no es eso, eso no, otra cosa, es otra cosa,
  otro, otra, no está en la lista,
]

filler: [
  por favor, porfavor, porfa, porfis, xfa, xfavor, pls, pues, entonces, y, también, ahora, ah, oh, ay, la verdad,
  perdón, perdona, disculpa, disculpe, amigo, amiga, señor, señora, señorita, che, por cierto, por ahora, por hoy,
]

other: [
  tengo que hablar con un agente para eso, hace falta llamar a atención al cliente, puedo hacerlo sin hablar con nadie,
  ayer hablé con un asesor, el agente me dijo que esperara, su gerente me prometió un reembolso,
  la persona que me atendió fue muy amable, soy agente inmobiliario, soy el encargado, tengo que hablar con mi jefe,
  puede recogerlo otra persona, transferir dinero a otra persona, alguien me robó la tarjeta,
  cuántas personas pueden ir, puede venir alguien a repararlo, soy persona física, necesito un préstamo personal,
  cuál es el horario de atención al cliente, quiero cambiar de operador, no quiero hablar con un agente,
  no necesito un asesor, no me transfieras, no ha llegado nada, no vino nadie, nadie me llamó,
  no pasa nada cuando hago clic, eso es todo lo que recibí, llegó todo roto, nada más me llegó una caja,
  quiero cerrar mi cuenta, a qué hora cierran, nos vemos el lunes en la tienda, lo compré por error,
  pagué dos veces sin querer, me llegó el pedido de otra persona, la talla está mal, mi nombre está mal escrito,
  la pantalla no funciona, mi código no sirve, no encuentro mi paquete, olvidé mi contraseña, perdí mi tarjeta,
  no tengo suficiente dinero, cancelar mi suscripción, quiero cancelar la factura con tarjeta,
  puedo cambiar mi dirección, cuánto tengo que esperar, pueden confirmar mi reserva, mi pedido está confirmado,
  ya está listo mi pedido, cuánto vale, tengo un vale, cuándo sale mi pedido, necesito un seguro, si es gratis,
  solo si no me cobran, si lo cancelo pierdo el dinero, tengo una duda sobre el envío, tengo un problema con mi pedido,
  gracias por el reembolso pero falta dinero, Juan Pérez, María García López, me llamo Ana, soy Carlos Bueno,
  calle Mayor 14, Guadalajara, el próximo martes, mañana por la mañana, el azul, dos adultos y un niño,
  hace un ruido raro, no enciende, déjalo con el vecino, sin cebolla por favor, es un regalo de cumpleaños,
  era demasiado caro, yo nunca pedí esto,
]
