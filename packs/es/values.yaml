# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

formats:
  day_first: true
  decimal_comma: true
  dollar: USD
  regions:
    MX: {decimal_comma: false, dollar: MXN}
    US: {day_first: false, decimal_comma: false}
    PR: {day_first: false, decimal_comma: false}
    DO: {decimal_comma: false, dollar: DOP}
    CU: {decimal_comma: false, dollar: CUP}
    PE: {decimal_comma: false}
    GT: {decimal_comma: false}
    HN: {decimal_comma: false}
    NI: {decimal_comma: false}
    PA: {decimal_comma: false}
    SV: {decimal_comma: false}
    "419": {decimal_comma: false}
    AR: {dollar: ARS}
    CL: {dollar: CLP}
    CO: {dollar: COP}
    UY: {dollar: UYU}

numbers:
  compounds: false
  units_first: false
  cardinals: {
    0: [cero], 1: [uno, una, un], 2: [dos], 3: [tres], 4: [cuatro], 5: [cinco], 6: [seis], 7: [siete], 8: [ocho],
    9: [nueve], 10: [diez], 11: [once], 12: [doce], 13: [trece], 14: [catorce], 15: [quince], 16: [dieciséis],
    17: [diecisiete], 18: [dieciocho], 19: [diecinueve], 20: [veinte], 21: [veintiuno, veintiuna, veintiún],
    22: [veintidós], 23: [veintitrés], 24: [veinticuatro], 25: [veinticinco], 26: [veintiséis], 27: [veintisiete],
    28: [veintiocho], 29: [veintinueve], 30: [treinta], 40: [cuarenta], 50: [cincuenta], 60: [sesenta],
    70: [setenta], 80: [ochenta], 90: [noventa], 100: [cien, ciento],
    200: [doscientos, doscientas, docientos, dos cientos], 300: [trescientos, trescientas, trecientos, tres cientos],
    400: [cuatrocientos, cuatrocientas, cuatro cientos], 500: [quinientos, quinientas],
    600: [seiscientos, seiscientas, seis cientos], 700: [setecientos, setecientas],
    800: [ochocientos, ochocientas, ocho cientos], 900: [novecientos, novecientas],
  }
  ordinals: {
    1: [primero, primera, primer], 2: [segundo, segunda], 3: [tercero, tercera, tercer], 4: [cuarto, cuarta],
    5: [quinto, quinta], 6: [sexto, sexta], 7: [séptimo, séptima], 8: [octavo, octava], 9: [noveno, novena],
    10: [décimo, décima], 11: [undécimo, undécima, decimoprimero, decimoprimera, decimoprimer],
    12: [duodécimo, duodécima, decimosegundo, decimosegunda], 13: [decimotercero, decimotercera, decimotercer],
    14: [decimocuarto, decimocuarta], 15: [decimoquinto, decimoquinta], 16: [decimosexto, decimosexta],
    17: [decimoséptimo, decimoséptima], 18: [decimoctavo, decimoctava], 19: [decimonoveno, decimonovena],
    20: [vigésimo, vigésima], 21: [vigésimo primero, vigésima primera, vigésimo primer],
    22: [vigésimo segundo, vigésima segunda], 23: [vigésimo tercero, vigésima tercera, vigésimo tercer],
    24: [vigésimo cuarto, vigésima cuarta], 25: [vigésimo quinto, vigésima quinta],
    26: [vigésimo sexto, vigésima sexta], 27: [vigésimo séptimo, vigésima séptima],
    28: [vigésimo octavo, vigésima octava], 29: [vigésimo noveno, vigésima novena], 30: [trigésimo, trigésima],
    31: [trigésimo primero, trigésima primera, trigésimo primer],
  }
  ordinal_endings: [º, ª, ro, ra, ero, era, er, do, da, to, ta, mo, ma, vo, va]
  scales: {
    12: [docena, docenas], 1000: [mil, k], 1000000: [millón, millones], 1000000000: [millardo, millardos],
  }
  fractions: {0.5: [medio, media], 0.25: [cuarto], 0.75: [tres cuartos]}
  distortions: [
    tercio, tercios, quintos, sextos, octavos, décimos, décimas, por ciento, porciento, por cien, veces, par, pares,
    más, menos, extra, adicional, adicionales, y pico, y tantos, y algo, billón, billones,
  ]
  and: [y]
  or: [o, u]
  point: [coma, punto]
  minus: [menos]
  articles: [un, una]
  weak: [un, una, uno]

money:
  currencies: {
    dollar: [peso, pesos], USD: [dólar, dólares, dólares americanos, dólares estadounidenses, dls, dlls],
    CAD: [dólares canadienses], EUR: [euro, euros], GBP: [libra esterlina, libras esterlinas],
    MXN: [peso mexicano, pesos mexicanos], ARS: [peso argentino, pesos argentinos],
    CLP: [peso chileno, pesos chilenos], COP: [peso colombiano, pesos colombianos],
    UYU: [peso uruguayo, pesos uruguayos], DOP: [peso dominicano, pesos dominicanos],
    CUP: [peso cubano, pesos cubanos], PEN: [sol, soles, nuevos soles], GTQ: [quetzal, quetzales],
    HNL: [lempira, lempiras], NIO: [córdobas], CRC: [colones], PAB: [balboas], VES: [bolívares], BOB: [bolivianos],
    PYG: [guaraníes], BRL: [reales brasileños], JPY: [yen, yenes], CNY: [yuan, yuanes], CHF: [francos suizos],
  }
  cents: [céntimo, céntimos, centavo, centavos, centésimos, cts, ctvs]

dates:
  months: [
    [enero, ene], [febrero, feb], [marzo, mar], [abril, abr], [mayo, may], [junio, jun], [julio, jul], [agosto, ago],
    [septiembre, setiembre, sep, sept, set], [octubre, oct], [noviembre, nov], [diciembre, dic],
  ]
  weekdays: [
    [lunes, lun], [martes], [miércoles, mié, mierc], [jueves, jue], [viernes, vie], [sábado, sáb], [domingo, dom],
  ]
  everyday: [mar, ago, set, sep, julio, abril, dom]
  days: {
    0: [hoy, hoy mismo, esta mañana, esta tarde, esta noche],
    1: [mañana, mñn, mñna],
    2: [pasado mañana],
    -1: [ayer, anoche],
    -2: [anteayer, antier, antes de ayer, anteanoche, antenoche],
  }
  holidays: {
    01-01: [año nuevo, día de año nuevo], 01-05: [noche de reyes], 01-06: [día de reyes, día de los reyes magos],
    02-14: [san valentín, día de san valentín], 06-23: [noche de san juan], 10-12: [día de la hispanidad],
    10-31: [halloween], 11-01: [día de todos los santos], 11-02: [día de muertos, día de los muertos, día de difuntos],
    12-08: [día de la inmaculada], 12-12: [día de la virgen de guadalupe], 12-24: [nochebuena, noche buena],
    12-25: [navidad, día de navidad], 12-28: [día de los inocentes], 12-31: [nochevieja, noche vieja, fin de año],
  }
  easter: {
    -46: [miércoles de ceniza], -7: [domingo de ramos], -3: [jueves santo], -2: [viernes santo],
    -1: [sábado santo, sábado de gloria], 0: [domingo de pascua, domingo de resurrección, pascua de resurrección],
    1: [lunes de pascua],
  }
  not_dates: [
    viernes negro, ciberlunes, buenos días, buen día, buenas tardes, buenas noches, 24/7, hoy en día, estos días,
    santo domingo, semana santa, fin de semana, la mañana, una mañana, cada mañana, media mañana,
  ]
  units: {
    minute: [minuto, minutos, min, mins], hour: [hora, horas, h, hr, hrs, hs], day: [día, días],
    week: [semana, semanas], fortnight: [quincena], month: [mes, meses], year: [año, años],
  }
  this: [este, esta, este mismo, esta misma]
  next: [próximo, próxima, próx, siguiente, que viene, que entra, entrante]
  last: [pasado, pasada, último, última, anterior]
  after_next: [subsiguiente]
  ahead: [en, dentro de, de aquí a]
  ago: [hace, atrás]
  later: [después, más tarde]
  after: [después de, después del, tras]
  before: [antes de, antes del]
  bounds: [después de, después del, antes de, antes del, posterior al, anterior al, semana del]
  day_marks: [el, día, el día, del, al]
  links: [el, la, de, del, en, día, unos, unas, aproximadamente, exactamente]

times:
  half_is_before: false
  at: [
    a las, a la, sobre las, sobre la, hacia las, para las, a eso de las, alrededor de las, tipo las, antes de las,
    antes de la, después de las, después de la, hasta las, hasta la, desde las, desde la, a partir de las, entre las,
  ]
  hour_marks: [en punto, h, hr, hrs, hs, horas]
  past: []
  to: [para las, para la]
  plus: [y, con]
  minus: [menos]
  am: [am, a.m., a. m.]
  pm: [pm, p.m., p. m.]
  morning: [
    de la mañana, por la mañana, en la mañana, a la mañana, esta mañana, de la madrugada, en la madrugada,
    de madrugada,
  ]
  afternoon: [de la tarde, por la tarde, en la tarde, a la tarde, esta tarde, del mediodía]
  evening: [al atardecer, al anochecer, tarde noche]
  night: [de la noche, por la noche, en la noche, a la noche, de noche, esta noche, anoche]
  noon: [mediodía, medio día]
  midnight: [medianoche, media noche]

context:
  heads: [
    persona, personas, pers, pax, invitados, huésped, huéspedes, adulto, adultos, comensales, pasajero, pasajeros,
    viajeros, plazas, asientos, de nosotros, total, en total,
  ]
  one_person: [adulto, niño, niña, bebé]
  many_people: [adultos, niños, niñas, bebés, amigos, amigas, hijos]
  plural_endings: [s]
  not_plural: [
    es, más, menos, pues, gracias, muchas, los, las, les, nos, mis, tus, sus, unos, unas, somos, seremos, seríamos,
    vamos, estamos, tenemos, queremos, tienes, puedes, entonces, después, antes, además, quizás, lunes, martes,
    miércoles, jueves, viernes, porfis, pls, saludos,
  ]
  measures: [
    pulgadas, cm, mm, kg, km, kilo, kilos, gramos, libras, metro, metros, millas, litro, litros, noche, noches,
    estrellas, segundos,
  ]
  refusals_after: [
    no puedo, no podemos, no podré, no me viene bien, no me va bien, no me queda bien, no me sirve, no me conviene,
    no me funciona, me viene mal, me va mal, me queda mal, no es, no estoy, imposible, es demasiado, es muy tarde,
    es muy temprano, se me complica, está mal, estaba mal, está lleno, estoy ocupado, estoy ocupada, estoy fuera,
    estoy trabajando, tengo que trabajar, te digo, le digo, te aviso, te confirmo, trabajo, me viene fatal,
  ]
  refusals_before: [
    no puedo, no podemos, no podré, no voy a poder, no estoy disponible, no estoy libre, no estaré, no me viene bien,
    no me va bien, no me sirve, imposible, ocupado, ocupada, estoy fuera, estoy trabajando, estoy de vacaciones,
    evitar, cualquier día menos, cualquier hora menos, todos los días menos, cualquiera menos, todo menos, te digo,
    le digo, te aviso, te confirmo, trabajo,
  ]
  replacing: [
    mejor, más bien, nuevo, nueva, ahora, que sea, que sean, digo, quiero decir, quise decir, en realidad,
    cámbialo a, cámbialo al, cambiarlo a, cambiarlo al, en su lugar,
  ]
  replaced: [antiguo, antigua, viejo, vieja, anterior, antes era, originalmente]
  past_tense: [
    pedí, compré, encargué, llegó, llegaron, vino, entregaron, entregado, rompió, pagué, envié, enviaron, recibí,
    hice, cobraron, fue, fui, era, estaba, estuve, tuve, he comprado, he pedido, ha llegado, hace,
  ]
  starts: [desde, del, a partir de, a partir del, inicio, comienzo, origen, entrada, check in, checkin, recogida, ida]
  ends: [hasta, al, a, hacia, fin, final, destino, check out, checkout, vuelta, regreso, volver, devolución]
  calling: [
    teléfono, tel, tlf, tfno, fono, móvil, celular, cel, fijo, llamar, llamarme, llámame, llámeme, llámenme,
    márcame, whatsapp, wasap, sms,
  ]
  references: [
    pedido, orden, seguimiento, rastreo, guía, factura, ref, referencia, folio, ticket, reserva, localizador, cuenta,
    póliza, serie, cliente, caso, contrato, dni, cédula, rut,
  ]
  name_cues: [nombre es, me llamo, se llama, mi nombre, a nombre de, nombre completo es, apellido es, me dicen]
  weak_name_cues: [soy, es, habla, escribe, para, con, de parte de]
  name_endings: [es mi nombre, es el nombre, ese es mi nombre, al habla, para servirle]
  name_particles: [de, del, la, las, los, san, da, di, van, von]
  titles: [sr, sra, srta, señor, señora, señorita, don, doña, dr, dra, lic, ing, prof]
  time_names: [hora, horario]
  name_names: [nombre, apellido, apellidos]
