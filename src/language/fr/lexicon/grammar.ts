import type { CommandWords, Grammar, OtherGrammar } from '../../lexicon.js';
import { joined, orders } from './word-forms.js';

const put = 'mets,met,mettez,mettre,écris,écrivez,écrire,inscris,inscrivez,inscrire,saisis,saisissez,saisir';
const pick = `choisis,choisissez,choisir,prends,prenez,prendre,${orders('sélectionner,utiliser')}`;
const enter = `${put},${orders('taper,indiquer,renseigner,marquer,noter')},entrez,entrer,remplis,remplissez,remplir`;
const change = orders('changer,modifier,corriger,remplacer,rectifier,décaler,déplacer');
const please = `s'il te plaît,s'il vous plaît,stp,svp`;
const want = `je veux,je voudrais,j'aimerais,je souhaite,je souhaiterais,je désire,on veut,on voudrait,on aimerait,nous voulons,
nous voudrions,nous aimerions,nous souhaitons`;
const canYou = `peux-tu,pouvez-vous,pourrais-tu,pourriez-vous,tu peux,vous pouvez,tu pourrais,vous pourriez,est-ce que tu peux,
est-ce que vous pouvez,est-ce que tu pourrais,est-ce que vous pourriez,tu peux-tu,puis-je,je peux,on peut,est-ce que je peux,est-ce qu'on peut`;
const mine = 'mon,ma,mes,notre,nos';
const the = 'le,la,les,l';

// "Né" folds to "ne" and "où" to "ou", so neither "ne" nor "où" stands alone in a list.
export const grammar: Grammar & Partial<OtherGrammar> = {
  links: `est,c'est,sont,ce sont,était,sera,serait,ce sera,ça sera,ce serait,ça serait,doit être,devrait être,égale,à,au,en,par,avec,de,pour,sur,
${enter},${pick},tu mets,vous mettez,écris que,écrivez que,dis que,dites que,mets que,s'appelle,intitulé,s'écrit,euh,heu,${please},plutôt,en fait,alors,maintenant,je veux,je voudrais,je prends`,
  weakLinks: `à,au,en,par,avec,de,pour,sur,plutôt,alors,maintenant,${please},je veux,je voudrais`,
  setters: `${enter},${change},passe,passez,règle,réglez,fixe,fixez`,
  spelled: `ça s'écrit,qui s'écrit,s'écrit,écrit,épelé,j'épelle,je l'épelle,ça s'épelle,c'est-à-dire`,
  linksBack: `comme,en,pour,dans,en tant que,pour le,pour la,pour l',pour mon,pour ma,dans le,dans la,dans l',dans le champ,dans la case,
est mon,est ma,est le,est la,est l',c'est mon,c'est ma,c'est le,c'est la,c'est l',sera mon,sera ma`,
  pointers: `${mine},${the},son,sa,ses,leur,pour,comme,dans,avec,et,champ,case,${put},${change}`,
  controls: 'champ,case,case à cocher,liste déroulante,option,bouton,interrupteur',
  articles: the,
  subjects: 'je,j,tu,nous,vous,on',
  determiners: `${the},un,une,des,du,${mine},ton,ta,tes,votre,vos,son,sa,ses,leur,leurs,ce,cet,cette,ces,environ`,
  glue: `et,puis,ensuite,aussi,mais,ou,donc,alors,${the},un,une,des,du,de,d,${mine},son,sa,ses,leur,pour,à,au,aux,en,dans,sur,avec,par,comme,
chez,vers,depuis,jusqu,environ,${put},change,changez,choisis,choisissez,euh,heu,ben,bah,ok,${please},maintenant,plutôt,peut-être`,
  fillers: `euh,heu,hum,oh,ah,eh bien,ben,bah,bon,alors,donc,voilà,ok,okay,d'accord,bonjour,bonsoir,salut,allô,hé,dis,dis-moi,${please},maintenant,juste,et,
puis,pis,ensuite,aussi,oui,ouais,super,parfait,merci,merci de,merci d',veuillez,en fait,du coup,allez,vas-y,${canYou},${want},je vais,on va,il faut,il faudrait`,
  carriers: `c'est,ce sera,ça sera,ce serait,ça serait,ça doit être,c'était,${enter},${pick},tu mets,vous mettez,disons,on va dire,je dirais,
${want},je préfère,je prends,je vais prendre,je choisis,je pense,je crois,va pour,pourquoi pas,plutôt,peut-être,sans doute,la réponse est,non`,
  closers: `${please},merci,merci beaucoup,merci bien,pour moi,pour nous,maintenant,plutôt,à la place,alors,aussi,également,je pense,je crois,si possible,
de préférence,ok,ça ira,ça me va,ça me convient,c'est bon,c'est bien,c'est parfait,ce serait bien,ce serait parfait,c'est tout,voilà,ici,en fait,finalement,en ligne`,
  requests: `${want},${canYou},je ne veux,je ne souhaite,je préfère,je prends,je cherche,je recherche,je vais,je suis,j'ai,j'habite,je vis,je m'appelle,je pars,
je reviens,je rentre,j'arrive,je travaille,j'accepte,je compte,je dois,je pense,je voulais,j'aime,il me faut,il me faudrait,il nous faut,il faut,on est,on sera,on part,
on arrive,on cherche,on va,nous sommes,nous serons,nous partons,nous arrivons,nous cherchons,nous avons,${please},aide-moi,aidez-moi,
${orders('trouver,chercher,réserver,donner-moi,montrer-moi')},y a-t-il,est-ce qu'il y a,avez-vous,est-ce que vous avez,est-il possible,c'est,ce sera,merci`,
  wishes: `veux,veut,voudrais,voudrait,voulons,voudrions,voulais,aimerais,aimerait,aimerions,souhaite,souhaiterais,souhaitons,désire,besoin,faut,faudrait,préfère,
préférence,je prends,cherchons,recherche,${orders('chercher,trouver,réserver,ajouter,donner-moi,montrer-moi')},${canYou},${please},${put},envoie,envoyez,y a-t-il,avez-vous,
j'habite,je vis,je suis,je m'appelle,nous sommes,nous serons,on sera,je pars,on part,nous partons`,
  narration: `était,étais,étaient,étions,avait,avais,avaient,faisait,suis allé,suis allée,est allé,est allée,ai vu,ai acheté,ai mangé,a dit,hier,autrefois,
dernier,dernière,apparemment,paraît,elle,ils,elles,lui,il a,il est`,
  inquiries: `est-ce que,est-ce qu',est-ce,qu'est-ce,est-il,est-elle,sont-ils,faut-il,quel,quelle,quels,quelles,quand,pourquoi,comment,combien,qui est,où est,où sont,
où se trouve,c'est quoi,c'est où,c'est qui,c'est quand,sais-tu,savez-vous,tu sais si,vous savez si,dis-moi si,dites-moi si,
${joined('lis,lisez,lire,lis-moi', 'les,la')},
${joined('voir,consulter,ouvre,ouvrez,ouvrir,affiche,affichez,montre-moi,montrez-moi', 'les conditions,les cgu,les cgv,la politique')}`,
  asides: `à bientôt,à demain,à plus,à tout à l'heure,au revoir,bonne journée,bonne soirée,bonne nuit,bon week-end,bon appétit,joyeux,bon anniversaire,j'étais,on était,
nous étions,je suis allé,je suis allée,on est allé,on est allés,j'ai vu,j'ai mangé,j'ai rencontré,j'ai passé,j'ai oublié,j'avais,c'était,il était,elle était,il a dit,elle a dit,
il fait,il faisait,il pleut,il neige,ma sœur,mon frère,ma mère,mon père,mon oncle,ma tante,mon voisin,ma voisine,mon cousin,ma cousine,laisse-moi,laissez-moi,je réfléchis,
au fait,tout d'abord,une seconde,deux secondes,un instant,un moment,une minute,attends un,attendez un,attends deux,attendez deux,je me demande,je me souviens,
je ne sais pas,je sais pas,je ne suis pas sûr,je ne suis pas sûre,je ne comprends pas,je comprends pas,ça va,ça fait longtemps,tout de suite`,
  infinitives: `besoin de,envie de,essaie de,essaye de,merci de,possible de,train de,prêt à,prête à,cherche à,pense à,viens de,oublié de,prévu de,aide à,chose à`,
  corrections: `non pardon,pardon,non attends,non attendez,attends non,non non,euh non,ah non,enfin non,ou plutôt,non plutôt,je veux dire,je voulais dire,
non je veux dire,non en fait,en fait non,en fait,finalement,non désolé,non désolée,excuse-moi,excusez-moi,je me suis trompé,je me suis trompée,je corrige,correction,oups`,
  change,
  clear: orders('effacer,supprimer,vider,enlever,retirer,réinitialiser'),
  itself: 'ça,cela,ceci,le,la,ce champ,le champ,champ,cette case,la case',
  objects: 'moi,lui',
  tick: `${orders('cocher,activer,sélectionner,ajouter,rajouter,accepter,abonner-moi')},choisis,choisissez,inclus,incluez,inscris-moi,inscrivez-moi,m'inscrire,m'inscris,
m'abonner,m'abonne,oui à,oui pour,oui aux,d'accord avec,d'accord pour`,
  untick: `${orders('décocher,désactiver,désélectionner,désabonner')},désinscris,désinscrivez,désinscrire`,
  negators: `non,pas,sans,jamais,ni,aucun,aucune,je ne,nous ne,on ne,ne plus,veux plus,sauf,hormis,au lieu de,plutôt que,à la place de,allergique,déteste,
${orders('refuser,enlever,retirer,supprimer,oublier,annuler,effacer')}`,
  interjections: 'non',
  exclusions: `pas,non pas,au lieu de,au lieu du,plutôt que,plutôt qu',à la place de,sauf,tout sauf`,
  concessions: `pourquoi pas,pas de problème,pas de souci,n'oublie pas,n'oubliez pas,dérange pas,pas seulement,sans problème,sans doute,pas contre`,
  contrasts: `mais,juste,seulement,plutôt,par contre,en revanche,cependant,avec,et oui,et aussi,et un,et une,et mon,et ma,et je,préfère`,
  dismissals: `non,non merci,faux,pas besoin,pas nécessaire,pas la peine,inutile,n'est pas,je n'en veux pas,j'en veux pas,ne m'intéresse pas,ça ne m'intéresse pas`,
  yes: `oui,ouais,ouaip,bien sûr,d'accord,ok,okay,exact,exactement,tout à fait,absolument,volontiers,vrai,c'est ça,c'est bon,je veux bien,j'accepte,je suis d'accord,
vas-y,allez-y,fais-le,faites-le,je confirme,confirme,confirmer,coche,coche-la,cochez-la,ça marche`,
  no: `non,nan,faux,pas du tout,pas vraiment,pas maintenant,pas encore,surtout pas,jamais,je refuse,je ne veux pas,décoche,décoche-la,décochez-la,aucun,aucune,rien,
sans objet,je n'en ai pas,j'en ai pas,pantoute,bien sûr que non,certainement pas,absolument pas,pas question,mais non,je ne crois pas,je ne pense pas`,
  and: 'et,&,puis,pis,et puis,ensuite,et ensuite,et aussi,et après,ainsi que',
  or: 'ou,ou bien,/',
  all: 'les deux,tous les deux,toutes les deux,tout,tous,toutes',
  only: 'seulement,uniquement,juste,rien que',
  single: 'un,une,un seul,une seule',
  joiners: 'de,du,des,d,le,la,les,l,sur,sous,en,aux,au,et,&,lès,van,von,der,den,el,al',
  particles: 'de,du,des,le,la,van,vanden,vander,von,der,den,da,dos,di,del,el,al,ben,saint,st,mac,mc',
  plainNames: 'ben,bon,bonne,moi,juste',
  secondNames:
    'marie,pierre,paul,luc,claude,françois,baptiste,louis,jacques,marc,michel,sophie,claire,laure,christine,charlotte,ève,lise',
  labelFiller: `numéro,n,no,type,saisissez,saisir,entrez,indiquez,renseignez,sélectionnez,choisissez,veuillez,obligatoire,requis,facultatif,facultative,optionnel,champ,valeur,
nombre,autorisé,autorisés,admis,acceptés,disponible,inclus,incluse,souhaité,souhaitée,préféré,préférée,uniquement,nom,code,info,infos,informations,détails`,
  examples: 'ex,ex.,p. ex.,par ex,exemple,par exemple',
  spokenMarks: `virgule,point,deux points,à la ligne,nouvelle ligne,nouveau paragraphe`,
  streetTypes: '',
  weakStreetTypes: '',
  streetOpeners: `rue,avenue,av,boulevard,bd,boul,place,allée,allées,impasse,chemin,route,quai,cours,square,passage,ruelle,sentier,promenade,esplanade,faubourg,
chaussée,drève,clos,rang,montée,côte,cité,villa,voie,rond-point,lotissement,lieu-dit,hameau,traverse,parvis,grande rue,grand-rue`,
  houseWords: 'numéro,n°,no',
  elisions: 'l,d,j,m,t,s,n,c,qu,jusqu,lorsqu,puisqu',
  compass: 'nord,sud,ouest,est',
  evening: 'soir,soirée,après-midi,aprem,dîner,souper',
};

const going = `va,vas,allez,aller,allons,reviens,revenez,revenir,retour,ramène-moi,${orders('retourner,accéder,passer,emmener-moi,amener-moi')}`;
const showing = `ouvre,ouvrez,ouvrir,ouvre-moi,voir,va voir,fais voir,me montrer,${orders('afficher,montrer,montrer-moi,consulter')}`;
// What a destination is stands before its name: "la page des tarifs".
const kinds = `la page,la page de,la page d',la rubrique,la section,l'onglet,le lien,le menu`;

export const commands: CommandWords = {
  goTo: [
    joined(going, `à,au,aux,sur,dans,vers`),
    showing,
    joined(`${joined(going, 'à,sur,dans')},${showing}`, kinds),
  ].join(),
  pages: 'page,section,rubrique,lien,écran,onglet,bouton,menu,icône,champ,case,fenêtre',
  proceed: `envoie,envoyez,envoyer,envoie-le,envoyez-le,envoie le formulaire,envoyez le formulaire,tu peux envoyer,vous pouvez envoyer,${orders('valider,continuer,supprimer,cliquer')},
confirmez,paie,payez,je suis sûr,je suis sûre,j'en suis sûr,j'en suis sûre`,
  cancel: `${orders('annuler,arrêter,laisser tomber,laisser faire,oublier,oublier ça')},stop,tant pis,aucun,aucune,aucun des deux,ni l'un ni l'autre`,
};
