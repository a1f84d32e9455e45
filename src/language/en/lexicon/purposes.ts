import type { Purpose, PurposeWords } from '../../lexicon.js';
import { cities, cuisines, familyNames, genres, givenNames } from './names.js';

const introductions = `i am,i'm,this is,call me,they call me,i go by,i'm called,i am called,it's,under,under the name,in the name of`;
const naming = 'called,titled,entitled,named';
const living = "live in,based in,located in,reside in,stay in,i am in,i'm in";
const near = 'in,near,around,nearby,close to,outside,within,visit,for';
const townParts = `san,santa,los,las,new,fort,port,saint,st,mount,lake,el,palo,city,beach,bay,park,hill,valley,creek,springs,falls,heights,view,grove,
island,harbor,rapids,point,town,village,north,south,east,west,river,rock,oaks`;
const venueParts = `hotel,inn,suites,resort,lodge,motel,hostel,theater,theatre,cinema,cineplex,restaurant,cafe,grill,bistro,kitchen,bar,pub,house,
plaza,center,centre,stadium,arena,hall,club,museum,mall,apartments,salon,clinic,hospital,school,university,college,library,market,palace,garden,park`;

export const purposes: Record<Purpose, PurposeWords> = {
  fullName: {
    names: 'name,full name,whole name,complete name',
    labels:
      '?name,first and last name,first & last name,first name and last name,first name and surname,your name,contact name,customer name,legal name,guest name,passenger name,patient name,applicant name,real name,owner name,owner’s name,patient’s name,reservation name,booking name,name for the,name on the booking',
    leads: introductions,
    known: givenNames,
    example: 'Alex Morgan',
  },
  givenName: {
    names: 'first name,given name,forename,christian name',
    labels: 'fname,?first,?given',
    known: givenNames,
    example: 'Alex',
  },
  middleName: {
    names: 'middle name,middle initial,second name',
    labels: 'mname,mi,?middle,?initial',
    known: givenNames,
  },
  familyName: {
    names: 'last name,surname,family name,second name',
    labels: 'lname,?last',
    known: familyNames,
    example: 'Morgan',
  },
  honorific: {
    names: 'salutation,honorific',
    labels: 'name prefix',
    known: 'mr,mrs,ms,miss,mx,dr,doctor,prof,professor,mister,sir,rev',
  },
  cardName: {
    names: 'name on card,name on the card,cardholder,card holder,cardholder name,card name',
    labels: 'name on credit card,cc name,name as it appears,account holder,card owner',
  },
  gender: { names: 'gender,sex', leads: `i am,i'm` },
  recipient: {
    names: 'recipient,payee,receiver,beneficiary,contact,friend',
    labels: 'send to,pay to,share with,?contact,?friend,?person',
    leads: 'pay,send to,send it to,share with,share it with,request from',
    hints: 'to,with,from,for,send,ask,tell,give,owe,call,text,message',
    trails: 's',
    known: givenNames,
  },
  provider: {
    names:
      'doctor,dentist,stylist,therapist,physician,provider,practitioner,psychologist,counselor,barber,teacher,tutor,instructor,trainer,advisor,vet',
    leads: 'appointment with,book with,session with',
    hints: 'with,see,at,visit,consult',
    parts: 'dr,md,dds,phd,salon,clinic,dental,hair,barber,studio,spa,cuts',
    known: givenNames,
  },
  artist: {
    names: 'artist,singer,band,performer,musician,author,writer,composer',
    leads: 'by,sung by,fan of',
    hints: 'like,love,from,of,enjoy,prefer,some,hear,listen to,maybe',
    trails: 's,song,music,track,tune,album,book,novel',
    known: givenNames,
  },
  director: {
    names: 'director,directed by,filmmaker',
    leads: 'by,direct,direction of,made by',
    hints: 'from,of,like',
    trails: 'direct,as director,has directed',
    known: givenNames,
  },
  actor: {
    names: 'actor,actress,cast,starring',
    leads: 'star,feature,acted by,played by,performed by',
    hints: 'with,has,have,like,love',
    trails: 'in it,act,star,is in,appear,in the cast,play',
    known: givenNames,
  },
  otherName: { names: '', leads: naming },
  company: {
    names: 'company,company name,organization,organisation,employer,business name,firm,institution',
    labels: 'org,?business',
    leads: `work at,work for,employed by,employed at,on behalf of,i'm with`,
    parts: 'inc,ltd,llc,corp,corporation,limited,co,group,labs,industries,systems,solutions,services,partners,gmbh,plc',
    example: 'Northwind',
  },
  jobTitle: {
    names: 'job title,occupation,profession,position,job,role,job role,designation',
    leads: 'work as,work as a,work as an',
  },
  username: {
    names: 'username,user name,user id,screen name,handle,nickname,display name,login,login name,account name',
    labels: '?user,?login',
  },
  code: {
    names: `code,promo code,coupon,coupon code,discount code,voucher,voucher code,reference,reference number,order number,booking reference,
confirmation number,tracking number,flight number,membership number,invoice number,serial number,license plate,registration number`,
    labels: '?code,promo,promotion code,gift card,captcha,sku,vat,referral code,?id',
  },
  email: {
    names: 'email,e-mail,email address,e-mail address,mail address,email id',
    labels: '?mail',
    leads: 'email me,mail me,write to me,reach me,contact me,email me at,write to me at,reach me at,contact me at',
    example: 'alex at example dot com',
  },
  phone: {
    names:
      'phone number,phone,telephone,telephone number,mobile,mobile number,mobile phone,mobile phone number,cell,cell number,cell phone,cell phone number,cellphone,contact number,number',
    labels: '?number,tel,mob,msisdn,area code,whatsapp',
    leads:
      'call me at,call me on,text me at,text me on,ring me on,ring me at,reach me at,reach me on,phone me on,phone me at,contact me on,contact me at',
    example: '555 0100 123',
  },
  dialCode: {
    names: 'country code,dialing code,dialling code,calling code,extension',
    labels: 'ext,dial code,phone code,phone prefix,phone country,phone extension',
  },
  url: {
    names: 'website,web site,url,web address,homepage,home page,link',
    labels: '?site,?web,domain',
    example: 'example dot com',
  },
  street: {
    names:
      'address,street address,street,address line 1,address line one,first line,home address,mailing address,postal address,street name',
    labels:
      '?address,address 1,addr,addr 1,line 1,street 1,street and number,street number and name,house number and street,road',
    leads: `live at,live on,i am at,i'm at,we're at,ship to,ship it to,deliver to,deliver it to,send it to,located at,based at,reside at`,
    example: '12 Elm Street',
  },
  houseNumber: {
    names: 'house number,street number,building number',
    labels: 'house no,street no,house name,property number',
  },
  unit: {
    names:
      'apartment,apartment number,apt,unit,unit number,suite,suite number,flat,flat number,address line 2,address line two,second line,floor',
    labels:
      'address 2,addr 2,line 2,street 2,street address 2,street address line 2,ste,address continued,extended address,optional address,additional address,?building',
  },
  city: {
    names: 'city,town,suburb,village,locality,municipality,city name,hometown',
    labels: '?area,neighborhood,neighbourhood',
    leads: `${living},i'm from,i am from,city of`,
    hints: `${near},to,from`,
    trails: 'area,region',
    known: cities,
    parts: townParts,
    example: 'Denver',
  },
  region: {
    names: 'state,province,county,region,territory,prefecture',
    labels: 'administrative area',
    leads: living,
    hints: 'in,from',
  },
  postcode: {
    names: 'postcode,post code,postal code,zip,zip code,zipcode,pin code,eircode',
    labels: 'postal,pincode,plz',
    example: '80202',
  },
  country: {
    names: 'country,nation',
    leads: `${living},i'm from,i am from`,
    hints: 'in,from,to',
    known: 'usa,uk,america,england,scotland,wales,britain,holland,uae',
  },
  place: {
    names: 'location,destination,origin,place,station,airport',
    labels:
      '?where,?from,?to,leaving from,going to,flying from,flying to,departing from,where to,where from,?pick up,?pickup,?drop off,?dropoff,?departure,?arrival,?stop,?place',
    leads: living,
    hints: `${near},at`,
    trails: 'area',
    known: cities,
    parts: `${townParts},${venueParts},airport,international,station,terminal,square,downtown`,
    example: 'Denver',
  },
  venue: {
    names: 'venue,hotel,restaurant,theater,theatre,cinema,property,salon,store,shop,branch,school,clinic,gym',
    leads: `${naming},at`,
    hints: 'about,try,book,reserve,visit,for,to,like,prefer',
    parts: venueParts,
  },
  song: {
    names: 'song,track,tune',
    leads: `${naming},play,play me,listen to,listen,hear,cast,put on`,
    hints: 'like,love,want,about',
    trails: 'by',
  },
  album: { names: 'album,record', leads: `${naming},off`, hints: 'from,on', trails: 'album' },
  film: {
    names: 'movie,film',
    labels: '?show,series',
    leads: `${naming},watch,rent,play,stream,seeing`,
    hints: 'see,for,like,about,to,of,find',
    trails: 'movie,film',
  },
  event: {
    names: 'event,event name',
    labels: '?concert,?game,?match',
    leads: `${naming},ticket to,ticket for,seat for,attend`,
    hints: 'see,watch,like,for,to,about,love',
    trails: 'concert,game,match,show,event',
    parts: 'vs,versus,festival,tour,live,cup,open,championship',
  },
  title: {
    names: 'title,subject,topic,label,headline',
    labels: '?title,?label,?summary,task,reminder,alarm name',
    leads: `${naming},name,call it,name it,title it,label it,save it as,name it as,title as,name as,under,regarding,remind me to,remind me about`,
    trails: 'by',
  },
  genre: {
    names: 'genre',
    labels: '?category,?style,?sport,subcategory',
    hints: 'watch,like,love,enjoy,prefer,preferably,something,anything,some,fan of,into,especially',
    trails: 'song,music,movie,film,flick,book,novel,track,tune,game,match,concert,show,type,kind',
    known: genres,
  },
  cuisine: {
    names: 'cuisine,type of food,kind of food',
    labels: '?food',
    hints: 'eat,serve,craving,like,love,some,mood for,prefer,want',
    trails: 'food,restaurant,place,cuisine,dish,meal,joint,kind of food,type,style,cooking',
    known: cuisines,
  },
  birthDate: {
    names: 'date of birth,birthday,birth date,birthdate,dob,d o b',
    labels: 'birth,bday,born',
    leads: 'born,born on,born in',
    example: 'May 3rd 1990',
  },
  date: {
    names: 'date',
    labels: '?when,deadline,?check in,?check out,?checkin,?checkout',
    hints: 'on,for,by',
    example: 'next Friday',
  },
  day: { names: 'day', labels: 'dd' },
  month: { names: 'month', labels: 'mm' },
  year: { names: 'year', labels: 'yyyy,yy', hints: 'in,from,of,since' },
  time: { names: 'time', labels: '?slot', hints: 'at,around,by,about,before,after', example: 'half past nine' },
  hour: { names: 'hour', labels: 'hh' },
  minute: { names: 'minute', labels: '?mm' },
  duration: {
    names: 'duration,length of stay,nights,stay',
    labels: 'number of days,number of weeks,number of hours,how many days,how long,?length',
    hints: 'for,stay',
  },
  party: {
    names:
      'people,guests,passengers,travelers,travellers,tickets,seats,riders,party size,group size,persons,attendees,diners,participants',
    labels: 'party,pax,covers,occupants,visitors',
    leads:
      "party of,group of,family of,table for,seat for,ticket for,reservation for,we are,we're,there are,there will be,there's",
    hints: 'for',
    trails: 'of us,adult,place,spot,pax,folks,member,friend,individual,men,women,pass',
    example: '2',
  },
  adults: {
    names: 'adults,grown-ups,grownups',
    hints: 'for',
    trails: 'people,person,of us,guest,passenger,ticket',
    example: '2',
  },
  children: { names: 'children,child,kids', labels: 'minors' },
  infants: { names: 'infants,babies,toddlers' },
  quantity: {
    names: 'quantity,how many',
    labels: 'qty,?count,?how many',
    hints: 'want,need,buy,order,take,add,like',
    trails: 'of them,of those,of these,piece,item,unit,copy',
    example: '2',
  },
  rating: {
    names: 'rating,stars,score,star rating',
    leads: 'rate,rate it,give it',
    trails: 'out of,or higher,or better,or above',
  },
  age: {
    names: 'age',
    labels: 'how old',
    leads: `i am,i'm,aged`,
    trails: 'years old,year old,years of age',
    example: '34',
  },
  amount: {
    names: 'amount,price,budget,cost,total,sum,donation,salary,income,payment,rent,deposit',
    labels: 'how much,?fee,?tip,$,£,€',
    hints: 'send,transfer,pay,donate,give,spend,request,of',
    example: '50 dollars',
  },
  message: {
    names: 'message,comment,note,memo,feedback,description,instructions,special requests,review',
    labels: 'enquiry,inquiry,remarks,bio,?question,?details,?body,how can we help',
    leads: 'tell them,let them know',
    example: 'please call me back',
  },
  search: { names: 'search,keyword,search term', labels: 'q,query,?find,?lookup', leads: 'search for,look up' },
  newsletter: {
    names:
      'newsletter,mailing list,subscribe,subscribe me,sign me up,marketing,marketing emails,promotions,promotional emails,special offers',
    labels: 'subscription,news,?offers,?deals,opt in,optin',
  },
  terms: {
    names: 'terms,terms and conditions,terms of service,terms of use,privacy policy,i agree,i accept,agreement',
    labels: 'tos,?agree,?accept,?consent',
  },
};
