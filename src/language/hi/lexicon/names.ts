// Devanagari has no capitals, so these lists are much of what tells a name from any other word.

/** Delhi and Chandigarh are listed as towns only, which is what a visitor mostly means by them. */
export const regions = `AP आंध्र प्रदेश,AR अरुणाचल प्रदेश,AS असम,BR बिहार,CG छत्तीसगढ़,GA गोवा,GJ गुजरात,HR हरियाणा,HP हिमाचल प्रदेश,JH झारखंड,
KA कर्नाटक,KL केरल,MP मध्य प्रदेश,MH महाराष्ट्र,MN मणिपुर,ML मेघालय,MZ मिज़ोरम,NL नागालैंड,OD ओडिशा,PB पंजाब,RJ राजस्थान,
SK सिक्किम,TN तमिलनाडु,TS तेलंगाना,TR त्रिपुरा,UP उत्तर प्रदेश,UK उत्तराखंड,WB पश्चिम बंगाल,JK जम्मू और कश्मीर,LA लद्दाख,
PY पुडुचेरी,LD लक्षद्वीप,AN अंडमान और निकोबार,AP Andhra Pradesh,AR Arunachal Pradesh,AS Assam,BR Bihar,CG Chhattisgarh,GA Goa,
GJ Gujarat,HR Haryana,HP Himachal Pradesh,JH Jharkhand,KA Karnataka,KL Kerala,MP Madhya Pradesh,MH Maharashtra,MN Manipur,
ML Meghalaya,MZ Mizoram,NL Nagaland,OD Odisha,PB Punjab,RJ Rajasthan,SK Sikkim,TN Tamil Nadu,TS Telangana,TR Tripura,
UP Uttar Pradesh,UK Uttarakhand,WB West Bengal,JK Jammu and Kashmir,LA Ladakh,PY Puducherry,LD Lakshadweep,
AN Andaman and Nicobar`;

/** Each town with its other spellings. */
const towns = `दिल्ली देहली delhi dilli,मुंबई बंबई बॉम्बे mumbai bombay,कोलकाता कलकत्ता kolkata calcutta,चेन्नई मद्रास chennai,
बेंगलुरु बेंगलुरू बैंगलोर बंगलौर बेंगलूरु bengaluru bangalore,हैदराबाद hyderabad,अहमदाबाद ahmedabad,पुणे पूना pune,
जयपुर jaipur,लखनऊ lucknow,कानपुर kanpur,नागपुर nagpur,इंदौर indore,भोपाल bhopal,पटना patna,वाराणसी बनारस varanasi banaras,
प्रयागराज इलाहाबाद prayagraj allahabad,आगरा agra,मेरठ meerut,नोएडा noida,गुरुग्राम गुड़गांव gurugram gurgaon,
गाज़ियाबाद ghaziabad,फ़रीदाबाद faridabad,चंडीगढ़ chandigarh,अमृतसर amritsar,लुधियाना ludhiana,जालंधर jalandhar,शिमला shimla,
मनाली manali,देहरादून dehradun,हरिद्वार haridwar,ऋषिकेश rishikesh,नैनीताल nainital,श्रीनगर srinagar,जम्मू jammu,लेह leh,
जोधपुर jodhpur,उदयपुर udaipur,कोटा kota,अजमेर ajmer,बीकानेर bikaner,जैसलमेर jaisalmer,सूरत surat,वडोदरा vadodara,
राजकोट rajkot,नासिक नाशिक nashik,ठाणे thane,औरंगाबाद aurangabad,ग्वालियर gwalior,जबलपुर jabalpur,उज्जैन ujjain,रायपुर raipur,
बिलासपुर bilaspur,रांची ranchi,जमशेदपुर jamshedpur,धनबाद dhanbad,मुज़फ़्फ़रपुर muzaffarpur,भागलपुर bhagalpur,दरभंगा darbhanga,
गोरखपुर gorakhpur,अयोध्या ayodhya,मथुरा mathura,बरेली bareilly,अलीगढ़ aligarh,मुरादाबाद moradabad,झांसी jhansi,रोहतक rohtak,
पानीपत panipat,हिसार hisar,अंबाला ambala,भुवनेश्वर bhubaneswar,गुवाहाटी guwahati,कोच्चि kochi,तिरुवनंतपुरम thiruvananthapuram,
कोयंबटूर coimbatore,मदुरै madurai,मैसूर mysuru mysore,विशाखापत्तनम visakhapatnam,पणजी panaji,गोवा goa,काठमांडू kathmandu,
ढाका dhaka,कोलंबो colombo,कराची karachi,लाहौर lahore,दुबई dubai,दोहा doha,सिंगापुर singapore,बैंकॉक bangkok,लंदन london,
पेरिस paris,बर्लिन berlin,मॉस्को moscow,टोक्यो tokyo,बीजिंग beijing,सिडनी sydney,मेलबर्न melbourne,टोरंटो toronto,
शिकागो chicago`;

export const placeSpellings = `${towns},
प्रदेश pradesh,आंध्र andhra,अरुणाचल arunachal,हिमाचल himachal,मध्य madhya,उत्तर uttar,बंगाल bengal,कश्मीर kashmir,
ओडिशा उड़ीसा ओड़िशा odisha orissa,नेपाल nepal,कनाडा canada,ऑस्ट्रेलिया australia,जर्मनी germany,फ़्रांस france,जापान japan,
बांग्लादेश bangladesh,पाकिस्तान pakistan,भूटान bhutan,असम assam,बिहार bihar,छत्तीसगढ़ chhattisgarh,गुजरात gujarat,
हरियाणा haryana,झारखंड jharkhand,कर्नाटक karnataka,केरल kerala,महाराष्ट्र maharashtra,मणिपुर manipur,मेघालय meghalaya,
मिज़ोरम mizoram,नागालैंड nagaland,पंजाब punjab,राजस्थान rajasthan,सिक्किम sikkim,तेलंगाना telangana,त्रिपुरा tripura,
उत्तराखंड uttarakhand,लद्दाख ladakh,पुडुचेरी puducherry,लक्षद्वीप lakshadweep`;

export const cities = `${towns.replaceAll(' ', ',')},नई दिल्ली,नयी दिल्ली,new delhi,नवी मुंबई,navi mumbai,ग्रेटर नोएडा,greater noida,
न्यूयॉर्क,न्यू यॉर्क,new york,अबू धाबी,abu dhabi,हांगकांग,hong kong,सैन फ़्रांसिस्को,san francisco`;

export const givenNames = `राहुल,अमित,सुमित,रोहित,मोहित,अजय,विजय,संजय,राज,राजेश,रमेश,सुरेश,महेश,दिनेश,मुकेश,राकेश,अनिल,सुनील,मनोज,विनोद,अशोक,दीपक,विकास,
आकाश,प्रकाश,आनंद,अमन,अर्जुन,आदित्य,आरव,रवि,राम,श्याम,मोहन,कृष्ण,गोपाल,सूरज,सागर,प्रेम,विशाल,विवेक,गौरव,करण,नितिन,सचिन,पंकज,
संदीप,संतोष,अमर,कमल,पवन,हर्ष,मोहम्मद,अली,इमरान,सलमान,आमिर,हरप्रीत,गुरप्रीत,कुमार,कुमारी,चंद्र,लाल,प्रसाद,प्रिया,पूजा,नेहा,आशा,
उषा,सीमा,रेखा,माया,ममता,कविता,सुनीता,अनीता,गीता,सीता,राधा,मीना,रानी,ज्योति,किरण,आरती,अंजलि,प्रीति,दिव्या,श्रेया,अनन्या,निशा,
वर्षा,खुशी,मुस्कान,शांति,भावना,लक्ष्मी,फ़ातिमा,आयशा,rahul,amit,rohit,ajay,vijay,sanjay,raj,rajesh,ramesh,suresh,anil,sunil,
deepak,vikas,arjun,ravi,ram,mohan,mohammed,ali,kumar,kumari,chandra,lal,prasad,priya,pooja,neha,asha,sunita,anita,anjali,
kavita`;

export const familyNames = `शर्मा,वर्मा,गुप्ता,सिंह,कुमार,यादव,पटेल,शाह,जैन,मेहता,जोशी,मिश्रा,तिवारी,पांडे,दुबे,चौहान,चौधरी,ठाकुर,अग्रवाल,खान,अंसारी,शेख,
कौर,देवी,दास,पाल,राय,राव,सेन,लाल,सोनी,माली,रेड्डी,कपूर,sharma,verma,gupta,singh,kumar,yadav,patel,shah,jain,mehta,joshi,
mishra,khan,kaur,das`;

export const cuisines = `भारतीय,इंडियन,उत्तर भारतीय,दक्षिण भारतीय,नॉर्थ इंडियन,साउथ इंडियन,पंजाबी,गुजराती,राजस्थानी,बंगाली,मुगलई,चाइनीज़,चीनी,इटैलियन,
थाई,मैक्सिकन,कॉन्टिनेंटल,बिरयानी,पिज़्ज़ा,बर्गर,डोसा,चाट,थाली,शाकाहारी,मांसाहारी,फ़ास्ट फ़ूड,indian,north indian,south indian,
punjabi,mughlai,chinese,italian,thai,biryani,pizza`;

export const genres = `बॉलीवुड,शास्त्रीय,भजन,भक्ति,गज़ल,सूफ़ी,कव्वाली,लोकगीत,पॉप,रॉक,जैज़,रैप,एक्शन,कॉमेडी,हास्य,ड्रामा,हॉरर,डरावनी,थ्रिलर,रोमांटिक,
रोमांस,कार्टून,डॉक्यूमेंट्री,क्रिकेट,फ़ुटबॉल,हॉकी,कबड्डी,टेनिस,bollywood,pop,rock,action,comedy,drama,horror,thriller,
romantic,cricket`;

export const colors = `000000 काला,000000 काली,000000 ब्लैक,000000 black,ffffff सफ़ेद,ffffff व्हाइट,ffffff white,ff0000 लाल,ff0000 रेड,ff0000 red,
008000 हरा,008000 हरी,008000 ग्रीन,008000 green,0000ff नीला,0000ff नीली,0000ff ब्लू,0000ff blue,ffff00 पीला,ffff00 पीली,
ffff00 येलो,ffff00 yellow,ffa500 नारंगी,ffa500 ऑरेंज,ffa500 orange,ff9933 केसरिया,800080 बैंगनी,800080 पर्पल,800080 purple,
ffc0cb गुलाबी,ffc0cb पिंक,ffc0cb pink,a52a2a भूरा,a52a2a भूरी,a52a2a ब्राउन,a52a2a brown,808080 स्लेटी,808080 ग्रे,
808080 grey,808080 gray,87ceeb आसमानी,ffd700 सुनहरा,ffd700 गोल्डन,ffd700 gold,c0c0c0 सिल्वर,c0c0c0 silver,800000 मैरून,
800000 maroon`;
