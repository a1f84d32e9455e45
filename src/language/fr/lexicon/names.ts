export const regions = `AB Alberta,BC Colombie-Britannique,PE Île-du-Prince-Édouard,MB Manitoba,NB Nouveau-Brunswick,NS Nouvelle-Écosse,NU Nunavut,ON Ontario,
QC Québec,SK Saskatchewan,NL Terre-Neuve-et-Labrador,NT Territoires du Nord-Ouest,YT Yukon,ARA Auvergne-Rhône-Alpes,BFC Bourgogne-Franche-Comté,BRE Bretagne,
CVL Centre-Val de Loire,COR Corse,GES Grand Est,HDF Hauts-de-France,IDF Île-de-France,NOR Normandie,NAQ Nouvelle-Aquitaine,OCC Occitanie,PDL Pays de la Loire,
PACA Provence-Alpes-Côte d'Azur,WAL Wallonie,VLG Flandre,BRU Bruxelles-Capitale,WBR Brabant wallon,WHT Hainaut,VD Vaud,VS Valais,JU Jura,TI Tessin`;

export const cities = `paris,marseille,lyon,toulouse,nice,nantes,montpellier,strasbourg,bordeaux,lille,rennes,reims,toulon,saint-étienne,le havre,grenoble,dijon,angers,
nîmes,villeurbanne,clermont-ferrand,le mans,aix-en-provence,brest,tours,amiens,limoges,annecy,perpignan,boulogne-billancourt,metz,besançon,orléans,saint-denis,rouen,
mulhouse,caen,nancy,avignon,poitiers,versailles,pau,la rochelle,calais,cannes,antibes,ajaccio,bastia,colmar,biarritz,bayonne,chambéry,valence,troyes,lorient,vannes,
quimper,saint-malo,dunkerque,roubaix,nanterre,créteil,montreuil,bourges,chartres,arras,niort,béziers,fort-de-france,pointe-à-pitre,cayenne,nouméa,monaco,
bruxelles,liège,namur,charleroi,mons,tournai,anvers,gand,bruges,louvain,louvain-la-neuve,ixelles,uccle,wavre,arlon,verviers,ostende,luxembourg,
genève,lausanne,berne,zurich,bâle,fribourg,neuchâtel,sion,montreux,vevey,nyon,bienne,lugano,la chaux-de-fonds,yverdon-les-bains,
montréal,québec,laval,gatineau,longueuil,sherbrooke,saguenay,lévis,trois-rivières,rimouski,moncton,ottawa,toronto,vancouver,calgary,winnipeg,halifax,
londres,édimbourg,dublin,berlin,munich,francfort,hambourg,cologne,amsterdam,la haye,madrid,barcelone,séville,lisbonne,porto,rome,milan,venise,naples,turin,vienne,prague,
varsovie,budapest,athènes,copenhague,stockholm,oslo,moscou,istanbul,le caire,alger,oran,tunis,casablanca,rabat,marrakech,dakar,abidjan,kinshasa,beyrouth,dubaï,
new york,los angeles,san francisco,chicago,boston,miami,washington,mexico,rio de janeiro,buenos aires,tokyo,pékin,shanghai,séoul,bangkok,singapour,sydney`;

export const givenNames = `jean,pierre,michel,philippe,alain,nicolas,christophe,patrick,daniel,bernard,david,éric,laurent,frédéric,stéphane,pascal,sébastien,julien,
thomas,alexandre,olivier,thierry,françois,jacques,claude,andré,louis,paul,marc,luc,yves,rené,vincent,antoine,guillaume,maxime,mathieu,romain,benoît,étienne,xavier,
lucas,hugo,léo,théo,gabriel,raphaël,arthur,jules,adam,nathan,noah,noé,félix,simon,samuel,clément,baptiste,quentin,rémi,loïc,aimé,constant,martial,mohamed,karim,mehdi,
ahmed,youssef,mamadou,marie,jeanne,anne,nathalie,isabelle,sylvie,catherine,françoise,martine,christine,monique,valérie,sandrine,sophie,stéphanie,céline,julie,aurélie,
émilie,élodie,hélène,claire,laure,laura,camille,léa,manon,chloé,emma,sarah,inès,jade,louise,alice,zoé,lucie,pauline,charlotte,juliette,margaux,mathilde,amélie,anaïs,
élise,ève,geneviève,rose,blanche,constance,marine,aurore,violette,victoire,prune,ambre,aimée,dominique,fatima,nadia,leïla,yasmine,aïcha`;

export const familyNames = `petit,grand,gros,blanc,brun,roux,noir,rouge,bon,boulanger,boucher,berger,meunier,charpentier,marchand,chevalier,roi,roy,comte,prince,
maire,fontaine,rivière,bois,forêt,champagne,côté,pont,roche,jardin,moulin,château,renard,loup,lion,poisson,merle,noël,janvier,avril,france,français,jolie,joli,
léger,sauvage,gentil,cousin,voisin,page,paris,masse,bouche,carré,parent,séjourné`;

export const cuisines = `français,française,italien,italienne,chinois,chinoise,japonais,japonaise,indien,indienne,thaï,thaïlandais,thaïlandaise,vietnamien,
vietnamienne,coréen,coréenne,libanais,libanaise,marocain,marocaine,grec,grecque,turc,turque,espagnol,espagnole,portugais,portugaise,mexicain,mexicaine,américain,
américaine,africain,africaine,asiatique,créole,savoyard,savoyarde,végétarien,végétarienne,gastronomique,pizza,sushi,burger,crêperie,fruits de mer`;

export const genres = `pop,rock,jazz,blues,classique,rap,hip-hop,reggae,métal,folk,soul,funk,punk,électro,techno,disco,variété,chanson française,opéra,action,aventure,
comédie,drame,horreur,thriller,policier,polar,romance,romantique,science-fiction,fantastique,animation,documentaire,western,biographie`;

export const colors = `000000 noir,000000 noire,ffffff blanc,ffffff blanche,ff0000 rouge,008000 vert,008000 verte,0000ff bleu,0000ff bleue,ffff00 jaune,ffa500 orange,
800080 violet,800080 violette,ffc0cb rose,a52a2a marron,a52a2a brun,808080 gris,808080 grise,000080 bleu marine,ffd700 doré,c0c0c0 argenté,f5f5dc beige,
40e0d0 turquoise,e0b0ff mauve,800000 bordeaux`;
