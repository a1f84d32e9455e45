// Names that are recognized with no other evidence. The lists need not be complete: an unknown word next to a cue is
// taken for a name too. They earn most where a name is made of everyday words, or has no capitals.

export const regions = `AL Alabama,AK Alaska,AZ Arizona,AR Arkansas,CA California,CO Colorado,CT Connecticut,DE Delaware,DC District of Columbia,
FL Florida,GA Georgia,HI Hawaii,ID Idaho,IL Illinois,IN Indiana,IA Iowa,KS Kansas,KY Kentucky,LA Louisiana,ME Maine,MD Maryland,MA Massachusetts,
MI Michigan,MN Minnesota,MS Mississippi,MO Missouri,MT Montana,NE Nebraska,NV Nevada,NH New Hampshire,NJ New Jersey,NM New Mexico,NY New York,
NC North Carolina,ND North Dakota,OH Ohio,OK Oklahoma,OR Oregon,PA Pennsylvania,PR Puerto Rico,RI Rhode Island,SC South Carolina,SD South Dakota,
TN Tennessee,TX Texas,UT Utah,VT Vermont,VA Virginia,WA Washington,WV West Virginia,WI Wisconsin,WY Wyoming,AB Alberta,BC British Columbia,
MB Manitoba,NB New Brunswick,NL Newfoundland and Labrador,NS Nova Scotia,NT Northwest Territories,NU Nunavut,ON Ontario,PE Prince Edward Island,
QC Quebec,SK Saskatchewan,YT Yukon,NSW New South Wales,VIC Victoria,QLD Queensland,SA South Australia,WA Western Australia,TAS Tasmania,
NT Northern Territory,ACT Australian Capital Territory`;

export const cities = `new york,new york city,nyc,ny,los angeles,la,lax,san francisco,san fran,sf,sfo,san diego,sd,san jose,chicago,houston,phoenix,
philadelphia,philly,san antonio,dallas,austin,fort worth,columbus,charlotte,indianapolis,seattle,denver,washington,washington dc,washington d c,dc,
boston,nashville,detroit,portland,las vegas,vegas,memphis,baltimore,milwaukee,albuquerque,tucson,fresno,sacramento,kansas city,atlanta,atl,miami,
oakland,minneapolis,new orleans,cleveland,tampa,orlando,pittsburgh,cincinnati,st louis,salt lake city,long beach,anaheim,honolulu,buffalo,
little rock,ann arbor,berkeley,mountain view,boulder,richmond,madison,toronto,vancouver,montreal,ottawa,calgary,edmonton,mexico city,
ciudad de mexico,london,manchester,birmingham,leeds,york,liverpool,bristol,sheffield,newcastle,nottingham,oxford,cambridge,brighton,edinburgh,glasgow,
cardiff,belfast,dublin,paris,lyon,berlin,munich,hamburg,frankfurt,amsterdam,brussels,madrid,barcelona,lisbon,rome,milan,venice,vienna,zurich,geneva,
prague,warsaw,budapest,athens,istanbul,stockholm,oslo,copenhagen,helsinki,moscow,dubai,cairo,nairobi,lagos,cape town,johannesburg,delhi,new delhi,
mumbai,bangalore,chennai,kolkata,hyderabad,pune,bangkok,singapore,kuala lumpur,jakarta,manila,hong kong,beijing,shanghai,seoul,tokyo,osaka,sydney,
melbourne,brisbane,perth,auckland,wellington,rio,rio de janeiro,sao paulo,buenos aires,lima,bogota,santiago`;

export const givenNames = `james,john,robert,michael,william,david,richard,joseph,thomas,charles,chris,daniel,matthew,anthony,mark,paul,steven,andrew,
kevin,brian,george,peter,jack,harry,oliver,henry,sam,ben,tim,tom,bob,bill,joe,mike,frank,max,alex,adam,luke,ray,grant,pat,rob,nick,drew,chase,miles,
mary,patricia,jennifer,linda,elizabeth,susan,sarah,karen,lisa,emily,emma,olivia,anna,ann,anne,jane,kate,grace,rose,joy,dawn,lily,ruby,holly,amber,sue,
maria,sofia,laura,julia,rachel,amy,alice,jose,juan,carlos,luis,ali,ahmed,mohammed,omar,raj,wei`;

export const cuisines = `american,italian,mexican,chinese,japanese,indian,thai,french,greek,spanish,korean,vietnamese,turkish,lebanese,ethiopian,
mediterranean,middle eastern,asian,asian fusion,african,caribbean,latin american,brazilian,peruvian,german,british,irish,persian,pakistani,filipino,
moroccan,cajun,southern,sushi,pizza,pasta,burger,burgers,seafood,fish,steak,steakhouse,barbecue,bbq,tapas,noodles,ramen,dim sum,curry,tacos,sandwich,
sandwiches,salad,vegetarian,vegan,halal,kosher,breakfast,brunch,fast food,comfort food,soul food,street food,coffee,dessert,diner,buffet,take out`;

export const genres = `pop,rock,hard rock,country,jazz,blues,classical,hip hop,rap,reggae,metal,heavy metal,folk,soul,funk,punk,indie,electronic,
electronica,techno,disco,gospel,christian,latin,opera,r & b,alternative,dance,action,adventure,comedy,drama,horror,thriller,romance,romantic,
romantic comedy,rom com,war,fantasy,sci fi,scifi,science fiction,documentary,animation,animated,cartoon,mystery,crime,biography,biographical,western,musical,
suspense,scary,funny,supernatural,historical,baseball,basketball,football,american football,soccer,hockey,tennis,golf,cricket,rugby,boxing,wrestling`;

export const colors = `000000 black,ffffff white,ff0000 red,008000 green,0000ff blue,ffff00 yellow,ffa500 orange,800080 purple,ffc0cb pink,a52a2a brown,
808080 gray,808080 grey,000080 navy,008080 teal,ffd700 gold,c0c0c0 silver,f5f5dc beige,40e0d0 turquoise,ee82ee violet,800000 maroon`;

/** Only those that are everyday words too. */
export const familyNames = `brown,white,black,green,gray,young,long,short,little,small,king,hall,hill,park,parks,wood,woods,stone,field,fields,banks,
bell,price,cook,day,rich,wise,strong,sharp,best,west,north,house,church,page,ward,lane,love,bird,fox,wolf,winter,summers,snow,case,cross,bush,moon,sun`;
