# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

orders: [
  dónde está mi pedido, quiero rastrear mi paquete, no me ha llegado la compra, cuándo llega mi orden,
  dice entregado pero no lo tengo, cuánto cuesta el envío, hacen envíos al extranjero,
  no estaba en casa cuando vino el repartidor, puedo recogerlo en tienda, cambiar la dirección de entrega,
  quiero cancelar mi pedido, cómo hago un pedido, me falta un artículo, me mandaron un producto equivocado,
  el paquete llegó dañado, quiero hacer una devolución, dónde está mi reembolso, quiero que me devuelvan la plata,
  puedo cambiarlo por otra talla, tienen stock, lo tenéis en otros colores, qué medidas tiene,
  qué modelo me recomiendas, cuánto cuesta, tiene garantía, venden repuestos, mi cupón de descuento no funciona,
  hay alguna promoción, cuántos puntos tengo, venden al por mayor, cómo se instala,
]

company: [
  cuál es su horario, abren los feriados, dónde están ubicados, cuál es la sucursal más cercana, hay estacionamiento,
  puedo ir con mi perro, cuál es su teléfono, me pueden llamar, quiero trabajar con ustedes,
  quiero poner una reclamación, tengo una sugerencia, cuál es la política de privacidad,
  dónde veo los términos y condiciones, tienen aplicación, hablan inglés,
]

accounts: [
  olvidé mi contraseña, no puedo iniciar sesión, mi cuenta está bloqueada, cómo me registro,
  quiero eliminar mi cuenta, cambiar mi correo, actualizar mi número de celular,
  no me llega el código de verificación, cómo verifico mi identidad, qué documentos aceptan,
  me hackearon la cuenta, recibí un correo sospechoso, no quiero recibir más publicidad, puedo añadir otro usuario,
]

billing: [
  qué formas de pago tienen, puedo pagar con PayPal, aceptan Bizum o Mercado Pago, puedo pagar en efectivo,
  tienen meses sin intereses, se puede pagar en cuotas, me rechazaron el pago, me cobraron dos veces,
  hay un cargo que no reconozco, necesito una factura, cuándo vence mi recibo, por qué me vino tan alta la boleta,
  no puedo pagar este mes, quiero domiciliar los pagos, quiero darme de baja, cambiar a un plan más barato,
  cuándo termina mi permanencia, el precio incluye IVA,
]

banking: [
  cuál es mi saldo, ver mis últimos movimientos, necesito mi estado de cuenta, cómo hago una transferencia,
  mi transferencia no ha llegado, envié dinero a la cuenta equivocada, qué comisión cobran,
  cómo recibo una remesa, cuál es mi IBAN, la recarga no se acreditó, perdí mi tarjeta, me robaron la tarjeta,
  no me ha llegado la tarjeta nueva, cómo activo mi tarjeta, olvidé mi PIN, el cajero se tragó mi tarjeta,
  no pude retirar efectivo, a cuánto está el dólar, puedo usar la tarjeta en el extranjero,
  quiero pedir un préstamo, aumentar mi límite de crédito, cuál es el interés de la hipoteca,
  abrir una cuenta de ahorro, cómo compro acciones,
]

technology: [
  la app se cierra sola, la página no carga, me sale un mensaje de error, no tengo internet, el wifi va muy lento,
  no tengo cobertura, cómo reinicio el router, cuántos datos me quedan, necesito un chip nuevo,
  quiero hacer la portabilidad, la batería dura muy poco, se rompió la pantalla, cómo actualizo el software,
  la impresora no imprime,
]

travel: [
  quiero reservar un vuelo, mi vuelo sale a tiempo, cancelaron mi tren, puedo cambiar mi reserva,
  cómo hago el check in, cuánto equipaje puedo llevar, perdieron mi maleta, necesito visa,
  reservar una habitación de hotel, el desayuno está incluido, quiero alquilar un coche,
  cuánto sale el pasaje a Lima, cómo llego al aeropuerto,
]

food_and_leisure: [
  reservar mesa para esta noche, puedo ver la carta, tienen opciones veganas, lleva gluten, la comida llegó fría,
  quiero pedir una pizza, dame una receta para la cena, quedan entradas para el concierto,
  qué películas hay en cartelera, cómo me apunto al gimnasio,
]

services: [
  quiero pedir una cita, puedo cambiar mi turno, el técnico no vino, necesito ver a un médico,
  ya están mis resultados, me duele la cabeza, quiero reportar un siniestro, qué cubre mi póliza,
  necesito una cotización, mi carro necesita una revisión, enviar la lectura del contador, se fue la luz,
  huele a gas, hay una fuga de agua, cómo renuevo el pasaporte, quiero recurrir una multa,
  cuándo se paga el alquiler, cómo me inscribo en un curso, cuántos días de vacaciones me quedan,
  falleció un familiar,
]

small_talk: [
  qué hora es, va a llover mañana, cuéntame un chiste, quién ganó el partido, cuál es la capital de Australia,
  cuánto es 12 por 7, cómo se dice hola en francés, pon música, recuérdame llamar a mi mamá, apaga las luces,
  escríbeme un poema, ayúdame con la tarea, cuántos años tienes, quién te creó, cómo te llamas, te gusta el fútbol,
  estoy aburrido, hoy me siento triste, mi gato está dormido en el sofá, esto es una prueba,
]
