export const regions = `BW Baden-Württemberg,BY Bayern,BE Berlin,BB Brandenburg,HB Bremen,HH Hamburg,HE Hessen,MV Mecklenburg-Vorpommern,NI Niedersachsen,
NW Nordrhein-Westfalen,RP Rheinland-Pfalz,SL Saarland,SN Sachsen,ST Sachsen-Anhalt,SH Schleswig-Holstein,TH Thüringen,
BGLD Burgenland,KTN Kärnten,NÖ Niederösterreich,OÖ Oberösterreich,SBG Salzburg,STMK Steiermark,T Tirol,VBG Vorarlberg,W Wien,
AG Aargau,AR Appenzell Ausserrhoden,AI Appenzell Innerrhoden,BL Basel-Landschaft,BS Basel-Stadt,BE Bern,FR Freiburg,GE Genf,GL Glarus,GR Graubünden,JU Jura,
LU Luzern,NE Neuenburg,NW Nidwalden,OW Obwalden,SH Schaffhausen,SZ Schwyz,SO Solothurn,SG St. Gallen,TI Tessin,TG Thurgau,UR Uri,VD Waadt,VS Wallis,ZG Zug,ZH Zürich`;

export const cities = `Berlin,Hamburg,München,Köln,Frankfurt,Frankfurt am Main,Frankfurt an der Oder,Stuttgart,Düsseldorf,Leipzig,Dortmund,Essen,Bremen,Dresden,
Hannover,Nürnberg,Duisburg,Bochum,Wuppertal,Bielefeld,Bonn,Münster,Mannheim,Karlsruhe,Augsburg,Wiesbaden,Mönchengladbach,Gelsenkirchen,Aachen,Braunschweig,Kiel,
Chemnitz,Halle,Halle an der Saale,Magdeburg,Freiburg,Freiburg im Breisgau,Krefeld,Mainz,Lübeck,Erfurt,Oberhausen,Rostock,Kassel,Hagen,Potsdam,Saarbrücken,Hamm,
Ludwigshafen,Mülheim an der Ruhr,Oldenburg,Osnabrück,Leverkusen,Heidelberg,Darmstadt,Solingen,Regensburg,Paderborn,Neuss,Ingolstadt,Offenbach,Fürth,Würzburg,Ulm,
Heilbronn,Pforzheim,Wolfsburg,Göttingen,Reutlingen,Koblenz,Erlangen,Bremerhaven,Trier,Jena,Hildesheim,Cottbus,Kaiserslautern,Schwerin,Flensburg,Tübingen,Konstanz,
Bamberg,Bayreuth,Passau,Weimar,Marburg,Lüneburg,Rosenheim,Baden-Baden,Bad Homburg,Garmisch-Partenkirchen,Sylt,Rügen,
Gießen,Siegen,Baden,
Wien,Graz,Linz,Salzburg,Innsbruck,Klagenfurt,Villach,Wels,St. Pölten,Sankt Pölten,Dornbirn,Wiener Neustadt,Bregenz,Eisenstadt,Steyr,
Zürich,Genf,Basel,Bern,Lausanne,Winterthur,Luzern,St. Gallen,Sankt Gallen,Lugano,Biel,Thun,Chur,Schaffhausen,Aarau,Vaduz,Bozen,Luxemburg,
London,Paris,Rom,Mailand,Venedig,Florenz,Neapel,Madrid,Barcelona,Palma,Palma de Mallorca,Mallorca,Lissabon,Porto,Amsterdam,Brüssel,Straßburg,Nizza,Kopenhagen,
Stockholm,Oslo,Helsinki,Dublin,Warschau,Krakau,Danzig,Prag,Budapest,Athen,Istanbul,Antalya,Moskau,Kiew,New York,Los Angeles,San Francisco,Chicago,Miami,Toronto,
Rio de Janeiro,Kairo,Kapstadt,Dubai,Delhi,Bangkok,Singapur,Peking,Shanghai,Hongkong,Tokio,Sydney`;

export const givenNames = `Alexander,Andreas,Anton,Axel,Ben,Benjamin,Bernd,Christian,Christoph,Daniel,David,Dennis,Dieter,Dirk,Elias,Emil,Erik,Ernst,Fabian,Felix,Finn,
Florian,Frank,Franz,Friedrich,Fritz,Georg,Gerhard,Günter,Hans,Heinz,Helmut,Horst,Jakob,Jan,Jens,Joachim,Johann,Johannes,Jonas,Jörg,Josef,Julian,Jürgen,Kai,Karl,Klaus,
Lars,Leon,Luca,Ludwig,Luis,Lukas,Manfred,Marco,Mark,Markus,Martin,Matthias,Max,Maximilian,Michael,Moritz,Niklas,Noah,Oliver,Otto,Patrick,Paul,Peter,Philipp,Ralf,Reto,
Robert,Sebastian,Severin,Simon,Stefan,Sven,Thomas,Tim,Tobias,Tom,Urs,Uwe,Walter,Werner,Wolfgang,Ahmet,Ali,Mehmet,Mohammed,Murat,
Albert,Alfred,Bernhard,Björn,Carsten,Detlef,Dominik,Harald,Heinrich,Hendrik,Henry,Herbert,Hermann,Holger,Kevin,Kurt,Leo,Lothar,Malte,Manuel,Marcel,Mario,Nico,Nils,Norbert,Olaf,
Ole,Oskar,Pascal,Rainer,René,Richard,Roland,Rolf,Rudolf,Sascha,Stephan,Theo,Thorsten,Ulrich,Volker,Wilhelm,
Alina,Anke,Annika,Antje,Astrid,Bärbel,Beate,Bettina,Carina,Carolin,Christa,Cornelia,Dagmar,Daniela,Doris,Elke,Frieda,Gisela,Greta,Gudrun,Heidi,Ida,Jasmin,Jennifer,Jessica,
Jutta,Kathrin,Lara,Luisa,Manuela,Marion,Marlene,Michaela,Miriam,Nadine,Paula,Regina,Simone,Sonja,Svenja,Theresa,Ulrike,Verena,Wiebke,Yvonne,
Andrea,Angelika,Anja,Anna,Anne,Barbara,Birgit,Brigitte,Charlotte,Christin,Christina,Christine,Claudia,Elisabeth,Emilia,Emma,Erika,Eva,Franziska,Gabriele,Hanna,Hannah,Heike,
Helga,Ines,Ingrid,Jana,Johanna,Julia,Karin,Katharina,Katrin,Kerstin,Klara,Laura,Lea,Lena,Leonie,Lina,Lisa,Maria,Marie,Martina,Melanie,Mia,Monika,Nicole,Nina,Petra,
Renate,Sabine,Sandra,Sara,Sarah,Silke,Sofia,Sophie,Stefanie,Susanne,Tanja,Ursula,Ute,Vanessa,Ayşe,Fatma,Elif`;

/** Above all those that are common words too, or have the stem of one. */
export const familyNames = `Müller,Schmidt,Schneider,Fischer,Weber,Meyer,Meier,Maier,Wagner,Becker,Schulz,Hoffmann,Schäfer,Koch,Bauer,Richter,Klein,Wolf,Neumann,Schwarz,
Zimmermann,Braun,Hartmann,Lange,Lang,Krause,König,Kaiser,Fuchs,Weiß,Jung,Hahn,Vogel,Keller,Berg,Berger,Winter,Sommer,Herbst,Roth,Groß,Kurz,Graf,Stein,Jäger,Engel,Horn,
Busch,Kraft,Stark,Sauer,Böse,Frei,Reich,Schön,Mann,Bach,Brand,Freitag,Sonntag,Mai,Haas,Huber,Gruber,Steiner,Moser,Hofer,Grün,Kluge,Ernst,Fröhlich,Glück,Freund,Baum,Blume,Kern,Sturm`;

export const cuisines = `deutsch,bayerisch,schwäbisch,österreichisch,gutbürgerlich,regional,italienisch,Italiener,griechisch,Grieche,türkisch,französisch,spanisch,
chinesisch,Chinese,japanisch,indisch,Inder,thailändisch,Thai,vietnamesisch,koreanisch,asiatisch,mexikanisch,amerikanisch,libanesisch,orientalisch,mediterran,
vegetarisch,vegan,Pizza,Sushi,Burger,Döner,Tapas,Steak,Fisch`;

export const genres = `Pop,Rock,Jazz,Blues,Klassik,Hip Hop,Rap,Reggae,Metal,Soul,Punk,Indie,Elektro,Techno,Schlager,Volksmusik,Oper,Musical,Action,Abenteuer,Komödie,
Comedy,Kabarett,Drama,Horror,Thriller,Krimi,Liebesfilm,Fantasy,Science Fiction,Doku,Dokumentation,Zeichentrick,Sachbuch,Biografie,Fußball,Handball,Eishockey,Tennis`;

export const colors = `000000 schwarz,ffffff weiß,ff0000 rot,008000 grün,0000ff blau,ffff00 gelb,ffa500 orange,800080 lila,ee82ee violett,ffc0cb rosa,ff69b4 pink,
a52a2a braun,808080 grau,000080 dunkelblau,000080 marineblau,add8e6 hellblau,006400 dunkelgrün,90ee90 hellgrün,008080 petrol,ffd700 gold,c0c0c0 silber,f5f5dc beige,
40e0d0 türkis,800000 weinrot,800000 dunkelrot`;
