export const plain = `a an the this that these those some any each every all both either neither none no not nor other others another such same own
i me my mine myself we us our ours you your yours he him his she her hers it its they them their theirs one ones someone somebody something somewhere
anyone anybody anything anywhere everyone everything nothing nobody else there here
am is are was were be been being do does did done doing have has had having will would shall should can could may might must cannot
s t m d ll re ve don doesn didn isn aren wasn weren won wouldn couldn shouldn haven hasn im dont thats whats lets wanna gonna gotta
and or but so if then than because as while though although unless since whether also too either plus however
in on at to for from of with without by about around near nearby into onto over under up down out off through until till between before after during via per
what which who whom whose where when why how whatever wherever whenever
yes yeah yep yup nope nah ok okay alright sure please thanks thank hi hello hey bye goodbye um uh er erm hmm hm oh ah oops wow sorry well
just only really very quite pretty rather much many more most less lot bit maybe perhaps probably actually basically exactly definitely certainly absolutely
preferably especially particularly specifically ideally possibly instead again already still yet now soon later ever never always sometime sometimes anyway
want wants wanted wanting need needs needed needing like liked likes love prefer wish hope hoping think thinking guess mean meant know let
get gets getting got go goes going make makes making put set use using take give find finding look looking search searching see show tell say says said even
help try trying check change enter type fill select choose pick add book booking reserve keep wait
good great fine nice perfect awesome excellent cool wonderful lovely amazing fantastic ideal better best bad interesting interested glad happy ready
right wrong correct incorrect missing empty blank required important possible available different sounds sound works seems thing things stuff kind sort`;

export const everyday = `able above accept access account across act active activity actual address admit adult advance advice affect afford afraid afternoon
age agent ago agree ahead air airline airport alarm album allow almost alone along alternative amount angry animal answer apartment apologize app appear
apply appointment appreciate approve area arm arrange arrival arrive art article artist ask asleep assist assistance assistant attempt attend attention
attraction availability average avoid awake aware away awful baby back bag balance ball band bank bar bark base bath bathroom beach beautiful became become
bed bedroom began begin behind believe bell below beside big bike bill bird birth birthday black block blue board boat body bore borrow boss bother bottle
bottom bought box boy brand bread break breakfast brief bright bring broke broken brother brought brown browse budget build bus business busy button buy
cab cafe cake calendar call calm came cancel car card care careful carry case cash cast cat catch category cause celebrate center certain chair chance
charge chat cheap cheer child children choice chose church cinema city class clean clear click client clock close clothes club coffee cold colleague
collect college color come comfortable comment common company compare complete computer concern concert condition confirm confuse connect connection
consider consult contact continue convenient cook copy corner cost count country couple course cover crazy create credit cross cuisine cup curious current
customer cut daily dad damage dance dark date daughter day dead deal dear decent decide deep delay delete delicious deliver delivery dentist depart departure
depend describe desire desk destination detail device die difference difficult dine dinner direct direction dirty discount discover discuss dish distance
doctor document dog dollar door double doubt downtown draw dream dress drink drive driver drop dry due early earlier easy easier eat economy edit effect
effort eight email emergency employee end enjoy enough entertain entire entry equal error evening event exact example excite excuse exist expect expensive
experience explain explore extra eye face fact fail fair fall family famous fan fancy far fare fast father fault favor favorite favourite fear feature fee
feed feel felt few field fight figure file film final finish fire first fit five fix flat flexible flight floor fly folk follow food foot forget forgot form
forward found four free fresh friend friendly front full fun fund funny further future game garden gave general gift girl girlfriend boyfriend given glass
gone grab grateful green ground group grow guest guy hair haircut half hall hand handle hang happen hard hate head health hear heard heart heat heavy held
helpful high hire history hit hold holiday home honest hospital hot hotel hour house huge hundred hungry hunt hurry hurt husband ice idea ill imagine
immediate include increase indeed info inform information initiate inside insurance intend interest international internet invite issue item job join
joke journey jump key kid kill kindly kitchen knew known lady land language laptop large last late laugh law lead learn least leave left leg lesson
letter level lie life lift light limit line link list listen little live load loan local locate location lock long lose lost loud low luck luggage lunch
machine mad made mail main major man manage map mark market marry match matter meal medical meet meeting member men mention menu mess message met method
middle midnight mile mind minute miss mistake mix model mom moment money month mood morning mother mouth move movie mum music name natural nearest
necessary neighborhood nervous network new news next night nine noise noon normal note notice number obviously occasion odd offer office often old once
online open opinion opportunity option order ordinary organize original otherwise outside overall pack page paid pain paint pair paper pardon parent park
part particular partner party pass passenger past patient pay payment people perform period person personal pet phone photo picture piece place plan
plane play pleasant pleasure plenty point police poor popular position post power practice preference prepare present press previous price print prior
private problem proceed process product program project promise proper property provide public pull purchase purpose push quality question quick quiet
radio rain raise ran range rate reach read real realize reason reasonable receipt receive recent recommend recommendation record red refund regard
regular relax release remain remember remind remove rent rental repair repeat replace reply report request require reservation respond response rest
restaurant result retire return review rich ride ring road room round route rule run rush sad safe sale salon sat satisfy save saw schedule school screen
sea season seat second section secure seek seen selection sell send sense sent separate serious serve service session seven several shame share shop
short shot shut sick side sign silly similar simple sing single sir sister sit site situation six size skip sleep slot slow small smart smell smoke snow
soft sold solo solve son song sore space spare speak speaker special specific speed spell spend spent spoke sport spot staff stand standard star start state
station status stay step stick stop store story straight strange street stress strong stuck student study stupid style stylist subject submit succeed
sudden suggest suggestion suit suitable summer sun sunny super supply support suppose surprise sweet switch system table taken talk tall taste tax taxi
tea teach team tech temperature ten term terrible terrific test text theater theatre third thought thousand three throw ticket tie time tiny tip tire
title today together told tomorrow tonight took tool top total touch tough tour town track traffic train transfer transport travel treat tree trip trouble
true trust truth tune turn twice two typical unable understand understood unfortunately unit update upcoming upon upset urgent useful user usual vacation
value various vehicle venue verify version video view visit voice wake walk wall warm warn wash waste watch water way weak wear weather web website wedding
week weekend weight weird welcome went wet white whole wide wife willing win wind window wine winter within woman women wonder word work world worry worse
worst worth write written wrote yard year yellow yesterday young yourself zero zone
monday tuesday wednesday thursday friday saturday sunday january february march april june july august september october november december
eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety quarter
million dozen pm buck pound euro dot undo redo scroll`;
