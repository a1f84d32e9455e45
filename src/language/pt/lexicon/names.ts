/** Brazil's states, then Portugal's districts and regions, whose codes are those of ISO 3166-2. */
export const regions = `AC Acre,AL Alagoas,AP Amapá,AM Amazonas,BA Bahia,CE Ceará,DF Distrito Federal,ES Espírito Santo,GO Goiás,MA Maranhão,
MT Mato Grosso,MS Mato Grosso do Sul,MG Minas Gerais,PA Pará,PB Paraíba,PR Paraná,PE Pernambuco,PI Piauí,RJ Rio de Janeiro,RN Rio Grande do Norte,
RS Rio Grande do Sul,RO Rondônia,RR Roraima,SC Santa Catarina,SP São Paulo,SE Sergipe,TO Tocantins,
01 Aveiro,02 Beja,03 Braga,04 Bragança,05 Castelo Branco,06 Coimbra,07 Évora,08 Faro,09 Guarda,10 Leiria,11 Lisboa,12 Portalegre,13 Porto,
14 Santarém,15 Setúbal,16 Viana do Castelo,17 Vila Real,18 Viseu,20 Açores,30 Madeira`;

export const cities = `são paulo,rio de janeiro,rio,brasília,salvador,fortaleza,belo horizonte,bh,manaus,curitiba,recife,goiânia,belém,porto alegre,
guarulhos,campinas,são luís,maceió,campo grande,natal,teresina,joão pessoa,são bernardo do campo,santo andré,osasco,são josé dos campos,
ribeirão preto,uberlândia,sorocaba,contagem,aracaju,feira de santana,cuiabá,joinville,juiz de fora,londrina,niterói,porto velho,florianópolis,floripa,
caxias do sul,duque de caxias,nova iguaçu,vila velha,vitória,macapá,maringá,jundiaí,piracicaba,bauru,olinda,blumenau,pelotas,boa vista,
rio branco,palmas,foz do iguaçu,gramado,porto seguro,petrópolis,ouro preto,campina grande,balneário camboriú,búzios,paraty,
lisboa,porto,braga,coimbra,faro,aveiro,setúbal,évora,funchal,ponta delgada,vila nova de gaia,gaia,amadora,almada,sintra,cascais,oeiras,loures,
matosinhos,guimarães,viseu,leiria,santarém,beja,bragança,castelo branco,viana do castelo,vila real,portalegre,portimão,lagos,albufeira,tavira,
covilhã,figueira da foz,caldas da rainha,torres vedras,póvoa de varzim,barcelos,angra do heroísmo,
luanda,benguela,huambo,maputo,nampula,mindelo,bissau,são tomé,díli,macau,
londres,paris,madri,madrid,barcelona,sevilha,roma,milão,veneza,berlim,munique,frankfurt,amsterdã,amesterdão,bruxelas,genebra,zurique,viena,praga,
dublin,atenas,istambul,moscou,moscovo,nova york,nova iorque,miami,orlando,los angeles,são francisco,boston,toronto,cidade do méxico,cancún,
buenos aires,santiago,montevidéu,bogotá,tóquio,pequim,xangai,dubai,sydney,cairo,joanesburgo,cidade do cabo`;

export const givenNames = `joão,josé,antônio,francisco,carlos,paulo,pedro,lucas,luís,luiz,marcos,marco,gabriel,rafael,daniel,marcelo,bruno,eduardo,
felipe,filipe,rodrigo,manuel,manoel,mateus,matheus,andré,fernando,fábio,leonardo,gustavo,guilherme,tiago,thiago,ricardo,jorge,alexandre,roberto,
diego,diogo,vítor,sérgio,renato,miguel,artur,arthur,davi,david,bernardo,henrique,caio,rui,nuno,gonçalo,duarte,afonso,tomás,martim,vasco,hugo,joaquim,
maria,ana,francisca,adriana,juliana,márcia,fernanda,patrícia,aline,sandra,camila,amanda,bruna,letícia,júlia,luciana,vanessa,mariana,gabriela,
vera,vitória,larissa,cláudia,beatriz,rita,sônia,renata,helena,alice,laura,sofia,isabel,inês,joana,catarina,margarida,leonor,matilde,marta,teresa,
carolina,carla,paula,luísa,cristina,clara,rosa,luz,graça,glória,flor,sol,bela,linda,branca,aurora,mercedes,socorro,fátima,conceição`;

/** Those that are everyday words too. */
export const familyNames = `silva,santos,costa,rocha,dias,campos,ramos,leite,lima,pinto,coelho,cruz,reis,neves,ribeiro,machado,monteiro,franco,branco,
guerra,paz,luz,leão,lobo,rosa,flores,fontes,torres,mata,serra,vale,prado,porto,neto,filho,júnior,nascimento,batista,marinho,cordeiro,carneiro,
pires,passos,chaves,rios,lago,bispo,nobre,leal,bento,freire,ferro,pena,amado,morais`;

export const cuisines = `brasileira,portuguesa,italiana,italiano,japonesa,japonês,chinesa,chinês,mexicana,mexicano,indiana,indiano,tailandesa,francesa,
espanhola,árabe,libanesa,grega,peruana,coreana,mineira,baiana,nordestina,alentejana,mediterrânea,asiática,vegetariana,vegana,sushi,pizza,massa,
hambúrguer,churrasco,frutos do mar,marisco,peixe,petiscos`;

export const genres = `pop,rock,samba,pagode,sertanejo,forró,funk,mpb,bossa nova,axé,fado,kizomba,jazz,blues,clássica,hip hop,rap,reggae,metal,eletrônica,
gospel,ópera,ação,aventura,comédia,drama,terror,suspense,romance,comédia romântica,guerra,fantasia,ficção científica,documentário,animação,policial,
biografia,musical`;

export const colors = `000000 preto,000000 preta,ffffff branco,ffffff branca,ff0000 vermelho,ff0000 vermelha,ff0000 encarnado,008000 verde,0000ff azul,
ffff00 amarelo,ffff00 amarela,ffa500 laranja,ffa500 cor de laranja,800080 roxo,800080 roxa,ffc0cb rosa,ffc0cb cor de rosa,a52a2a marrom,
a52a2a castanho,808080 cinza,808080 cinzento,000080 azul marinho,ffd700 dourado,c0c0c0 prateado,f5f5dc bege,40e0d0 turquesa,ee82ee violeta,800000 bordô`;
