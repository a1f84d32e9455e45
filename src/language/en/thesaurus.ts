import type { Thesaurus } from '../thesaurus.js';

const alike = `buy purchase order shop,pay payment settle,cost price fee charge fare,money cash funds dollars bucks,spend spent expense
salary wage paycheck payday income earn earnings paid pay,bill invoice statement,owe debt due,loan borrow mortgage lend,refund reimburse money-back
discount coupon voucher promo deal,reward points bonus perks,cheap inexpensive affordable,percent percentage rate,redeem cash-in claim
add put include append insert,remove delete erase clear take-off get-rid drop discard wipe,cancel abort call-off scrap nevermind never-mind forget-it
change alter modify edit update switch adjust swap,replace substitute instead replacement alternative swap,reset restore revert default original factory
start begin launch activate turn-on enable,stop halt pause end quit turn-off disable,continue resume carry-on,finish complete done
make made create build built design invent creator maker,new fresh another,get got obtain receive acquire,send sent forward mail transfer
find locate search look-for track,lost lose misplace missing,steal stole stolen theft thief fraud,keep save store,show display view see
tell say said,speak talk voice speech,repeat again once-more,explain describe define definition mean meaning,ask question request inquire
know knew learn,think thought believe,remember remind reminder forget forgot,suggest recommend suggestion recommendation advice idea
help assist assistance support,check verify confirm,tell inform notify alert let-know,book reserve reservation booking,apply application sign-up register enroll
allow permit accept approve,deny decline reject refuse turn-down,block freeze frozen lock suspend hold,connect pair link sync,disconnect unpair unlink
fix repair mend service maintenance,broken broke damage crack ruin faulty,problem issue trouble error fault,choose pick select
increase raise higher boost turn-up improve,decrease lower reduce turn-down,fast faster quick speed,slow slower,loud louder volume,quiet quieter soft softer whisper mute
big large huge,small little tiny,most maximum max limit highest,least minimum lowest,good great nice best,bad awful terrible worst
next upcoming following skip,last previous recent latest past,now current currently present,left remain remaining,near nearby nearest closest local
how-much how-many amount number total count,how-long duration,when what-time what-day date,where location whereabouts address,why reason cause,how-often frequency
how-do how-can how-to steps instructions procedure,status progress,arrive arrival reach get-there,leave depart departure,expire expiration expiry run-out
need require necessary must,safe dangerous danger risk,busy crowded packed,free available,use used usage,have own,like love enjoy favorite prefer
yes yeah yep yup sure correct true affirmative absolutely definitely agree ok okay,no nope nah false negative incorrect wrong,maybe perhaps possibly unsure not-sure either
hello hi hey hiya howdy greetings good-morning,bye goodbye farewell see-you good-night later,thanks thank grateful appreciate thankful,sorry apologize
name call called,old age born birthday,person human people,robot bot machine computer ai,joke funny laugh humor,hobby pastime fun leisure,fact trivia
job work career employ,boss manager supervisor employer,company business firm,meeting appointment,calendar schedule agenda,task chore todo to-do errand
vacation holiday time-off day-off days-off pto,document file paperwork form,note memo,write wrote type draft,message text sms,call dial ring phone
phone cellphone mobile cell smartphone,password passcode pin,settings preferences options,picture photo image,song music track tune playlist,film movie video,play listen hear
car vehicle auto automobile truck,gas fuel petrol gasoline diesel tank,tire tyre wheel,taxi cab ride,directions route navigate way,traffic congestion jam,far distance
trip travel journey visit,flight fly plane airline,luggage baggage bag suitcase,hotel motel lodging accommodation room,rent rental hire lease,abroad foreign international overseas
house home apartment,light lamp bulb,temperature thermostat degrees,hot warm heat,cold cool chilly,fridge refrigerator freezer,trash garbage rubbish,clean wash tidy
eat ate food meal dish,cook bake roast prepare fry boil grill,restaurant diner cafe,shopping grocery groceries,delivery deliver shipment shipping package parcel
doctor physician nurse,medicine medication drug pill prescription,sick ill illness disease,pain hurt ache sore,vaccine vaccination shot immunization,healthy nutrition nutritious
exercise workout fitness,sleep nap bed,wake alarm,child children kid,review rating stars,result outcome score,history record log,convert conversion exchange,calculate compute math`;

const related = `one two three four five six seven eight nine ten eleven twelve fifteen twenty thirty forty fifty hundred thousand million 0
monday tuesday wednesday thursday friday saturday sunday today tomorrow tonight yesterday weekend
january february march april june july august september october november december,second minute hour,day week month year,morning afternoon evening night noon pm
mom mum mother dad father sister brother wife husband son daughter friend aunt uncle grandma grandpa family
red blue green yellow black white pink purple color,dog cat bird pet animal puppy,shirt pants dress shoes jacket coat clothes
english spanish french german italian chinese japanese russian portuguese korean arabic dutch language translate
america usa canada mexico brazil england uk ireland france germany spain italy russia china japan india australia africa europe asia country
london paris rome tokyo york chicago boston angeles francisco city town,dollar euro pound yen peso currency
inch feet foot yard meter mile kilometer gram kilo pound ounce liter gallon cup teaspoon tablespoon,plus minus times divide multiply subtract sum root
weather rain snow sunny wind storm cloudy forecast umbrella,breakfast lunch dinner supper snack dessert
milk eggs butter cheese cream sugar flour salt bread rice pasta chicken beef pork steak fish pizza burger soup salad cake cookie apple banana potato tomato onion
coffee tea juice water beer wine drink,oven stove microwave dishwasher tv fan door window,kitchen bedroom bathroom garage,laundry dishes vacuum mow clean
engine battery brake oil mechanic dashboard,bus train subway tram,road street highway,bank account savings checking deposit
card credit debit visa mastercard,tax insurance pension retirement benefits,electric water internet cable utility
rock pop jazz classical rap album band,football soccer basketball baseball tennis game team,school class lesson homework exam teacher,blood heart lung lab scan`;

export const thesaurus: Thesaurus = {
  alike,
  related,
  opposites: `on off,up down,open close,start stop,add remove,show hide,increase decrease,connect disconnect,allow deny,lock unlock,block unblock
mute unmute,subscribe unsubscribe,next last,fast slow,loud quiet,big small,most least,buy sell,book cancel,in out`,
  light: `a an the please can could would will you i me my to is are am s m d ll do does of for it that this like want need know tell let um uh er erm hmm`,
  openings: `what is the,how do i,can you tell me,how many are there in,where is the,who is the,what is the best way to,i need to know,is there a,
how much is a,when is the,show me a,i want to,what are some,can you help me with my,why is the,check my,find out if,go to the,open the,
my name is,the first name is,the last name is,my phone number is 0,my email is at dot com,my address is 0 street,set the city to,set the zip code to 0,
fill in the field with,for the company put`,
  inquiries: `has,have i,have you,did,was,were,is my,is the,why,who,when did,when was,what happens,what if,what would happen,should i`,
  questions: 'what,where,when,which,is,are,how much,how many,how long,how is,check,show,tell me',
  appeals: `can't,cannot,can not,couldn't,won't,or not,don't know,do not know,not sure,don't remember,don't let me,don't want to forget,no idea`,
};
