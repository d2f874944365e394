# Model-written and not reviewed by a native speaker. The English pack explains the keys.

orders: [
  waar blijft mijn bestelling, ik wil mijn pakket volgen, de track en trace werkt niet, mijn pakje is niet toegekomen,
  wanneer wordt mijn bestelling bezorgd, er staat bezorgd maar ik heb niets ontvangen, wat zijn de verzendkosten,
  wat is de levertijd, leveren jullie ook in België, kan ik een bezorgmoment kiezen, ik was niet thuis voor de koerier,
  kan ik het bij een afhaalpunt ophalen, afleveradres wijzigen, ik wil mijn bestelling annuleren,
  ik heb geen orderbevestiging gekregen, er ontbreekt een artikel, ik heb het verkeerde product ontvangen,
  het is beschadigd geleverd, ik wil iets retourneren, wanneer krijg ik mijn geld terug,
  kan ik ruilen voor een andere maat, ik heb een retourlabel nodig, is dit nog op voorraad,
  bestaat het ook in een andere kleur, wat zijn de afmetingen, welk model raadt u aan, hoeveel kost het,
  zit er garantie op, hoe laat ik het herstellen, mijn kortingscode doet het niet, wanneer beginnen de solden,
  verkopen jullie cadeaubonnen, waar vind ik de handleiding,
]

company: [
  wat zijn jullie openingstijden, wat zijn de openingsuren op feestdagen, waar is het dichtstbijzijnde filiaal,
  kan ik bij jullie parkeren, is het rolstoeltoegankelijk, mag mijn hond mee, wat is uw telefoonnummer,
  kunnen jullie mij terugbellen, hebben jullie vacatures, ik wil een klacht indienen, wat is jullie privacybeleid,
  waar staan de algemene voorwaarden, zijn jullie producten duurzaam, hebben jullie een app, spreekt u Frans,
]

accounts: [
  wachtwoord vergeten, ik kan niet inloggen, mijn account is geblokkeerd, hoe maak ik een account aan,
  ik wil mijn account verwijderen, e-mailadres aanpassen, ik wil een verhuizing doorgeven,
  ik krijg geen verificatiecode, aanmelden met itsme lukt niet, waarom moet ik me legitimeren,
  mijn account is gehackt, ik heb een verdachte mail gekregen, afmelden voor de nieuwsbrief,
  kan ik een gebruiker toevoegen,
]

billing: [
  hoe kan ik betalen, kan ik met iDEAL betalen, aanvaarden jullie Bancontact, kan ik achteraf betalen,
  kan ik in termijnen betalen, mijn betaling is geweigerd, het bedrag is twee keer afgeschreven,
  wat zijn deze extra kosten, ik heb een factuur nodig, waarom is mijn rekening zo hoog,
  ik wil een betalingsregeling, ik heb een aanmaning gekregen, automatische incasso instellen,
  ik wil mijn domiciliëring stopzetten, abonnement opzeggen, ik wil een goedkoper abonnement,
  wanneer loopt mijn contract af, is de prijs inclusief btw,
]

banking: [
  wat is mijn saldo, ik heb een rekeninguittreksel nodig, hoe maak ik geld over,
  mijn overschrijving is niet aangekomen, ik heb geld naar de verkeerde rekening gestuurd, wat is mijn IBAN,
  hoe kan ik geld storten, ik ben mijn pinpas kwijt, mijn bankkaart is gestolen, blokkeer mijn pas,
  hoe activeer ik mijn nieuwe kaart, contactloos betalen werkt niet, ik ben mijn pincode vergeten,
  de geldautomaat heeft mijn pas ingeslikt, wat is de wisselkoers, kan ik in het buitenland pinnen,
  hoe hoog is de spaarrente, ik wil een lening aanvragen, kan ik mijn limiet verhogen, mag ik rood staan,
  hoeveel hypotheek kan ik krijgen, ik wil beginnen met beleggen,
]

technology: [
  de app loopt steeds vast, de website ligt plat, ik krijg een foutmelding, mijn internet doet het niet,
  de wifi is erg traag, is er een storing in mijn buurt, ik heb geen bereik, hoe reset ik mijn modem,
  hoeveel data heb ik nog, ik heb een nieuwe simkaart nodig, kan ik mijn nummer behouden,
  de batterij is snel leeg, het scherm van mijn gsm is gebarsten, hoe update ik de software,
  welke zenders zitten in het pakket,
]

travel: [
  ik wil een vlucht boeken, mijn trein is uitgevallen, kan ik mijn reis omboeken, ik wil mijn reservatie annuleren,
  hoe kan ik inchecken, hoeveel bagage mag ik meenemen, mijn koffer is zoek, heb ik een visum nodig,
  ik wil compensatie voor de vertraging, een hotelkamer reserveren, is het ontbijt inbegrepen,
  ik wil een auto huren, hoe laat gaat de volgende bus,
]

food_and_leisure: [
  een tafel reserveren voor vanavond, mag ik de menukaart zien, hebben jullie vegetarische gerechten,
  zitten er noten in, mijn eten was koud, ik wil een pizza bestellen, zijn er nog kaartjes voor het concert,
  welke films draaien er, hoe word ik lid van de sportschool,
]

services: [
  ik wil een afspraak maken, kan ik mijn afspraak verzetten, de monteur is niet komen opdagen,
  ik wil naar de huisarts, ik heb een herhaalrecept nodig, ik wil schade melden, wat dekt mijn verzekering,
  hoe hoog is mijn eigen risico, ik wil een offerte, mijn auto moet naar de keuring, meterstanden doorgeven,
  de stroom is uitgevallen, ik ruik gas, de cv-ketel is kapot, wanneer wordt het afval opgehaald,
  hoe verleng ik mijn paspoort, bezwaar maken tegen een parkeerboete, hoe schrijf ik me in voor een cursus,
  hoeveel verlofdagen heb ik nog, ik wil een overlijden melden,
]

small_talk: [
  hoe laat is het, wat voor weer wordt het morgen, vertel eens een mop, wie heeft de wedstrijd gewonnen,
  wat is de hoofdstad van Australië, hoeveel is 12 keer 7, zet wat muziek op, staat er file,
  schrijf een gedicht voor me, wat is de zin van het leven, hoe oud ben je, wie heeft jou gemaakt, hoe heet je,
  hou je van voetbal, ik verveel me, mijn kat ligt op de bank te slapen, dit is een test,
]
