# Model-written, and not reviewed by a native speaker. The English pack explains the keys.

orders: [
  wo ist meine Bestellung, Sendung verfolgen, mein Paket ist nicht angekommen, wann wird geliefert,
  laut Sendungsverfolgung zugestellt aber ich hab nichts, wie hoch sind die Versandkosten,
  liefert ihr auch in die Schweiz, kann ich an eine Packstation liefern lassen, kann ich es in der Filiale abholen,
  Lieferadresse ändern, ich möchte meine Bestellung stornieren, ich habe keine Bestellbestätigung bekommen,
  ein Teil der Lieferung fehlt, ich habe den falschen Artikel erhalten, die Ware kam beschädigt an,
  ich will etwas zurückschicken, ich möchte den Kauf widerrufen, wann bekomme ich mein Geld zurück,
  kann ich es in eine andere Größe umtauschen, ich brauche einen Retourenschein, ist der Artikel auf Lager,
  aus welchem Material ist das, welches Modell empfehlen Sie, was kostet das, habe ich noch Garantie,
  verkaufen Sie Ersatzteile, mein Gutscheincode wird nicht angenommen, wie viele Treuepunkte habe ich,
  wo finde ich die Bedienungsanleitung,
]

company: [
  wie sind Ihre Öffnungszeiten, habt ihr an Feiertagen offen, wo ist die nächste Filiale, gibt es Parkplätze,
  ist der Eingang barrierefrei, darf ich meinen Hund mitbringen, wie ist Ihre Telefonnummer, ich bitte um Rückruf,
  wie kann ich mich bewerben, ich möchte mich beschweren, ich will eine Auskunft nach DSGVO, wo finde ich die AGB,
  sind eure Produkte nachhaltig, ich habe eine Presseanfrage, gibt es eine App,
]

accounts: [
  Passwort vergessen, ich kann mich nicht einloggen, mein Konto ist gesperrt, wie registriere ich mich,
  bitte löschen Sie mein Kundenkonto, E-Mail-Adresse ändern, ich bin umgezogen,
  ich habe geheiratet und heiße jetzt anders, der Bestätigungscode kommt nicht an, das Videoident hat nicht geklappt,
  mein Account wurde gehackt, ich habe eine verdächtige Mail bekommen, Newsletter abbestellen,
  wie werbe ich einen Freund,
]

billing: [
  welche Zahlungsarten gibt es, kann ich auf Rechnung kaufen, kann ich mit Twint oder PayPal zahlen,
  ist Ratenzahlung möglich, meine Zahlung wurde abgelehnt, es wurde doppelt abgebucht, was ist das für eine Gebühr,
  ich brauche eine Rechnungskopie, warum ist meine Rechnung so hoch,
  ich habe eine Mahnung bekommen obwohl ich bezahlt habe, ich kann diesen Monat nicht zahlen, Lastschrift einrichten,
  meine Bankverbindung hat sich geändert, ich will mein Abo kündigen, in einen günstigeren Tarif wechseln,
  wann endet mein Vertrag, warum wurde der Preis erhöht, ist die Mehrwertsteuer enthalten,
]

banking: [
  wie ist mein Kontostand, ich brauche einen Kontoauszug, meine Überweisung ist nicht angekommen,
  wie lange dauert eine Überweisung ins Ausland, ich habe an die falsche IBAN überwiesen, Dauerauftrag einrichten,
  wie lade ich Guthaben auf, ich habe meine Karte verloren, Kreditkarte sperren, meine neue Karte ist noch nicht da,
  wie aktiviere ich meine Karte, kontaktlos zahlen geht nicht, meine PIN ist gesperrt, ich bekomme keine TAN,
  wo ist der nächste Geldautomat, der Bankomat hat meine Karte eingezogen, diese Abhebung war nicht von mir,
  wie ist der Wechselkurs, wie hoch sind die Zinsen, ich möchte einen Kredit beantragen, Dispo erhöhen,
  machen Sie eine Schufa-Abfrage, wie eröffne ich ein Depot,
]

technology: [
  die App stürzt ständig ab, die Webseite lädt nicht, ich bekomme eine Fehlermeldung, mein Internet geht nicht,
  das WLAN ist total langsam, gibt es eine Störung in meiner Gegend, wie setze ich den Router zurück,
  wie viel Datenvolumen hab ich noch, ich brauche eine neue SIM-Karte, kann ich meine Rufnummer mitnehmen,
  der Akku ist schnell leer, das Display ist gesprungen, wie installiere ich das Update, mein Drucker druckt nicht,
]

travel: [
  ich möchte einen Flug buchen, ist mein Flug pünktlich, mein Zug ist ausgefallen, kann ich umbuchen,
  wie checke ich online ein, Sitzplatz reservieren, wie viel Gepäck darf ich mitnehmen, mein Koffer ist weg,
  brauche ich ein Visum, ich will eine Entschädigung für die Verspätung, haben Sie noch ein Doppelzimmer frei,
  ist das Frühstück inklusive, ich brauche einen Mietwagen, was kostet ein Billett nach Zürich,
]

food_and_leisure: [
  einen Tisch für heute Abend reservieren, kann ich die Speisekarte sehen, habt ihr was Veganes, sind da Nüsse drin,
  mein Essen war kalt, ich möchte eine Pizza bestellen, gibt es noch Karten für das Konzert, was läuft im Kino,
  wann ist der nächste Yogakurs,
]

services: [
  ich brauche einen Termin, kann ich meinen Termin verschieben, ich muss meinen Termin absagen,
  der Techniker ist nicht gekommen, ich brauche ein Folgerezept, ist mein Befund schon da, ich habe Kopfschmerzen,
  ich möchte einen Schaden melden, was deckt meine Versicherung ab, ich hatte einen Autounfall,
  mein Auto muss zum TÜV, Zählerstand melden, wir haben Stromausfall, es riecht nach Gas, die Heizung ist kaputt,
  wann kommt die Müllabfuhr, wie beantrage ich einen Reisepass, wann ist die Miete fällig,
  wie viele Urlaubstage habe ich noch, ein Angehöriger ist verstorben,
]

small_talk: [
  wie spät ist es, wie wird das Wetter morgen, erzähl mir einen Witz, wer hat das Spiel gewonnen,
  wer ist Bundeskanzler, was ist die Hauptstadt von Australien, was ist 12 mal 7, was heißt hallo auf Französisch,
  spiel Musik, stell einen Wecker, schreib mir ein Gedicht, was ist der Sinn des Lebens, wie alt bist du,
  wie heißt du, magst du Fußball, mir ist langweilig, meine Katze schläft auf dem Sofa, das ist ein Test,
]
